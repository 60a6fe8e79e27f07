import { finite, halt, inout, input, output, procedure, sqrt } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";
import { reduction, transformed } from "./parameters.js";

/**
 * II/13. Reduces rows and columns k to l of a real A to upper Hessenberg form, by Householder's
 * reflections I - uuᵀ/h. Outside that block A must be upper triangular, as `balance` leaves it.
 *
 * The u of step m begins with d[m]; the rest of it stays below the subdiagonal in column m - 1.
 * A column whose squares sum to `tol` or less counts as zero, and a[m, m-1] = 0 marks the step
 * as skipped.
 */
export function orthes(n: integer, k: integer, l: integer, tol: real, a: Matrix, d: Vector): void {
  const la: integer = l - 1;
  for (let m: integer = k + 1; m <= la; m++) {
    let f: real = 0;
    let g: real;
    let h: real = 0;
    for (let i: integer = l; i >= m; i--) {
      f = d[i] = a[i][m - 1];
      h = h + f ** 2;
    }
    skip: {
      if (h <= tol) {
        g = 0;
        break skip;
      }
      g = f >= 0 ? -sqrt(h) : sqrt(h);
      h = h - f * g;
      if (!finite(h)) halt("overflow in the squares of a column");
      d[m] = f - g;

      // Reflect from the left,
      for (let j: integer = m; j <= n; j++) {
        f = 0;
        for (let i: integer = l; i >= m; i--) f = f + d[i] * a[i][j];
        f = f / h;
        for (let i: integer = m; i <= l; i++) a[i][j] = a[i][j] - f * d[i];
      }
      // and from the right.
      for (let i: integer = 1; i <= l; i++) {
        f = 0;
        for (let j: integer = l; j >= m; j--) f = f + d[j] * a[i][j];
        f = f / h;
        for (let j: integer = m; j <= l; j++) a[i][j] = a[i][j] - f * d[j];
      }
    }
    a[m][m - 1] = g;
  }
}

export default procedure(orthes, {
  id: "II/13:orthes",
  purpose: "Reduces a real matrix to Hessenberg form by reflections",
  parameters: {
    ...reduction,
    tol: input("real", "the smallest positive real, divided by macheps", { must: "tol >= 0" }),
    a: inout(
      "real[n, n]",
      "A; then H = QᵀAQ, on and above the subdiagonal, for Q = P(k+1)…P(l-1). P(m) = I - uuᵀ/h has u[m] = d[m], u[i] = a[i,m-1] for m < i ≤ l, and h = -d[m] × a[m,m-1]. P(m) = I where a[m,m-1] = 0",
      transformed,
    ),
    d: output(
      "real[n]",
      "d[m], for k < m < l, is the first element of u: a[m,m-1] as step m finds it, less the value of the other sign that it leaves there",
      { suffices: "k:l" },
    ),
  },
});
