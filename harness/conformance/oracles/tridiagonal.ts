/** Symmetric tridiagonal matrices, and eigenvalues to judge others by. */
import { list, norm, table, type Dense } from "./dense.js";
import { holds, ratio } from "./residuals.js";

/** The matrix of order n with diagonal d and subdiagonal e[1..]: e[0] is not used. */
export const tridiagonal = (
  d: readonly number[],
  e: readonly number[],
  n: number = d.length,
): Dense => table(n, n, (i, j) => (i === j ? d[i] : Math.abs(i - j) === 1 ? e[Math.max(i, j)] : 0));

/** The eigenvalues in ascending order, each within a few roundings of the norm, by counting pivots. */
export function tridiagonalEigenvalues(t: Dense): number[] {
  const size = norm(t);
  function countBelow(x: number): number {
    let [count, pivot] = [0, 1];
    t.forEach((row, i) => {
      pivot = row[i] / size - x - (i > 0 ? (row[i - 1] / size) ** 2 / pivot : 0) || 1e-100;
      if (pivot < 0) count++;
    });
    return count;
  }
  return list(t.length, (k) => {
    let x = 0;
    for (let step = 0.5; step > 2 ** -56; step /= 2) x += countBelow(x) > k ? -step : step;
    return x * size;
  });
}

export const ascending = (values: readonly number[]): number =>
  holds(values.every((x, k) => k === 0 || values[k - 1] <= x));

/** The worst error beyond `slack` in eigenvalues of T, paired in order with the true ones, in units of n ε ‖T‖. */
export function spectrumRatio(
  values: readonly number[],
  truth: readonly number[],
  t: Dense,
  eps: number,
  slack = 0,
): number {
  const errors = truth.map((x, k) => Math.abs(values[k] - x) - slack);
  return ratio(Math.max(0, ...errors), t.length * eps * norm(t));
}
