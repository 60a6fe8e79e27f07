import { Exit, Halt } from "./errors.js";

/** An exit of a procedure: a function that does not return, as ALGOL's `goto` does not. */
export type Label = () => never;

/** The default of a label parameter. The checked procedure puts an `Exit` error in its place. */
export const omitted: Label = () => {
  throw new Halt("an exit was taken that has no label");
};

/** Makes a call whose labels are omitted, and gives the name of the exit taken, or null. */
export function exitOf(call: () => void): string | null {
  try {
    call();
    return null;
  } catch (error) {
    if (error instanceof Exit) return error.label;
    throw error;
  }
}

/** Stops the run where the listing would loop for ever or leave an array's bounds. */
export function halt(reason: string): never {
  throw new Halt(reason);
}
