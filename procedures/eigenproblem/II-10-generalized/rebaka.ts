import { inout, input, procedure } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";

/**
 * II/10. Solves LᵀX = Z in place. This gives the eigenvectors of Ax = λBx after `reduc1`, and of
 * ABx = λx after `reduc2`. A unit z gives xᵀBx = 1.
 */
export function rebaka(
  n: integer,
  m1: integer,
  m2: integer,
  b: Matrix,
  dl: Vector,
  z: Matrix,
): void {
  for (let j: integer = m1; j <= m2; j++) {
    for (let i: integer = n; i >= 1; i--) {
      let x: real = z[i][j];
      for (let k: integer = i + 1; k <= n; k++) x = x - b[k][i] * z[k][j];
      z[i][j] = x / dl[i];
    }
  }
}

export default procedure(rebaka, {
  id: "II/10:rebaka",
  purpose: "Eigenvectors of Ax = λBx or ABx = λx from those of the standard problem",
  parameters: {
    n: input("integer", "the order of A and B", { must: "n >= 0" }),
    m1: input("integer", "the first column of z", { must: "m1 >= 1 || m2 < m1" }),
    m2: input("integer", "its last column; if that is below m1, nothing is done"),
    b: input("real[n, n]", "L below the diagonal, from reduc1 or reduc2", { reads: "j < i" }),
    dl: input("real[n]", "the diagonal of L itself, not its reciprocal"),
    z: inout("real[n, m1:m2]", "eigenvectors of the standard problem by columns; then L⁻ᵀZ"),
  },
});
