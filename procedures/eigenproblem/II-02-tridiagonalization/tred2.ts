import { input, output, procedure, sqrt } from "../../algol/index.js";
import type { integer, Matrix, Options, real, Vector } from "../../algol/index.js";
import { normaliseRow, restoreSubdiagonal } from "./amendments.js";

/**
 * II/2. Reduces a symmetric A to a tridiagonal T = ZᵀAZ by Householder reflections, and forms Z
 * for `tql2` or `imtql2`.
 *
 * A is read from the lower triangle of `a`, which is kept unless `z` is the same array. Unlike its
 * siblings, it passes over a row that is tridiagonal already, so the signs in `e` may differ.
 */
export function tred2(
  n: integer,
  tol: real,
  a: Matrix,
  d: Vector,
  e: Vector,
  z: Matrix,
  options: Options = {},
): void {
  for (let i: integer = 1; i <= n; i++) {
    for (let j: integer = 1; j <= i; j++) z[i][j] = a[i][j];
  }
  for (let i: integer = n; i >= 2; i--) {
    let t: integer = 0;
    // Erratum II/2:small-rows-lost
    // Erratum II/2:squares-overflow
    if (options.amended) t = normaliseRow(z[i], 1, i - 1, tol);
    let l: integer = i - 2;
    let f: real = z[i][i - 1];
    let g: real = 0;
    for (let k: integer = 1; k <= l; k++) g = g + z[i][k] * z[i][k];
    let h: real = g + f * f;
    skip: {
      // Squares this small may have underflowed, and the reflection would not be orthogonal.
      if (g <= tol) {
        e[i] = f;
        h = 0;
        break skip;
      }
      l = l + 1;
      g = e[i] = f >= 0 ? -sqrt(h) : sqrt(h);
      h = h - f * g;
      z[i][i - 1] = f - g;
      f = 0;
      // Row i holds u and column i takes u/h. p = Au/h goes in the part of e that is still free.
      for (let j: integer = 1; j <= l; j++) {
        z[j][i] = z[i][j] / h;
        g = 0;
        for (let k: integer = 1; k <= j; k++) g = g + z[j][k] * z[i][k];
        for (let k: integer = j + 1; k <= l; k++) g = g + z[k][j] * z[i][k];
        e[j] = g / h;
        f = f + g * z[j][i];
      }
      const hh: real = f / (h + h);
      // q = p − hh u, and A becomes A − uqᵀ − quᵀ.
      for (let j: integer = 1; j <= l; j++) {
        f = z[i][j];
        g = e[j] = e[j] - hh * f;
        for (let k: integer = 1; k <= j; k++) z[j][k] = z[j][k] - f * e[k] - g * z[i][k];
      }
    }
    d[i] = h;
    // Erratum II/2:small-rows-lost
    // Erratum II/2:squares-overflow
    if (options.amended) restoreSubdiagonal(e, e, i, t);
  }
  d[1] = e[1] = 0;
  // The product of the reflections grows from the top left corner. d[i] = 0 marks a skipped one.
  for (let i: integer = 1; i <= n; i++) {
    const l: integer = i - 1;
    if (d[i] !== 0) {
      for (let j: integer = 1; j <= l; j++) {
        let g: real = 0;
        for (let k: integer = 1; k <= l; k++) g = g + z[i][k] * z[k][j];
        for (let k: integer = 1; k <= l; k++) z[k][j] = z[k][j] - g * z[k][i];
      }
    }
    d[i] = z[i][i];
    z[i][i] = 1;
    for (let j: integer = 1; j <= l; j++) z[i][j] = z[j][i] = 0;
  }
}

export default procedure(tred2, {
  id: "II/2:tred2",
  purpose: "Reduces a symmetric matrix to tridiagonal form, and forms the transformation",
  parameters: {
    n: input("integer", "the order of A", { must: "n >= 1" }),
    tol: input(
      "real",
      "the least positive real divided by macheps; a sum of squares within it counts as zero",
      { must: "tol >= 0" },
    ),
    a: input("real[n, n]", "A on and below the diagonal", { reads: "j <= i" }),
    d: output("real[n]", "the diagonal of T"),
    e: output("real[n]", "its subdiagonal: e[i] joins rows i - 1 and i, and e[1] = 0"),
    z: output("real[n, n]", "the orthogonal Z with ZᵀAZ = T; it may be the array a"),
  },
  options: { amended: "scales each row before squaring it; tol then bounds its largest element" },
  amendment: "keeps-bits",
});
