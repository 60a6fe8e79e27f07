import {
  abs,
  exit,
  finite,
  halt,
  inout,
  input,
  omitted,
  output,
  procedure,
  ref,
  sqrt,
} from "../../algol/index.js";
import type { integer, Label, Matrix, Options, real, Ref, Vector } from "../../algol/index.js";
import { innerprod } from "../I-02-refinement/innerprod.js";
import { makeRoom } from "../amendments.js";
import { requireScalable } from "../guards.js";
import { weightOf } from "./amendments.js";

/**
 * I/7. Crout's factorisation PA = LU, and the determinant d1 × 2^d2. Each pivot is the largest
 * relative to the length of its row of A.
 *
 * L overwrites `a` on and below the diagonal, and U, whose diagonal is 1, above it. Step k
 * interchanges rows k and int[k]. `int` is a real array: it first holds the rows' weights.
 */
export function unsymdet(
  n: integer,
  eps: real,
  a: Matrix,
  d1: Ref<real>,
  d2: Ref<integer>,
  int: Vector,
  fail: Label = omitted,
  options: Options = {},
): void {
  const bound = ref<integer>();
  const [y, yy] = [ref<real>(), ref<real>()];
  for (let i: integer = 1; i <= n; i++) {
    // Erratum I/7:zero-row
    // Erratum I/7:row-squares
    if (options.amended) {
      int[i] = weightOf(n, a[i]);
      continue;
    }
    innerprod(1, 1, n, 0, 0, (j) => a[i][j], (j) => a[i][j], bound, y, yy); // prettier-ignore
    if (!finite(y.value)) halt("overflow in the squares of a row");
    int[i] = 1 / sqrt(y.value);
  }
  d1.value = 1;
  d2.value = 0;
  for (let k: integer = 1; k <= n; k++) {
    // Column k of L, and the choice of pivot.
    let l: integer = k;
    let x: real = 0;
    for (let i: integer = k; i <= n; i++) {
      innerprod(1, 1, k - 1, -a[i][k], 0, (j) => a[i][j], (j) => a[j][k], bound, y, yy); // prettier-ignore
      a[i][k] = -y.value;
      y.value = abs(y.value * int[i]);
      if (y.value > x) {
        x = y.value;
        l = i;
      }
    }
    if (l !== k) {
      d1.value = -d1.value;
      for (let j: integer = 1; j <= n; j++) {
        y.value = a[k][j];
        a[k][j] = a[l][j];
        a[l][j] = y.value;
      }
      int[l] = int[k];
    }
    int[k] = l;

    // Erratum I/7:row-squares
    if (options.amended) makeRoom(d1, d2, a[k][k]);
    d1.value = d1.value * a[k][k];
    if (x < 8 * eps) fail();
    // Erratum I/7:zero-eps
    if (options.amended && a[k][k] === 0) fail();
    requireScalable(d1.value);
    L1: while (abs(d1.value) >= 1) {
      d1.value = d1.value * 0.0625;
      d2.value = d2.value + 4;
    }
    L2: while (abs(d1.value) < 0.0625) {
      d1.value = d1.value * 16;
      d2.value = d2.value - 4;
    }

    // Row k of U.
    x = -(1 / a[k][k]);
    for (let j: integer = k + 1; j <= n; j++) {
      innerprod(1, 1, k - 1, -a[k][j], 0, (i) => a[k][i], (i) => a[i][j], bound, y, yy); // prettier-ignore
      a[k][j] = x * y.value;
    }
  }
}

export default procedure(unsymdet, {
  id: "I/7:unsymdet",
  purpose: "Crout factors and determinant of a real matrix",
  parameters: {
    n: input("integer", "the order of A", { must: "n >= 0" }),
    eps: input("real", "the machine precision", { must: "eps >= 0" }),
    a: inout(
      "real[n, n]",
      "A; then the factors of PA = LU: L on and below the diagonal, and U, whose diagonal is 1, above it",
    ),
    d1: output("real", "the determinant is d1 × 2^d2, with 1/16 ≤ |d1| < 1"),
    d2: output("integer", "the determinant's exponent, a multiple of 4"),
    int: output("real[n]", "P: step k interchanged the whole of rows k and int[k]"),
    fail: exit("a is singular or nearly so: a pivot is below 8 eps times the length of its row"),
  },
  options: {
    amended:
      "takes fail on a zero row, and on a zero pivot if eps = 0; keeps the rows' squares and the determinant in range",
  },
  amendment: "keeps-bits",
});
