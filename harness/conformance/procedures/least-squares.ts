/** Cases and a judge for the least squares procedures of I/8 and I/9. */
import {
  asColumn,
  columnOf,
  list,
  norm,
  table,
  transpose,
  width,
  type Dense,
} from "../oracles/dense.js";
import { product, ratio } from "../oracles/residuals.js";
import type { Source } from "../generators/random.js";
import type { Ratios } from "./trial.js";

export interface System {
  a: Dense;
  b: Dense;
}

/** A is of full rank, and no solution is zero or nearly so, which the listings cannot bear. */
export function overdetermined(source: Source, n: number, sides: number): System {
  const a = source.fullRank(n + source.integer(0, 3), n);
  const columns = list(sides, () => {
    const b = source.vector(a.length);
    const seen = norm(product([b], a));
    return seen > (norm(a) * norm(b)) / 64 ? b : columnOf(a, 0);
  });
  return { a, b: transpose(columns) };
}

/** Columns of a Hilbert matrix, in integers: refinement has work to do, even in single precision. */
export const hilbert = (rows: number, columns: number): Dense =>
  table(rows, columns, (i, j) => 2520 / (i + j + 1));

/** Each residual must be orthogonal to the columns of A. */
export function judgeFit({ a, b }: System, x: Dense, eps: number): Ratios {
  const ratios = list(width(b), (k) => {
    const [xk, bk] = [asColumn(columnOf(x, k)), asColumn(columnOf(b, k))];
    const residual = product(a, xk, bk);
    const allowed = a.length * eps * (norm(a) * norm(xk) + norm(bk));
    return ratio(norm(product(transpose(a), residual)), norm(a) * allowed);
  });
  return {
    "Aᵀ(AX − B)": Math.max(0, ...ratios),
    ...(a.length === width(a) && judgeEachRow({ a, b }, x, eps)),
  };
}

/** Refinement, even in single length, satisfies each equation of a square system on its own scale. */
export function judgeEachRow({ a, b }: System, x: Dense, eps: number): Ratios {
  const residuals = product(a, x, b);
  const ratios = table(a.length, width(b), (i, k) =>
    ratio(
      residuals[i][k],
      a.length * eps * (norm(a[i]) * norm(columnOf(x, k)) + Math.abs(b[i][k])),
    ),
  );
  return { "each row of AX − B": Math.max(0, ...ratios.flat()) };
}

/** A square system whose first rows are light, by that share of the digits: only refinement meets them. */
export function lightRows(source: Source, n: number, light: number, share: number): System {
  const weight = 2 ** Math.round(share * Math.log2(source.macheps));
  const weighted = (m: Dense): Dense =>
    m.map((row, i) => row.map((x) => (i < light ? x * weight : x)));
  return { a: weighted(source.fullRank(n)), b: weighted(source.matrix(n, 2)) };
}
