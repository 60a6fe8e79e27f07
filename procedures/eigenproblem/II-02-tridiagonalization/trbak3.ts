import { div, inout, input, procedure } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";

/**
 * II/2. Turns eigenvectors of the tridiagonal T that `tred3` made into eigenvectors of A, by
 * applying its reflections. Their lengths are kept.
 */
export function trbak3(n: integer, m1: integer, m2: integer, a: Vector, z: Matrix): void {
  for (let i: integer = 2; i <= n; i++) {
    const l: integer = i - 1;
    const iz: integer = div(i * l, 2);
    const h: real = a[iz + i];
    if (h !== 0) {
      for (let j: integer = m1; j <= m2; j++) {
        let s: real = 0;
        for (let k: integer = 1; k <= l; k++) s = s + a[iz + k] * z[k][j];
        s = s / h;
        for (let k: integer = 1; k <= l; k++) z[k][j] = z[k][j] - s * a[iz + k];
      }
    }
  }
}

export default procedure(trbak3, {
  id: "II/2:trbak3",
  purpose: "Eigenvectors of a symmetric matrix from those of its tridiagonal form, after tred3",
  parameters: {
    n: input("integer", "the order of A", { must: "n >= 0" }),
    m1: input("integer", "the first column of z", { must: "m1 >= 1 || m2 < m1" }),
    m2: input("integer", "its last column; if that is below m1, nothing is done"),
    a: input(
      "real[n * (n + 1) / 2]",
      "from tred3: after place i(i-1)/2 come the i - 1 elements of u, and then h, of the reflection I - uuᵀ/h; h = 0 marks a step without one",
      { reads: "i > 1" },
    ),
    z: inout("real[n, m1:m2]", "eigenvectors of T by columns; then those of A"),
  },
});
