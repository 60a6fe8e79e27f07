/** The true values, as `npm run true-values` stored them in reference-data/true-values/. */
import load from "#built/true-values";
import type { TrueValue, TrueValues } from "./truth-schema.js";

type Stored = TrueValues["examples"][string];

/** The lengths, in bits, at which each value's rounding error was measured. */
export const LENGTHS = [24, 37, 50] as const;

const epsilons = LENGTHS.map((bits) => 2 ** (1 - bits));

/** On a shorter machine a bound is extrapolated, and underflow or an early deflation may break it. */
export const isMeasured = (epsilon: number): boolean => epsilon <= epsilons[0];

/** By the ids of the examples. */
export const truths: Map<string, Stored> = new Map(
  (load as () => TrueValues[])().flatMap(({ examples }) => Object.entries(examples)),
);

/** The true value of a cell. One that belongs to a single machine has none. */
export const truthOf = (example: string, cell: string): TrueValue | undefined =>
  truths.get(example)?.values[cell];

/**
 * The error to expect of a value in an arithmetic of precision `epsilon`. It need not be
 * proportional to that: a defective root keeps half the digits, and a fixed tolerance gains none.
 * So it is interpolated between the measured lengths, and is not taken to fall beyond doubles.
 * It is at least a rounding of the value or, if that is zero, of the `scale` of its neighbours.
 */
export function expectedError(
  [value, ...measured]: TrueValue,
  epsilon: number,
  scale: number,
): number {
  const size = Math.abs(Number(value));
  const errors = measured.map((error, k) =>
    Math.max(error ?? Infinity, epsilons[k] * (size || scale), Number.MIN_VALUE),
  );
  const [coarse, middle, fine] = errors;
  if (epsilon >= epsilons[0]) return (coarse * epsilon) / epsilons[0];
  const [k, above, below] = epsilon > epsilons[1] ? [1, coarse, middle] : [2, middle, fine];
  const ratio = Math.max(epsilon, Number.EPSILON) / epsilons[k];
  // An error as large as the value has stopped growing, and says nothing of the rate.
  const saturated = above === Infinity || (size > 0 && above > size / 10);
  const rate = saturated ? 1 : Math.log(above / below) / Math.log(epsilons[k - 1] / epsilons[k]);
  return below * ratio ** (ratio < 1 ? Math.max(0, Math.min(1, rate)) : rate);
}
