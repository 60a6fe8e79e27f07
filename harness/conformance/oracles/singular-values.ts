/** Singular values for the judges, by a method that shares nothing with what they judge. */
import { ldexp } from "../../../procedures/machines/doubles.js";
import { dot, norm, rotate, transpose, unit, width, type Dense } from "./dense.js";
import { levelled, magnitude, normalised } from "./scaling.js";

/** Av = σu. */
export interface Triplet {
  sigma: number;
  u: number[];
  v: number[];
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
        rotate(x, y, c, -c * t);
        rotate(v[p], v[q], c, -c * t);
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
