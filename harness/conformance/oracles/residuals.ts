/** Residuals in double-double arithmetic, and the scaled ratios made of them. */
import { asColumn, list, norm, transpose, unit, width, type Dense } from "./dense.js";

/** A scaled ratio above this fails. Sound results are seldom above 10. */
export const THRESHOLD = 100;

/** The upper half of a double's digits, by Veltkamp's splitting. */
function upperHalf(x: number): number {
  const t = (2 ** 27 + 1) * x;
  return t - (t - x);
}

/**
 * AB − C, or AB, each element rounded once. The machines' own accumulator is not used, because
 * innerprod, which is built on it, is judged by this.
 */
export function product(a: Dense, b: Dense, c?: Dense): Dense {
  const n = width(b);
  const isFinite = b.map((row) => row.length === n && row.every(Number.isFinite));
  return a.map((row, i) => {
    const [sums, errors] = [new Float64Array(n), new Float64Array(n)];
    if (c) for (let j = 0; j < n; j++) sums[j] = -c[i][j];
    for (let k = 0; k < b.length; k++) {
      const x = row[k];
      if (x === 0 && isFinite[k]) continue;
      const x1 = upperHalf(x);
      for (let j = 0; j < n; j++) {
        const y = b[k][j];
        const y1 = upperHalf(y);
        const p = x * y;
        const s = sums[j] + p;
        const z = s - sums[j];
        const ofSum = sums[j] - (s - z) + (p - z);
        const ofProduct = x1 * y1 - p + x1 * (y - y1) + (x - x1) * y1 + (x - x1) * (y - y1);
        // Near overflow the splitting gives NaN, and the plain sum must do.
        errors[j] += ofSum + ofProduct || 0;
        sums[j] = s;
      }
    }
    return list(n, (j) => sums[j] + errors[j]);
  });
}

/** xᵀy, rounded once. */
export const innerProduct = (x: number[], y: number[]): number => product([x], asColumn(y))[0][0];

/** An error in units of what rounding explains. No error is 0 on any scale; NaN is infinite. */
export function ratio(error: number, allowed: number): number {
  const quotient = error === 0 ? 0 : Math.abs(error) / allowed;
  return Number.isNaN(quotient) ? Infinity : quotient;
}

/** For what must hold exactly: 0 if it does, otherwise infinite. */
export const holds = (condition: boolean): number => (condition ? 0 : Infinity);

/** The largest of some ratios; 0 if there are none. */
export const worst = (ratios: readonly number[]): number =>
  ratios.reduce((most, x) => Math.max(most, x), 0);

const order = (a: Dense): number => Math.max(1, a.length, width(a));

/** ‖AB − C‖ / (n ε ‖A‖ ‖B‖): for factors A, B of C, or a solution B of AB = C. */
export function productRatio(a: Dense, b: Dense, c: Dense, eps: number): number {
  return ratio(norm(product(a, b, c)), order(a) * eps * norm(a) * norm(b));
}

/** ‖A − B‖ / (n ε ‖B‖), or with another scale than ‖B‖. */
export function distanceRatio(a: Dense, b: Dense, eps: number, scale: number = norm(b)): number {
  return ratio(norm(b.map((row, i) => row.map((x, j) => a[i][j] - x))), order(b) * eps * scale);
}

/** ‖QᵀQ − I‖ / (n ε). */
export function orthogonalityRatio(q: Dense, eps: number): number {
  return ratio(norm(product(transpose(q), q, unit(width(q)))), order(q) * eps);
}

/** ‖AV − VH‖ / (n ε ‖A‖ ‖V‖): for eigenvectors V with H diagonal, or any similarity. */
export function similarityRatio(a: Dense, v: Dense, h: Dense, eps: number): number {
  const left = a.map((row, i) => [...row, ...v[i]]);
  const right = [...v, ...h.map((row) => row.map((x) => -x))];
  return ratio(norm(product(left, right)), order(a) * eps * norm(a) * norm(v));
}

/** The relative distance of d1 × 2^d2 from the product of the pivots, in units of n ε. */
export function determinantRatio(
  d1: number,
  d2: number,
  pivots: readonly number[],
  eps: number,
): number {
  let [mantissa, exponent] = [1, 0];
  for (const pivot of pivots) {
    const shift = pivot === 0 ? 0 : Math.round(Math.log2(Math.abs(pivot)));
    mantissa *= pivot / 2 ** shift;
    exponent += shift;
  }
  const normalised = mantissa === 0 || (Math.abs(d1) >= 1 / 16 && Math.abs(d1) < 1);
  return (
    holds(normalised) +
    ratio(d1 * 2 ** (d2 - exponent) - mantissa, pivots.length * eps * Math.abs(mantissa))
  );
}

/** The place of the largest; of the first NaN, if there is one. */
export function worstPlace(errors: readonly number[]): number {
  const unset = errors.findIndex(Number.isNaN);
  return unset >= 0 ? unset : Math.max(0, errors.indexOf(worst(errors)));
}
