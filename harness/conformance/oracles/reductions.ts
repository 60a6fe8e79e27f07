/** The matrix V, with AV = VH, that the stored form of each reduction in II/13 stands for. */
import type { Complex } from "./complex.js";
import { list, table, unit, zeros, type Dense } from "./dense.js";
import { product } from "./residuals.js";

/** Rows k to l of a matrix of order n, by the book's subscripts. */
export interface Block {
  n: number;
  k: number;
  l: number;
}

/** The subscripts, from 0, of the book's rows k + 1 to `last`. */
export const steps = (k: number, last: number): number[] =>
  list(Math.max(0, last - k), (m) => k + m);

function interchange(v: Dense, i: number, j: number): void {
  for (const row of v) [row[i], row[j]] = [row[j], row[i]];
}

/** For elmhes and comhes: interchanges and elementary matrices in turn. */
export function eliminations({ n, k, l }: Block, a: Complex<Dense>, int: number[]): Complex<Dense> {
  const [re, im] = [unit(n), zeros(n)];
  for (const m of steps(k, l - 1)) {
    for (const part of [re, im]) interchange(part, m, int[m] - 1);
    for (const i of steps(m + 1, l)) {
      const [x, y] = [a.re[i][m - 1], a.im[i][m - 1]];
      for (let row = 0; row < n; row++) {
        re[row][m] += x * re[row][i] - y * im[row][i];
        im[row][m] += x * im[row][i] + y * re[row][i];
      }
    }
  }
  return { re, im };
}

/** For dirhes: all the interchanges, and then one triangle. */
export function permutedTriangle({ n, k, l }: Block, a: Dense, int: number[]): Dense {
  const p = unit(n);
  for (const m of steps(k, l)) interchange(p, m, int[m] - 1);
  return product(
    p,
    table(n, n, (i, j) => (j >= k && i > j && i < l ? a[i][j - 1] : Number(i === j))),
  );
}

/** For orthes: a product of reflections. */
export function reflections({ n, k, l }: Block, a: Dense, d: number[]): Dense {
  let v = unit(n);
  for (const m of steps(k, l - 1)) {
    if (a[m][m - 1] === 0) continue;
    const u = list(n, (i) => (i === m ? d[m] : i > m && i < l ? a[i][m - 1] : 0));
    const vu = product(
      v,
      u.map((x) => [x / d[m]]),
    );
    v = v.map((row, i) => row.map((x, j) => x + (vu[i][0] * u[j]) / a[m][m - 1]));
  }
  return v;
}
