import { input, output, procedure, ref } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";
import { innerprod } from "./innerprod.js";

/**
 * I/2, local to `acc solve`. Solves AX = B with the `a` and `p` that `choldet1` has left,
 * accumulating inner products.
 */
export function cholsol1(n: integer, r: integer, a: Matrix, p: Vector, b: Matrix, x: Matrix): void {
  const k = ref<integer>();
  const [y, yy] = [ref<real>(), ref<real>()];
  for (let j: integer = 1; j <= r; j++) {
    // Forward, with L. As innerprod only adds, this yields the solution negated.
    for (let i: integer = 1; i <= n; i++) {
      innerprod(1, 1, i - 1, b[i][j], 0, (k) => a[i][k], (k) => x[k][j], k, y, yy); // prettier-ignore
      x[i][j] = -(p[i] * y.value);
    }
    // Backward, with Lᵀ, which restores the sign.
    for (let i: integer = n; i >= 1; i--) {
      innerprod(i + 1, 1, n, x[i][j], 0, (k) => a[k][i], (k) => x[k][j], k, y, yy); // prettier-ignore
      x[i][j] = -(p[i] * y.value);
    }
  }
}

export default procedure(cholsol1, {
  id: "I/2:cholsol1",
  purpose: "Solves a positive definite system with accumulated inner products, after choldet1",
  parameters: {
    n: input("integer", "the order of A", { must: "n >= 0" }),
    r: input("integer", "the number of right-hand sides", { must: "r >= 0" }),
    a: input("real[n, n]", "L below the diagonal, from choldet1", { reads: "j < i" }),
    p: input("real[n]", "the reciprocals of the diagonal of L, from choldet1"),
    b: input("real[n, r]", "the right-hand sides, by columns"),
    x: output("real[n, r]", "the solutions; may be the same array as b"),
  },
});
