import { inout, input, procedure } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";
import { backTransformation, changedRows, multipliers } from "./parameters.js";

/** II/13. Turns r eigenvectors zr + i zi of the H from `comhes` into those of A, not normalised. */
export function combak(
  k: integer,
  l: integer,
  r: integer,
  ar: Matrix,
  ai: Matrix,
  int: Vector<integer>,
  zr: Matrix,
  zi: Matrix,
): void {
  k = k + 1;
  for (let m: integer = l - 1; m >= k; m--) {
    for (let i: integer = m + 1; i <= l; i++) {
      const xr: real = ar[i][m - 1];
      const xi: real = ai[i][m - 1];
      if (xr !== 0 || xi !== 0) {
        for (let j: integer = 1; j <= r; j++) {
          zr[i][j] = zr[i][j] + xr * zr[m][j] - xi * zi[m][j];
          zi[i][j] = zi[i][j] + xr * zi[m][j] + xi * zr[m][j];
        }
      }
    }
    const i: integer = int[m];
    if (i !== m) {
      for (let j: integer = 1; j <= r; j++) {
        const xr: real = zr[i][j];
        zr[i][j] = zr[m][j];
        zr[m][j] = xr;
        const xi: real = zi[i][j];
        zi[i][j] = zi[m][j];
        zi[m][j] = xi;
      }
    }
  }
}

export default procedure(combak, {
  id: "II/13:combak",
  purpose: "Eigenvectors of the original matrix, after comhes",
  parameters: {
    ...backTransformation,
    ar: input(
      "real[l, l]",
      "from comhes: ar[i,m-1], for i > m, is the real part of the multiplier of step m for row i",
      multipliers,
    ),
    ai: input("real[l, l]", "their imaginary parts", multipliers),
    int: input(
      "integer[l]",
      "from comhes: int[m] is the row and column that changed places with m",
      {
        reads: "i > k && i < l",
        must: "value >= i && value <= l",
        suffices: "k:l",
      },
    ),
    zr: inout(
      "real[l, r]",
      "the real parts of vectors of H, then of A; rows beyond l are kept",
      changedRows,
    ),
    zi: inout("real[l, r]", "their imaginary parts", changedRows),
  },
});
