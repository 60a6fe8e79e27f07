import {
  abs,
  element,
  exit,
  finite,
  halt,
  inout,
  input,
  omitted,
  output,
  procedure,
  ref,
} from "../../algol/index.js";
import type { integer, Label, Matrix, Options, real, Ref, Vector } from "../../algol/index.js";
import { innerprod } from "../I-02-refinement/innerprod.js";
import { isNegligible, nonzeroLength } from "./amendments.js";
import { cxInnerprod } from "./cx-innerprod.js";

/**
 * I/7. `unsymdet` for a complex matrix: PA = LU, and the determinant (detr + i deti) × 2^dete.
 *
 * Element (i, j) is a[i,2j-1] + i a[i,2j]. Moduli are compared by their squares, which must lie
 * within the machine's range. `int` first holds the squared lengths of the rows.
 */
export function compdet(
  n: integer,
  a: Matrix,
  detr: Ref<real>,
  deti: Ref<real>,
  dete: Ref<integer>,
  int: Vector,
  fail: Label = omitted,
  options: Options = {},
): void {
  const bound = ref<integer>();
  const [v, w, x, y] = [ref<real>(), ref<real>(), ref<real>(), ref<real>()];
  for (let i: integer = 1; i <= n; i++) {
    innerprod(1, 1, n + n, 0, 0, (j) => a[i][j], (j) => a[i][j], bound, element(int, i), w); // prettier-ignore
    if (!finite(int[i])) halt("overflow in the squares of a row");
    // Erratum I/7:zero-row
    if (options.amended) int[i] = nonzeroLength(int[i], n + n, a[i]);
  }
  detr.value = 1;
  deti.value = 0;
  dete.value = 0;
  for (let k: integer = 1; k <= n; k++) {
    // Column k of L, and the choice of pivot.
    let l: integer = k;
    let p: integer = k + k;
    let pp: integer = p - 1;
    let z: real = 0;
    for (let i: integer = k; i <= n; i++) {
      cxInnerprod(1, 1, k - 1, a[i][pp], a[i][p], (j) => a[i][j + j - 1], (j) => a[i][j + j], (j) => a[j][pp], (j) => a[j][p], bound, x, y); // prettier-ignore
      a[i][pp] = x.value;
      a[i][p] = y.value;
      x.value = (x.value ** 2 + y.value ** 2) / int[i];
      if (x.value > z) {
        z = x.value;
        l = i;
      }
    }
    let negligible = false;
    // Erratum I/7:complex-singular
    if (options.amended) negligible = isNegligible(z);
    if (l !== k) {
      detr.value = -detr.value;
      deti.value = -deti.value;
      for (let j: integer = n + n; j >= 1; j--) {
        z = a[k][j];
        a[k][j] = a[l][j];
        a[l][j] = z;
      }
      int[l] = int[k];
    }
    int[k] = l;

    // The determinant, scaled by its larger part w.
    x.value = a[k][pp];
    y.value = a[k][p];
    z = x.value ** 2 + y.value ** 2;
    if (!finite(z)) halt("overflow in the square of a pivot");
    w.value = x.value * detr.value - y.value * deti.value;
    deti.value = x.value * deti.value + y.value * detr.value;
    detr.value = w.value;
    if (abs(detr.value) < abs(deti.value)) w.value = deti.value;
    // Erratum I/7:complex-singular
    if (options.amended && negligible) w.value = 0;
    if (w.value === 0) {
      dete.value = 0;
      fail();
    }
    L1: while (abs(w.value) >= 1) {
      w.value = w.value * 0.0625;
      detr.value = detr.value * 0.0625;
      deti.value = deti.value * 0.0625;
      dete.value = dete.value + 4;
    }
    L2: while (abs(w.value) < 0.0625) {
      w.value = w.value * 16;
      detr.value = detr.value * 16;
      deti.value = deti.value * 16;
      dete.value = dete.value - 4;
    }

    // Row k of U.
    for (let j: integer = k + 1; j <= n; j++) {
      p = j + j;
      pp = p - 1;
      cxInnerprod(1, 1, k - 1, a[k][pp], a[k][p], (i) => a[k][i + i - 1], (i) => a[k][i + i], (i) => a[i][pp], (i) => a[i][p], bound, v, w); // prettier-ignore
      a[k][pp] = (v.value * x.value + w.value * y.value) / z;
      a[k][p] = (w.value * x.value - v.value * y.value) / z;
    }
  }
}

export default procedure(compdet, {
  id: "I/7:compdet",
  purpose: "Crout factors and determinant of a complex matrix",
  parameters: {
    n: input("integer", "the order of A", { must: "n >= 0" }),
    a: inout(
      "real[n, 2 * n]",
      "element (i, j) of A as a[i,2j-1] + i a[i,2j]; then the factors of PA = LU likewise: L on and below the diagonal, and U, whose diagonal is 1, above it",
    ),
    detr: output("real", "the determinant is (detr + i deti) × 2^dete"),
    deti: output("real", "its imaginary part; the larger of |detr| and |deti| is in [1/16, 1)"),
    dete: output("integer", "the determinant's exponent, a multiple of 4"),
    int: output("real[n]", "P: step k interchanged the whole of rows k and int[k]"),
    fail: exit("a is singular"),
  },
  options: {
    amended: "takes fail on a zero row, and on a pivot below 8 macheps times the length of its row",
  },
  amendment: "keeps-bits",
});
