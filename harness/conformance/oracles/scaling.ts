/** Scaling by powers of 2, which loses nothing. */
import { exponentOf, ldexp } from "../../../procedures/machines/doubles.js";
import { norm, type Dense } from "./dense.js";

/** The exponent of the largest element. Judges scale by it, so that no square overflows. */
export const magnitude = (...parts: Dense[]): number =>
  exponentOf(parts.flat(2).reduce((most, x) => Math.max(most, Math.abs(x)), 0));

/** a × 2^k. */
export const shifted = (a: Dense, k: number): Dense => a.map((row) => row.map((x) => ldexp(x, k)));

export const levelled = (a: Dense): Dense => shifted(a, -magnitude(a));

/** The vector at length 1, or unchanged if it is zero. */
export function normalised(v: number[]): number[] {
  const [w] = levelled([v]);
  const length = norm(w) || 1;
  return w.map((x) => x / length);
}
