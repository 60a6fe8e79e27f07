import { abs, omitted, output, procedure } from "../../algol/index.js";
import type { integer, Label, Matrix, Options, real, Ref } from "../../algol/index.js";
import { makeRoom } from "../amendments.js";
import { requireScalable } from "../guards.js";
import { nonzeroNorm, takeFirstPivot } from "./amendments.js";
import { band, factorisation, singular } from "./parameters.js";

/**
 * I/6, local to `symray`. Like `bandet1`, and with its storage, but takes in one row at a time, so
 * that the signs of the leading minors appear. For a symmetric A they give c, the number of
 * eigenvalues above lambda.
 *
 * Row k meets the rows k − i for i = m1, …, 1. The two are interchanged if int[k,i], and then
 * m[k,i] times the upper is taken from the lower.
 */
export function bandet2(
  n: integer,
  m1: integer,
  m2: integer,
  e: integer,
  lambda: real,
  macheps: real,
  a: Matrix,
  d1: Ref<real>,
  d2: Ref<integer>,
  c: Ref<integer>,
  m: Matrix,
  int: Matrix<boolean>,
  fail: Label = omitted,
  options: Options = {},
): void {
  function scaledet(): void {
    if (d1.value !== 0) {
      requireScalable(d1.value);
      for (d2.value += 4; abs(d1.value) >= 1; d2.value += 4) d1.value = d1.value * 0.0625;
      for (d2.value -= 4; abs(d1.value) < 0.0625; d2.value -= 4) d1.value = d1.value * 16;
    }
  }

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
  // Erratum I/6:first-pivot
  if (options.amended && m1 === 0) {
    takeFirstPivot(e, norm, macheps, a, d1, d2, c, fail);
    scaledet();
  }
  c.value = a[1][0] >= 0 ? 1 : 0;
  for (let k: integer = 2; k <= n; k++) {
    // r is the sign of the ratio of minor k to minor k − 1.
    let r: integer = 1;
    for (let i: integer = m1; i >= 1; i--) {
      if (k > i) {
        const w: integer = k - i;
        l = m2 - m1 + i;
        if (abs(a[k][0]) > abs(a[w][0])) {
          d1.value = -d1.value;
          for (let j: integer = l; j >= -m1; j--) {
            x = a[k][m1 + j];
            a[k][m1 + j] = a[w][m1 + j];
            a[w][m1 + j] = x;
          }
          if (a[k][0] >= 0 === a[w][0] >= 0) r = -r;
          int[k][i] = true;
        } else int[k][i] = false;
        x = m[k][i] = a[w][0] === 0 ? 0 : a[k][0] / a[w][0];
        for (let j: integer = 1 - m1; j <= l; j++)
          a[k][m1 + j - 1] = a[k][m1 + j] - x * a[w][m1 + j];
        a[k][m1 + l] = 0;
      }
    }
    // Row k − m1 is now final.
    if (k > m1) {
      x = a[k - m1][0];
      // Erratum I/6:determinant-underflow
      if (options.amended && d1.value !== 0) makeRoom(d1, d2, x);
      d1.value = d1.value * x;
      if (x === 0) {
        d2.value = 0;
        if (e === 1) a[k - m1][0] = norm * macheps;
        else fail();
      }
      scaledet();
    }
    if (a[k][0] < 0) r = -r;
    if (r > 0) c.value = c.value + 1;
  }

  // The last m1 pivots.
  for (let k: integer = n - m1 + 1; k <= n; k++) {
    x = a[k][0];
    // Erratum I/6:determinant-underflow
    if (options.amended && d1.value !== 0) makeRoom(d1, d2, x);
    d1.value = d1.value * x;
    if (x === 0) {
      d2.value = 0;
      if (e === 1) a[k][0] = norm * macheps;
      else fail();
    }
    scaledet();
  }
}

export default procedure(bandet2, {
  id: "I/6:bandet2",
  purpose: "Factors and determinant of a shifted band matrix, with a count of its eigenvalues",
  parameters: {
    ...band,
    ...factorisation,
    c: output("integer", "for a symmetric A, the number of eigenvalues above lambda"),
    m: output(
      "real[n, m1]",
      "for k = 2, …, n and i = m1, …, 1, m[k,i] times row k − i was taken from row k; set for i < k",
      { used: "m1 > 0" },
    ),
    int: output(
      "boolean[n, m1]",
      "whether those two rows were interchanged just before; set for i < k",
      { used: "m1 > 0" },
    ),
    fail: singular,
  },
  options: {
    amended:
      "includes the first pivot when m1 = 0, takes the norm of a zero matrix as 1, and keeps the determinant from underflowing",
  },
  amendment: "keeps-bits",
});
