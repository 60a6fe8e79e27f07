import { element, inout, input, procedure, ref } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";
import { innerprod } from "../../linear-systems/I-02-refinement/innerprod.js";
import { backTransformation, changedRows, multipliers } from "./parameters.js";

/**
 * II/13. Turns r eigenvectors of the H from `dirhes` into those of A: it forms Nz with inner
 * products in double length, and then undoes the interchanges. Nothing is normalised.
 */
export function dirbak(
  k: integer,
  l: integer,
  r: integer,
  a: Matrix,
  int: Vector<integer>,
  z: Matrix,
): void {
  const m = ref<integer>();
  const x = ref<real>();
  k = k + 2;
  for (let j: integer = 1; j <= r; j++) {
    for (let i: integer = l; i >= k; i--) {
      innerprod(k - 1, 1, i - 1, z[i][j], 0, (m) => a[i][m - 1], (m) => z[m][j], m, element(z[i], j), x); // prettier-ignore
    }
  }
  k = k - 1;
  for (let i: integer = l; i >= k; i--) {
    const m: integer = int[i];
    if (m !== i) {
      for (let j: integer = 1; j <= r; j++) {
        const x: real = z[m][j];
        z[m][j] = z[i][j];
        z[i][j] = x;
      }
    }
  }
}

export default procedure(dirbak, {
  id: "II/13:dirbak",
  purpose: "Eigenvectors of the original matrix, after dirhes",
  parameters: {
    ...backTransformation,
    a: input(
      "real[l, l]",
      "from dirhes: element [i,j-1], for i > j, is element (i, j) of N",
      multipliers,
    ),
    int: input(
      "integer[l]",
      "from dirhes: int[m] is the row and column that changed places with m",
      {
        reads: "i > k",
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
