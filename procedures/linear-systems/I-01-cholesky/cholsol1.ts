import { input, output, procedure } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";

/** I/1. Solves AX = B for r right-hand sides, with the `a` and `p` that `choldet1` has left. */
export function cholsol1(n: integer, r: integer, a: Matrix, p: Vector, b: Matrix, x: Matrix): void {
  for (let j: integer = 1; j <= r; j++) {
    // Forward, with L.
    for (let i: integer = 1; i <= n; i++) {
      let z: real = b[i][j];
      for (let k: integer = i - 1; k >= 1; k--) z = z - a[i][k] * x[k][j];
      x[i][j] = z * p[i];
    }
    // Backward, with Lᵀ.
    for (let i: integer = n; i >= 1; i--) {
      let z: real = x[i][j];
      for (let k: integer = i + 1; k <= n; k++) z = z - a[k][i] * x[k][j];
      x[i][j] = z * p[i];
    }
  }
}

export default procedure(cholsol1, {
  id: "I/1:cholsol1",
  purpose: "Solves a positive definite system, after choldet1",
  parameters: {
    n: input("integer", "the order of A", { must: "n >= 0" }),
    r: input("integer", "the number of right-hand sides", { must: "r >= 0" }),
    a: input("real[n, n]", "L below the diagonal, from choldet1", { reads: "j < i" }),
    p: input("real[n]", "the reciprocals of the diagonal of L, from choldet1"),
    b: input("real[n, r]", "the right-hand sides, by columns"),
    x: output("real[n, r]", "the solutions; may be the same array as b"),
  },
});
