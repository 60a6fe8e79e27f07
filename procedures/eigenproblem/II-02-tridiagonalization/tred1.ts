import { inout, input, output, procedure, sqrt } from "../../algol/index.js";
import type { integer, Matrix, Options, real, Vector } from "../../algol/index.js";
import { normaliseRow, restoreSubdiagonal, scaleRow } from "./amendments.js";

/**
 * II/2. Reduces a symmetric A to a tridiagonal T by Householder reflections, from the last row up.
 *
 * A is read from the lower triangle of `a`. The vector u of each reflection takes the place of the
 * row that it clears, for `trbak1`; the diagonal and the upper triangle come back as they were.
 */
export function tred1(
  n: integer,
  tol: real,
  a: Matrix,
  d: Vector,
  e: Vector,
  e2: Vector,
  options: Options = {},
): void {
  for (let i: integer = 1; i <= n; i++) d[i] = a[i][i];
  for (let i: integer = n; i >= 1; i--) {
    const l: integer = i - 1;
    let t: integer = 0;
    // Erratum II/2:small-rows-lost
    // Erratum II/2:squares-overflow
    if (options.amended) t = normaliseRow(a[i], 1, l, tol);
    let h: real = 0;
    for (let k: integer = 1; k <= l; k++) h = h + a[i][k] * a[i][k];
    skip: {
      // Squares this small may have underflowed, and the reflection would not be orthogonal.
      if (h <= tol) {
        e[i] = e2[i] = 0;
        break skip;
      }
      e2[i] = h;
      let f: real = a[i][i - 1];
      let g: real = f >= 0 ? -sqrt(h) : sqrt(h);
      e[i] = g;
      h = h - f * g;
      a[i][i - 1] = f - g;
      f = 0;
      // p = Au/h, held in the part of e that is still free.
      for (let j: integer = 1; j <= l; j++) {
        g = 0;
        for (let k: integer = 1; k <= j; k++) g = g + a[j][k] * a[i][k];
        for (let k: integer = j + 1; k <= l; k++) g = g + a[k][j] * a[i][k];
        g = e[j] = g / h;
        f = f + g * a[i][j];
      }
      h = f / (h + h);
      // q = p − hu, and A becomes A − uqᵀ − quᵀ.
      for (let j: integer = 1; j <= l; j++) {
        f = a[i][j];
        g = e[j] = e[j] - h * f;
        for (let k: integer = 1; k <= j; k++) a[j][k] = a[j][k] - f * e[k] - g * a[i][k];
      }
    }
    h = d[i];
    d[i] = a[i][i];
    a[i][i] = h;
    // Erratum II/2:small-rows-lost
    // Erratum II/2:squares-overflow
    if (options.amended) {
      scaleRow(a[i], 1, l, t);
      restoreSubdiagonal(e, e2, i, t);
    }
  }
}

export default procedure(tred1, {
  id: "II/2:tred1",
  purpose: "Reduces a symmetric matrix to tridiagonal form, keeping the reflections",
  parameters: {
    n: input("integer", "the order of A", { must: "n >= 0" }),
    tol: input(
      "real",
      "the least positive real divided by macheps; a sum of squares within it counts as zero",
      { must: "tol >= 0" },
    ),
    a: inout(
      "real[n, n]",
      "A on and below the diagonal. Then a[i, 1:i-1] is the u of P(i) = I - uuᵀ/h, with h = -e[i] × a[i,i-1]: row i as step i finds it, less e[i] in its last place. P(i) = I where e[i] = 0, and T = QᵀAQ for Q = P(n)…P(2). The diagonal and what is above it are kept",
      {
        reads: "j <= i",
      },
    ),
    d: output("real[n]", "the diagonal of T"),
    e: output(
      "real[n]",
      "its subdiagonal: e[i] joins rows i - 1 and i, and e[1] = 0. It is the length of the row that step i clears, negated unless the last element of that row is negative",
    ),
    e2: output("real[n]", "the squares of e; none are left if this is the array e"),
  },
  options: { amended: "scales each row before squaring it; tol then bounds its largest element" },
  amendment: "keeps-bits",
});
