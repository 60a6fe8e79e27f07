import { inout, input, procedure } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";
import { backTransformation, changedRows } from "./parameters.js";

/**
 * II/13. Turns r eigenvectors of the H from `orthes` into those of A, by applying its reflections
 * from the last to the first. Lengths are kept. `d` is used as work space.
 */
export function ortbak(k: integer, l: integer, r: integer, a: Matrix, d: Vector, z: Matrix): void {
  skip: for (let m: integer = l - 2; m >= k; m--) {
    const ma: integer = m + 1;
    let h: real = a[ma][m];
    if (h === 0) continue skip;
    // This is minus the h of orthes, so the reflection adds.
    h = h * d[ma];
    for (let i: integer = m + 2; i <= l; i++) d[i] = a[i][m];
    for (let j: integer = 1; j <= r; j++) {
      let g: real = 0;
      for (let i: integer = ma; i <= l; i++) g = g + d[i] * z[i][j];
      g = g / h;
      for (let i: integer = ma; i <= l; i++) z[i][j] = z[i][j] + g * d[i];
    }
  }
}

export default procedure(ortbak, {
  id: "II/13:ortbak",
  purpose: "Eigenvectors of the original matrix, after orthes",
  parameters: {
    ...backTransformation,
    a: input(
      "real[l, l]",
      "from orthes: reflection m is I + uuᵀ/(d[m] × a[m,m-1]), with u[m] = d[m] and u[i] = a[i,m-1] below; there is none where a[m,m-1] = 0",
      {
        reads: "j >= k && j < l - 1 && i > j",
      },
    ),
    d: inout("real[l]", "the first element of each u, from orthes; destroyed", {
      reads: "i > k && i < l",
      suffices: "k:l",
      incidental: "work space",
    }),
    z: inout(
      "real[l, r]",
      "vectors of H by columns, then those of A; rows beyond l are kept",
      changedRows,
    ),
  },
});
