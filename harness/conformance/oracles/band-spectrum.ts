/** Symmetric band storage, and eigenvalues that owe nothing to the procedures under trial. */
import { fromUpper, list, norm, table, type Dense } from "./dense.js";
import { ratio } from "./residuals.js";

/** The symmetric matrix of order n with m diagonals above the main one: (i, i + k) is a[i][k]. */
export const fromBand = (a: Dense, n: number, m: number): Dense =>
  fromUpper(table(n, n, (i, j) => (j >= i && j - i <= m ? a[i][j - i] : 0)));

/** The band of a, with rubbish in the places that lie outside the matrix. */
export const toBand = (a: Dense, m: number): Dense =>
  table(a.length, m + 1, (i, k) => a[i][i + k] ?? 99);

/** The eigenvalues of a symmetric matrix, ascending, by plain cyclic rotations. */
export function spectrum(matrix: Dense): number[] {
  const a = matrix.map((row) => [...row]);
  const negligible = norm(a) * 2 ** -60;
  if (!Number.isFinite(negligible)) return a.map(() => NaN);
  for (let sweep = 0, busy = true; busy && sweep < 60; sweep++) {
    busy = false;
    for (let q = 1; q < a.length; q++) {
      for (let p = 0; p < q; p++) {
        const x = a[p][q];
        if (Math.abs(x) <= negligible) continue;
        busy = true;
        const angle = Math.atan((2 * x) / (a[q][q] - a[p][p])) / 2;
        const [c, s, t] = [Math.cos(angle), Math.sin(angle), Math.tan(angle)];
        const [app, aqq] = [a[p][p] - t * x, a[q][q] + t * x];
        a.forEach((row, k) => {
          [row[p], row[q]] = [c * row[p] - s * row[q], s * row[p] + c * row[q]];
          if (k !== p && k !== q) [a[p][k], a[q][k]] = [row[p], row[q]];
        });
        [a[p][p], a[q][q], a[p][q], a[q][p]] = [app, aqq, 0, 0];
      }
    }
  }
  return list(a.length, (i) => a[i][i]).sort((x, y) => x - y);
}

/** The distance of the values, in any order, from a's eigenvalues, in units of n ε ‖A‖ or n ε scale. */
export function eigenvalueRatio(
  values: readonly number[],
  a: Dense,
  eps: number,
  scale: number = norm(a),
): number {
  const sorted = [...values].sort((x, y) => x - y);
  return ratio(norm(spectrum(a).map((x, k) => sorted[k] - x)), a.length * eps * scale);
}
