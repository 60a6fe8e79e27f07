/** The arithmetics longer than a job's own, and the way of its reals there and back. */
import type { Matrix } from "../algol/arrays.js";
import { HandbookError, NoAnswer, inPlaceOf } from "../algol/errors.js";
import { edition } from "../editions/edition.js";
import { MOST_DIGITS } from "../machines/decimal.js";
import { decimal, defineMachine, doubleDouble, ieee, type Machine } from "../machines/index.js";

let binary: Machine[] | undefined;

/** From doubles to 1000 bits. Beyond that a machine's ε would not be a double. */
export function binaryLadder(): Machine[] {
  const range = { minExponent: -32768, maxExponent: 32768 };
  const wide = (bits: number): Machine =>
    defineMachine({ name: `${bits} bits`, radix: 2, bits, rounding: "ties-even", ...range });
  return (binary ??= [ieee, doubleDouble, ...[250, 500, 1000].map(wide)]);
}

/** Those with at least half as many digits again, in which the machine's reals are exact. */
export function longerThan(machine: Machine): Machine[] {
  const ladder =
    machine.radix === 10 ? [32, 75, 150, MOST_DIGITS].map((d) => decimal(d)) : binaryLadder();
  return ladder.filter(({ epsilon }) => Math.log(epsilon) <= 1.5 * Math.log(machine.epsilon));
}

/** A real of one machine, rounded to another. */
export function rounded(x: unknown, from: Machine, to: Machine): unknown {
  if (from === to) return x;
  try {
    const byDouble = to.fitsDouble || (from.fitsDouble && to.radix !== 10);
    return byDouble ? to.fromNumber(from.toNumber(x)) : to.parse(from.exact(x));
  } catch (error) {
    if (!(error instanceof HandbookError)) throw error;
    throw inPlaceOf(
      error,
      new NoAnswer("out-of-range", `the answer is beyond the range of ${to.name}`),
    );
  }
}

export function roundedMatrix(a: Matrix, from: Machine, to: Machine): Matrix {
  const b = edition(to).matrix(a.rows, a.columns);
  for (let i = 1; i <= a.rows; i++) {
    for (let j = 1; j <= a.columns; j++) b[i][j] = rounded(a[i][j], from, to) as number;
  }
  return b;
}

/** The matrices on a longer machine, or nothing if an element is beyond its range. */
export function lifted(data: readonly Matrix[], from: Machine, to: Machine): Matrix[] | undefined {
  const isZero = ({ compare, zero }: Machine, x: unknown): boolean => compare(x, zero) === 0;
  try {
    const copies = data.map((a) => roundedMatrix(a, from, to));
    for (const [k, a] of data.entries()) {
      for (let i = 1; i <= a.rows; i++) {
        for (let j = 1; j <= a.columns; j++)
          if (isZero(to, copies[k][i][j]) && !isZero(from, a[i][j])) return undefined;
      }
    }
    return copies;
  } catch (error) {
    if (error instanceof NoAnswer) return undefined;
    throw error;
  }
}
