import { abs, omitted, output, procedure } from "../../algol/index.js";
import type { integer, Label, Matrix, Options, real, Ref, Vector } from "../../algol/index.js";
import { makeRoom } from "../amendments.js";
import { requireScalable } from "../guards.js";
import { nonzeroNorm } from "./amendments.js";
import { anyBand, factorisation, singular } from "./parameters.js";

/**
 * I/6, local to `unsray`. Gaussian elimination with partial pivoting on the band matrix
 * A − lambda I, and its determinant d1 × 2^d2.
 *
 * The book's a[i,j] is element (i, i+j) of A, and is stored at a[i][m1 + j]. U overwrites it, each
 * row starting with its pivot. Step k interchanges rows k and int[k], then takes m[k,j] times row k
 * from row k + j.
 */
export function bandet1(
  n: integer,
  m1: integer,
  m2: integer,
  e: integer,
  lambda: real,
  macheps: real,
  a: Matrix,
  d1: Ref<real>,
  d2: Ref<integer>,
  m: Matrix,
  int: Vector<integer>,
  fail: Label = omitted,
  options: Options = {},
): void {
  let x: real;
  let norm: real = 0;
  if (e === 1) {
    for (let i: integer = 1; i <= n; i++) {
      x = 0;
      for (let j: integer = -m1; j <= m2; j++) x = x + abs(a[i][m1 + j]);
      if (norm < x) norm = x;
    }
  }
  // Erratum I/6:zero-matrix
  if (options.amended) norm = nonzeroNorm(norm);
  for (let i: integer = 1; i <= n; i++) a[i][m1] = a[i][m1] - lambda;

  // The first m1 rows move left, so that each row starts in column -m1, which is stored at 0.
  let l: integer = m1;
  for (let i: integer = 1; i <= m1; i++) {
    for (let j: integer = 1 - i; j <= m2; j++) a[i][m1 + j - l] = a[i][m1 + j];
    l = l - 1;
    for (let j: integer = m2 - l; j <= m2; j++) a[i][m1 + j] = 0;
  }

  d1.value = 1;
  d2.value = 0;
  l = m1;
  for (let k: integer = 1; k <= n; k++) {
    // The pivot is the largest in rows k to l.
    x = a[k][0];
    let i: integer = k;
    if (l < n) l = l + 1;
    for (let j: integer = k + 1; j <= l; j++) {
      if (abs(a[j][0]) > abs(x)) {
        x = a[j][0];
        i = j;
      }
    }
    int[k] = i;
    // Erratum I/6:determinant-underflow
    if (options.amended && d1.value !== 0) makeRoom(d1, d2, x);
    d1.value = d1.value * x;
    if (x === 0) {
      d2.value = 0;
      if (e === 1) a[k][0] = norm * macheps;
      else fail();
    }
    if (d1.value !== 0) {
      requireScalable(d1.value);
      for (d2.value += 4; abs(d1.value) >= 1; d2.value += 4) d1.value = d1.value * 0.0625;
      for (d2.value -= 4; abs(d1.value) < 0.0625; d2.value -= 4) d1.value = d1.value * 16;
    }
    if (i !== k) {
      d1.value = -d1.value;
      for (let j: integer = -m1; j <= m2; j++) {
        x = a[k][m1 + j];
        a[k][m1 + j] = a[i][m1 + j];
        a[i][m1 + j] = x;
      }
    }

    // Each row moves one place left as it loses its first element.
    for (i = k + 1; i <= l; i++) {
      x = m[k][i - k] = a[i][0] / a[k][0];
      for (let j: integer = 1 - m1; j <= m2; j++)
        a[i][m1 + j - 1] = a[i][m1 + j] - x * a[k][m1 + j];
      a[i][m1 + m2] = 0;
    }
  }
}

export default procedure(bandet1, {
  id: "I/6:bandet1",
  purpose: "Triangular factors and determinant of a shifted band matrix",
  parameters: {
    ...anyBand,
    ...factorisation,
    m: output(
      "real[n, m1]",
      "after its interchange, step k took m[k,j] times row k from row k + j; set for k + j ≤ n",
      { used: "m1 > 0" },
    ),
    int: output("integer[n]", "step k interchanged rows k and int[k]"),
    fail: singular,
  },
  options: {
    amended: "takes the norm of a zero matrix as 1, and keeps the determinant from underflowing",
  },
  amendment: "keeps-bits",
});
