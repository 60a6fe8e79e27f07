import { input, output, procedure } from "../../algol/index.js";
import type { integer, Matrix, Vector } from "../../algol/index.js";
import { block } from "./parameters.js";

/**
 * II/15. Forms the matrix V of the reduction by `elmhes`, so that AV = VH, for `hqr2` to start
 * from. No arithmetic is needed: V is the multipliers, with their rows interchanged.
 */
export function elmtrans(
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
  for (let i: integer = upp - 1; i >= low + 1; i--) {
    const j: integer = int[i];
    for (let k: integer = i + 1; k <= upp; k++) v[k][i] = h[k][i - 1];
    if (i !== j) {
      for (let k: integer = i; k <= upp; k++) {
        v[i][k] = v[j][k];
        v[j][k] = 0;
      }
      v[j][i] = 1;
    }
  }
}

export default procedure(elmtrans, {
  id: "II/15:elmtrans",
  purpose: "The matrix of the transformation made by elmhes",
  parameters: {
    ...block,
    int: input(
      "integer[n]",
      "from elmhes: int[m] is the row and column that changed places with m",
      {
        reads: "i > low && i < upp",
        must: "value >= i && value <= upp",
        suffices: "low:upp",
      },
    ),
    h: input(
      "real[n, n]",
      "from elmhes: element [i,m-1], for i > m, is the multiplier of step m for row i",
      {
        reads: "j >= low && i > j + 1 && i <= upp",
      },
    ),
    v: output("real[n, n]", "V, with AV = VH"),
  },
});
