import { inout, input, procedure, ref, round } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";
import { innerprod } from "../I-02-refinement/innerprod.js";

/**
 * I/7, local to `unsym acc solve`. Solves AX = B in place, with the `a` and `int` that `unsymdet`
 * has left.
 */
export function unsymsol(n: integer, r: integer, a: Matrix, int: Vector, b: Matrix): void {
  const j = ref<integer>();
  const [x, xx] = [ref<real>(), ref<real>()];
  // The interchanges. This loop must run to n, as in compsol, although the page has r.
  for (let i: integer = 1; i <= n; i++) {
    if (int[i] !== i) {
      for (let k: integer = 1; k <= r; k++) {
        x.value = b[i][k];
        b[i][k] = b[round(int[i])][k];
        b[round(int[i])][k] = x.value;
      }
    }
  }
  for (let k: integer = 1; k <= r; k++) {
    // Forward, with L. As innerprod only adds, this yields the solution negated.
    for (let i: integer = 1; i <= n; i++) {
      innerprod(1, 1, i - 1, b[i][k], 0, (j) => a[i][j], (j) => b[j][k], j, x, xx); // prettier-ignore
      b[i][k] = -(x.value / a[i][i]);
    }
    // Backward, with U, which restores the sign.
    for (let i: integer = n; i >= 1; i--) {
      innerprod(i + 1, 1, n, b[i][k], 0, (j) => a[i][j], (j) => b[j][k], j, x, xx); // prettier-ignore
      b[i][k] = -x.value;
    }
  }
}

export default procedure(unsymsol, {
  id: "I/7:unsymsol",
  purpose: "Solves a real system, after unsymdet",
  parameters: {
    n: input("integer", "the order of A", { must: "n >= 0" }),
    r: input("integer", "the number of right-hand sides", { must: "r >= 0" }),
    a: input("real[n, n]", "L and U, from unsymdet"),
    int: input("real[n]", "the interchanges, from unsymdet", {
      must: "value >= i && value <= n && value % 1 == 0",
    }),
    b: inout("real[n, r]", "the right-hand sides, by columns; then the solutions"),
  },
});
