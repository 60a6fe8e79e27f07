/** Residuals in double-double arithmetic, and the scaled ratios made of them. */
import { ieee } from "../../../procedures/machines/ieee.js";
import { asColumn, norm, table, transpose, unit, width, type Dense } from "./dense.js";

/** A scaled ratio above this fails. Sound results are seldom above 10. */
export const THRESHOLD = 100;

/** AB − C, or AB, each element rounded once. */
export function product(a: Dense, b: Dense, c?: Dense): Dense {
  return table(a.length, width(b), (i, j) => {
    const sum = ieee.accumulator(c ? -c[i][j] : 0, 0);
    for (let k = 0; k < b.length; k++) sum.add(a[i][k], b[k][j]);
    return sum.high();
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
