/** The judge of the least squares procedures of I/8 and I/9. */
import type { System } from "../generators/least-squares.js";
import type { Checks } from "../judging/checks.js";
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

/** Each residual must be orthogonal to the columns of A. */
export function judgeFit({ a, b }: System, x: Dense, eps: number): Checks {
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
export function judgeEachRow({ a, b }: System, x: Dense, eps: number): Checks {
  const residuals = product(a, x, b);
  const ratios = table(a.length, width(b), (i, k) =>
    ratio(
      residuals[i][k],
      a.length * eps * (norm(a[i]) * norm(columnOf(x, k)) + Math.abs(b[i][k])),
    ),
  );
  return { "each row of AX − B": Math.max(0, ...ratios.flat()) };
}
