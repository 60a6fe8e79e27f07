import { InputError, real } from "../algol/index.js";

/** A machine precision that the listing has as a constant, and an option may replace. */
export function precision(procedure: string, option: string, given: real | string): real {
  try {
    const x: real = real(given);
    if (x > 0 && x < 1) return x;
  } catch {
    // What is no number at all gets the same message.
  }
  throw new InputError(`${procedure}: options.${option} must be a number between 0 and 1`);
}
