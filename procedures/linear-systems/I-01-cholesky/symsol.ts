import { input, output, procedure } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";

/** I/1. Solves AX = B for r right-hand sides, with the `a` and `p` that `symdet` has left. */
export function symsol(n: integer, r: integer, a: Matrix, p: Vector, b: Matrix, x: Matrix): void {
  for (let j: integer = 1; j <= r; j++) {
    // Forward, with L.
    for (let i: integer = 1; i <= n; i++) {
      let y: real = b[i][j];
      for (let k: integer = i - 1; k >= 1; k--) y = y - a[i][k] * x[k][j];
      x[i][j] = y;
    }
    // Backward, with DLᵀ.
    for (let i: integer = n; i >= 1; i--) {
      let y: real = x[i][j] * p[i];
      for (let k: integer = i + 1; k <= n; k++) y = y - a[k][i] * x[k][j];
      x[i][j] = y;
    }
  }
}

export default procedure(symsol, {
  id: "I/1:symsol",
  purpose: "Solves a symmetric system, after symdet",
  parameters: {
    n: input("integer", "the order of A", { must: "n >= 0" }),
    r: input("integer", "the number of right-hand sides", { must: "r >= 0" }),
    a: input("real[n, n]", "L below the diagonal, from symdet", { reads: "j < i" }),
    p: input("real[n]", "the reciprocals of the diagonal of D, from symdet"),
    b: input("real[n, r]", "the right-hand sides, by columns"),
    x: output("real[n, r]", "the solutions; may be the same array as b"),
  },
});
