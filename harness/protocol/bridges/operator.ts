import type { integer, Matrix, real, Vector } from "../../../procedures/index.js";

/** The `op` of `cg` and `ritzit` for a full matrix. Each row is summed from its first column. */
export function operatorOf(a: Matrix): (n: integer, v: Vector, w: Vector) => void {
  return (n, v, w) => {
    for (let i: integer = 1; i <= n; i++) {
      let s: real = 0;
      for (let j: integer = 1; j <= n; j++) s = s + a[i][j] * v[j];
      w[i] = s;
    }
  };
}
