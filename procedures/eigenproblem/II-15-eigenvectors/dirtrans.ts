import { input, output, procedure } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";
import { block } from "./parameters.js";

/**
 * II/15. Forms the matrix V of the reduction by `dirhes`, so that AV = VH, for `hqr2` to start
 * from. V is N with its rows interchanged.
 */
export function dirtrans(
  n: integer,
  low: integer,
  upp: integer,
  int: Vector<integer>,
  h: Matrix,
  v: Matrix,
): void {
  for (let i: integer = 1; i <= n; i++) {
    for (let j: integer = 1; j <= n; j++) v[i][j] = 0;
    v[i][i] = 1;
  }
  for (let i: integer = upp; i >= low + 1; i--) {
    for (let j: integer = low + 1; j <= i - 1; j++) v[i][j] = h[i][j - 1];
    const m: integer = int[i];
    if (m !== i) {
      for (let j: integer = low + 1; j <= upp; j++) {
        const x: real = v[m][j];
        v[m][j] = v[i][j];
        v[i][j] = x;
      }
    }
  }
}

export default procedure(dirtrans, {
  id: "II/15:dirtrans",
  purpose: "The matrix of the transformation made by dirhes",
  parameters: {
    ...block,
    int: input(
      "integer[n]",
      "from dirhes: int[m] is the row and column that changed places with m",
      {
        reads: "i > low && i <= upp",
        must: "value >= i && value <= upp",
        suffices: "low:upp",
      },
    ),
    h: input("real[n, n]", "from dirhes: element [i,j-1], for i > j, is element (i, j) of N", {
      reads: "j >= low && i > j + 1 && i <= upp",
    }),
    v: output("real[n, n]", "V, with AV = VH"),
  },
});
