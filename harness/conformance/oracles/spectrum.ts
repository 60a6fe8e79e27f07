/** Singular values for the judges, by a method that shares nothing with what they judge. */
import { exponentOf, ldexp } from "../../../procedures/machines/doubles.js";
import { norm, table, transpose, unit, width, type Dense } from "./dense.js";

/** The exponent of the largest element. Judges scale by it, so that no square overflows. */
export const magnitude = (...parts: Dense[]): number =>
  exponentOf(parts.flat(2).reduce((most, x) => Math.max(most, Math.abs(x)), 0));

/** a × 2^k. */
export const shifted = (a: Dense, k: number): Dense => a.map((row) => row.map((x) => ldexp(x, k)));

export const levelled = (a: Dense): Dense => shifted(a, -magnitude(a));

export const dot = (x: readonly number[], y: readonly number[]): number =>
  x.reduce((sum, xk, k) => sum + xk * y[k], 0);

/** The vector at length 1, or unchanged if it is zero. */
export function normalised(v: number[]): number[] {
  const [w] = levelled([v]);
  const length = norm(w) || 1;
  return w.map((x) => x / length);
}

/** Av = σu. */
export interface Triplet {
  sigma: number;
  u: number[];
  v: number[];
}

function rotate(x: number[], y: number[], c: number, s: number): void {
  for (let k = 0; k < x.length; k++) [x[k], y[k]] = [c * x[k] - s * y[k], s * x[k] + c * y[k]];
}

/** One-sided Jacobi. A triplet for each column of a, the largest first. */
export function triplets(a: Dense): Triplet[] {
  const columns = transpose(levelled(a));
  const v = unit(width(a));
  for (let sweep = 0, rotated = true; rotated && sweep < 60; sweep++) {
    rotated = false;
    for (let q = 1; q < columns.length; q++) {
      for (let p = 0; p < q; p++) {
        const [x, y] = [columns[p], columns[q]];
        const [xx, yy, xy] = [dot(x, x), dot(y, y), dot(x, y)];
        const negligible = Math.min(xx, yy) < 2 ** -130;
        if (negligible || Math.abs(xy) <= 2 ** -51 * Math.sqrt(xx * yy)) continue;
        const zeta = (yy - xx) / (2 * xy);
        const t = (zeta < 0 ? -1 : 1) / (Math.abs(zeta) + Math.hypot(1, zeta));
        const c = 1 / Math.hypot(1, t);
        rotate(x, y, c, c * t);
        rotate(v[p], v[q], c, c * t);
        rotated = true;
      }
    }
  }
  const k = magnitude(a);
  return columns
    .map((column, j) => ({ sigma: ldexp(norm(column), k), u: normalised(column), v: v[j] }))
    .sort((first, second) => second.sigma - first.sigma);
}

export const singularValues = (a: Dense): number[] => triplets(a).map(({ sigma }) => sigma);

export const lessDiagonal = (a: Dense, lambda: number): Dense =>
  table(a.length, a.length, (i, j) => (i === j ? a[i][j] - lambda : a[i][j]));

/** The least root of a symmetric matrix, from A + ‖A‖I, which is semidefinite. */
export const leastRoot = (a: Dense): number =>
  Math.min(...singularValues(lessDiagonal(a, -norm(a)))) - norm(a);
