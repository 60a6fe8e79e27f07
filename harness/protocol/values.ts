/** Numbers as they travel in the protocol. */
import { InputError } from "../../procedures/algol/errors.js";
import type { Machine } from "../../procedures/machines/machine.js";

/** A result with more digits than a double holds. On the wire it is a JSON number with them all. */
export class LongNumber {
  constructor(readonly text: string) {}

  valueOf(): number {
    return Number(this.text);
  }

  toString(): string {
    return this.text;
  }

  toJSON(): number {
    return this.valueOf();
  }
}

/** A JSON number, or a string for a numeral that a double cannot carry. */
export function decodeReal(machine: Machine, x: unknown, where: string): unknown {
  if (typeof x !== "string" && !Number.isFinite(x)) {
    throw new InputError(
      `${where} must be a finite number, but is ${typeof x === "number" ? x : JSON.stringify(x)?.slice(0, 40)}`,
    );
  }
  try {
    return typeof x === "string" ? machine.parse(x) : machine.fromNumber(x as number);
  } catch (error) {
    throw new InputError(`${where}: ${(error as Error).message}`, { cause: error });
  }
}

export function encodeReal(machine: Machine, x: unknown): number | LongNumber {
  return machine.fitsDouble ? (x as number) : new LongNumber(machine.format(x));
}

/** As `JSON.stringify`, but a `LongNumber` keeps its digits and a negative zero its sign. */
export function stringify(value: unknown): string {
  if (value instanceof LongNumber) return value.text;
  if (Object.is(value, -0)) return "-0.0";
  if (Array.isArray(value)) return `[${value.map(stringify).join(",")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value) ?? "null";
  const entries = Object.entries(value).filter(([, x]) => x !== undefined);
  return `{${entries.map(([key, x]) => `${JSON.stringify(key)}:${stringify(x)}`).join(",")}}`;
}
