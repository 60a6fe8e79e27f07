import { inout, input, procedure } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";

/** I/1. Solves AX = B with the packed factor that `choldet2` has left in `a`. X replaces B. */
export function cholsol2(n: integer, r: integer, a: Vector, b: Matrix): void {
  for (let j: integer = 1; j <= r; j++) {
    // Forward, with L.
    let p: integer = 1;
    for (let i: integer = 1; i <= n; i++) {
      const q: integer = i - 1;
      let x: real = b[i][j];
      for (let k: integer = 1; k <= q; k++) {
        x = x - a[p] * b[k][j];
        p = p + 1;
      }
      b[i][j] = x * a[p];
      p = p + 1;
    }
    // Backward, with Lᵀ: s climbs column i of the packed triangle.
    for (let i: integer = n; i >= 1; i--) {
      let s: integer = (p = p - 1);
      const q: integer = i + 1;
      let x: real = b[i][j];
      for (let k: integer = n; k >= q; k--) {
        x = x - a[s] * b[k][j];
        s = s - k + 1;
      }
      b[i][j] = x * a[s];
    }
  }
}

export default procedure(cholsol2, {
  id: "I/1:cholsol2",
  purpose: "Solves a packed positive definite system, after choldet2",
  parameters: {
    n: input("integer", "the order of A", { must: "n >= 0" }),
    r: input("integer", "the number of right-hand sides", { must: "r >= 0" }),
    a: input("real[n * (n + 1) / 2]", "L by rows, its diagonal as reciprocals, from choldet2"),
    b: inout("real[n, r]", "the right-hand sides, by columns; then the solutions"),
  },
});
