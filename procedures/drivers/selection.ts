/** From the options `index` and `interval` to the choice that the routes take. */
import { HandbookError, InputError, inPlaceOf } from "../algol/errors.js";
import type { Machine } from "../machines/machine.js";
import { ArgumentError, isList, toReal } from "./input.js";
import type { Choice } from "./routes/index.js";
import type { Selection } from "./types.js";

const isPair = (x: unknown): x is [unknown, unknown] => isList(x) && x.length === 2;

function readIndex(index: unknown, n: number): Choice {
  if (!isPair(index) || !Array.from(index).every(Number.isInteger)) {
    throw new ArgumentError("index", " must be two whole numbers: the first and the last, from 1");
  }
  const [first, last] = Array.from(index, Number);
  if (first >= 1 && first <= last && last <= n) return { first, last };
  throw new ArgumentError("index", ` must ascend within 1 to ${n}, but is ${first} to ${last}`);
}

function readInterval(machine: Machine, interval: unknown): Choice {
  if (!isPair(interval)) throw new ArgumentError("interval", " must be its two ends");
  const [from, to] = [-Infinity, Infinity].map((none, k) => {
    const end = interval[k];
    try {
      return end === null || end === none ? undefined : (toReal(machine, end) as number);
    } catch (error) {
      if (!(error instanceof HandbookError)) throw error;
      throw inPlaceOf(
        error,
        new ArgumentError("interval", `, ${k === 0 ? "lower" : "upper"} end: ${error.message}`),
      );
    }
  });
  if (from !== undefined && to !== undefined && ordering(machine, from, to) > 0) {
    throw new ArgumentError("interval", ` must ascend, but is ${interval[0]} to ${interval[1]}`);
  }
  return { from, to };
}

/** As `compare`. KDF9 compares by subtraction, which can overflow between numbers of opposite signs. */
export function ordering(
  { abs, compare, exponent, zero }: Machine,
  x: unknown,
  y: unknown,
): number {
  const [left, right] = [Math.sign(compare(x, zero)), Math.sign(compare(y, zero))];
  return left - right || left * (exponent(x) - exponent(y) || compare(abs(x), abs(y)));
}

/** Gives nothing if all n eigenvalues are wanted. */
export function readChoice(
  machine: Machine,
  { index, interval }: Selection,
  n: number,
): Choice | undefined {
  if (index === undefined)
    return interval === undefined ? undefined : readInterval(machine, interval);
  if (interval !== undefined) throw new InputError("give index or interval, but not both");
  return readIndex(index, n);
}
