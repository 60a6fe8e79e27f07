import { inout, input, procedure } from "../../algol/index.js";
import type { integer, Matrix, Options, real, Vector } from "../../algol/index.js";
import { reflectWithoutH } from "./amendments.js";

/**
 * II/2. Turns eigenvectors of the tridiagonal T that `tred1` made into eigenvectors of A, by
 * applying its reflections. Their lengths are kept.
 */
export function trbak1(
  n: integer,
  m1: integer,
  m2: integer,
  a: Matrix,
  e: Vector,
  z: Matrix,
  options: Options = {},
): void {
  for (let i: integer = 2; i <= n; i++) {
    if (e[i] !== 0) {
      // Erratum II/2:squares-overflow
      if (options.amended) {
        reflectWithoutH(i, m1, m2, a, e, z);
        continue;
      }
      const l: integer = i - 1;
      // This is −uᵀu/2, which is why the multiple of u is added below.
      const h: real = e[i] * a[i][i - 1];
      for (let j: integer = m1; j <= m2; j++) {
        let s: real = 0;
        for (let k: integer = 1; k <= l; k++) s = s + a[i][k] * z[k][j];
        s = s / h;
        for (let k: integer = 1; k <= l; k++) z[k][j] = z[k][j] + s * a[i][k];
      }
    }
  }
}

export default procedure(trbak1, {
  id: "II/2:trbak1",
  purpose: "Eigenvectors of a symmetric matrix from those of its tridiagonal form, after tred1",
  parameters: {
    n: input("integer", "the order of A", { must: "n >= 0" }),
    m1: input("integer", "the first column of z", { must: "m1 >= 1 || m2 < m1" }),
    m2: input("integer", "its last column; if that is below m1, nothing is done"),
    a: input(
      "real[n, n]",
      "from tred1: a[i, 1:i-1] is the u of the reflection I - uuᵀ/h, with h = -e[i] × a[i,i-1]",
      { reads: "j < i" },
    ),
    e: input(
      "real[n]",
      "the subdiagonal of T, from tred1; e[i] = 0 marks a step without a reflection",
      { reads: "i > 1" },
    ),
    z: inout("real[n, m1:m2]", "eigenvectors of T by columns; then those of A"),
  },
  options: {
    amended: "divides by the two factors of h in turn, as their product may be out of range",
  },
  amendment: "changes-bits",
});
