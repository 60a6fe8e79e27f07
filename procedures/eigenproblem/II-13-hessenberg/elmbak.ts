import { inout, input, procedure } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";
import { backTransformation, changedRows, multipliers } from "./parameters.js";

/**
 * II/13. Turns r eigenvectors of the H from `elmhes` into those of A, by undoing its steps from the
 * last to the first. A complex vector takes two columns of `z`. Nothing is normalised.
 */
export function elmbak(
  k: integer,
  l: integer,
  r: integer,
  a: Matrix,
  int: Vector<integer>,
  z: Matrix,
): void {
  k = k + 1;
  for (let m: integer = l - 1; m >= k; m--) {
    for (let i: integer = m + 1; i <= l; i++) {
      const x: real = a[i][m - 1];
      if (x !== 0) for (let j: integer = 1; j <= r; j++) z[i][j] = z[i][j] + x * z[m][j];
    }
    const i: integer = int[m];
    if (i !== m) {
      for (let j: integer = 1; j <= r; j++) {
        const x: real = z[i][j];
        z[i][j] = z[m][j];
        z[m][j] = x;
      }
    }
  }
}

export default procedure(elmbak, {
  id: "II/13:elmbak",
  purpose: "Eigenvectors of the original matrix, after elmhes",
  parameters: {
    ...backTransformation,
    a: input(
      "real[l, l]",
      "from elmhes: element [i,m-1], for i > m, is the multiplier of step m for row i",
      multipliers,
    ),
    int: input(
      "integer[l]",
      "from elmhes: int[m] is the row and column that changed places with m",
      {
        reads: "i > k && i < l",
        must: "value >= i && value <= l",
        suffices: "k:l",
      },
    ),
    z: inout(
      "real[l, r]",
      "vectors of H by columns, then those of A; rows beyond l are kept",
      changedRows,
    ),
  },
});
