import { abs, inout, output, procedure } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";
import { reduction, transformed } from "./parameters.js";

/**
 * II/13. Reduces rows and columns k to l of a real A to upper Hessenberg form, by elimination with
 * interchanges. Outside that block A must be upper triangular, as `balance` leaves it.
 *
 * Each multiplier takes the place of the element that it removes. int[m] is the row and column
 * that changed places with m, for k < m < l.
 */
export function elmhes(n: integer, k: integer, l: integer, a: Matrix, int: Vector<integer>): void {
  const la: integer = l - 1;
  for (let m: integer = k + 1; m <= la; m++) {
    // The pivot x is the largest element under the diagonal in column m - 1.
    let i: integer = m;
    let x: real = 0;
    for (let j: integer = m; j <= l; j++) {
      if (abs(a[j][m - 1]) > abs(x)) {
        x = a[j][m - 1];
        i = j;
      }
    }
    int[m] = i;
    if (i !== m) {
      for (let j: integer = m - 1; j <= n; j++) {
        const y: real = a[i][j];
        a[i][j] = a[m][j];
        a[m][j] = y;
      }
      for (let j: integer = 1; j <= l; j++) {
        const y: real = a[j][i];
        a[j][i] = a[j][m];
        a[j][m] = y;
      }
    }
    if (x !== 0) {
      for (i = m + 1; i <= l; i++) {
        let y: real = a[i][m - 1];
        if (y !== 0) {
          y = a[i][m - 1] = y / x;
          for (let j: integer = m; j <= n; j++) a[i][j] = a[i][j] - y * a[m][j];
          for (let j: integer = 1; j <= l; j++) a[j][m] = a[j][m] + y * a[j][i];
        }
      }
    }
  }
}

export default procedure(elmhes, {
  id: "II/13:elmhes",
  purpose: "Reduces a real matrix to Hessenberg form by elimination",
  parameters: {
    ...reduction,
    a: inout(
      "real[n, n]",
      "A; then H, on and above the subdiagonal. Below it, a[i,m-1] is the multiple of row m that step m took from row i, and of column i that it added to column m. Later interchanges do not move it",
      transformed,
    ),
    int: output(
      "integer[n]",
      "int[m], for k < m < l, is the row and column that changed places with m at the start of step m",
      { suffices: "k:l" },
    ),
  },
});
