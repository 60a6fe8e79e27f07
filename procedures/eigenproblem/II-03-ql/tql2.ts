import { abs, exit, halt, inout, input, omitted, procedure, sqrt } from "../../algol/index.js";
import type { integer, Label, Matrix, Options, real, Vector } from "../../algol/index.js";
import { isPHuge, shiftWithoutP } from "./amendments.js";
import { shiftAsRun } from "./as-run.js";
import type { QlIteration } from "./iteration.js";

/**
 * II/3. All eigenvalues and eigenvectors of a symmetric tridiagonal T, by the QL algorithm with
 * explicit shifts. The eigenvalues are those of `tql1`, bit for bit.
 *
 * `z` is multiplied by the rotations: the unit matrix gives the eigenvectors of T, and the Z of
 * `tred2` those of the full matrix. At `fail`, the values found so far are not yet in order.
 */
export function tql2(
  n: integer,
  macheps: real,
  d: Vector,
  e: Vector,
  z: Matrix,
  fail: Label = omitted,
  options: Options<QlIteration> = {},
): void {
  for (let i: integer = 2; i <= n; i++) e[i - 1] = e[i];
  e[n] = 0;
  let b: real = 0;
  let f: real = 0;
  for (let l: integer = 1; l <= n; l++) {
    let j: integer = 0;
    let h: real = macheps * (abs(d[l]) + abs(e[l]));
    if (b < h) b = h;
    // The block l..m ends at the first negligible element of the subdiagonal.
    let m: integer;
    cont: for (m = l; m <= n; m++) if (abs(e[m]) <= b) break cont;
    if (m > n) halt("overflow");
    root: {
      if (m === l) break root;
      nextit: do {
        if (j === 30) fail();
        j = j + 1;
        // Shift by the eigenvalue of the leading 2 × 2 block that is nearer to d[l].
        let g: real = d[l];
        let p: real;
        let r: real;
        // Erratum II/3:shift-overflow
        if (!(options.amended && isPHuge(l, macheps, d, e)) && !options.asRun) {
          p = (d[l + 1] - g) / (2 * e[l]);
          r = sqrt(p ** 2 + 1);
          d[l] = e[l] / (p < 0 ? p - r : p + r);
          h = g - d[l];
        } else if (options.asRun) h = shiftAsRun(l, d, e);
        else h = shiftWithoutP(l, d, e);
        for (let i: integer = l + 1; i <= n; i++) d[i] = d[i] - h;
        f = f + h;
        // One QL step, by rotations from the foot of the block upward.
        p = d[m];
        let c: real = 1;
        let s: real = 0;
        for (let i: integer = m - 1; i >= l; i--) {
          g = c * e[i];
          h = c * p;
          if (abs(p) >= abs(e[i])) {
            c = e[i] / p;
            r = sqrt(c ** 2 + 1);
            e[i + 1] = s * p * r;
            s = c / r;
            c = 1 / r;
          } else {
            c = p / e[i];
            r = sqrt(c ** 2 + 1);
            e[i + 1] = s * e[i] * r;
            s = 1 / r;
            c = c / r;
          }
          p = c * d[i] - s * g;
          d[i + 1] = h + s * (c * g + s * d[i]);
          for (let k: integer = 1; k <= n; k++) {
            h = z[k][i + 1];
            z[k][i + 1] = s * z[k][i] + c * h;
            z[k][i] = c * z[k][i] - s * h;
          }
        }
        e[l] = s * p;
        d[l] = c * p;
        options.observe?.({ l, j, f, d, e });
      } while (abs(e[l]) > b);
    }
    d[l] = d[l] + f;
  }
  // Selection sort, the vectors moving with their values.
  for (let i: integer = 1; i <= n; i++) {
    let k: integer = i;
    let p: real = d[i];
    for (let j: integer = i + 1; j <= n; j++) {
      if (d[j] < p) {
        k = j;
        p = d[j];
      }
    }
    if (k !== i) {
      d[k] = d[i];
      d[i] = p;
      for (let j: integer = 1; j <= n; j++) {
        p = z[j][i];
        z[j][i] = z[j][k];
        z[j][k] = p;
      }
    }
  }
}

export default procedure(tql2, {
  id: "II/3:tql2",
  purpose:
    "Eigenvalues and eigenvectors of a symmetric tridiagonal matrix, by QL with explicit shifts",
  parameters: {
    n: input("integer", "the order of T", { must: "n >= 1" }),
    macheps: input("real", "the machine precision", { must: "macheps >= 0" }),
    d: inout("real[n]", "the diagonal of T; then its eigenvalues, in ascending order"),
    e: inout(
      "real[n]",
      "its subdiagonal in e[2..n], where e[i] joins rows i - 1 and i; destroyed",
      {
        reads: "i > 1",
        incidental: "work space",
      },
    ),
    z: inout(
      "real[n, n]",
      "the unit matrix, or Z from tred2; then the orthonormal eigenvectors: column k belongs to d[k]",
    ),
    fail: exit("an eigenvalue needs more than 30 iterations"),
  },
  options: {
    asRun: "forms the shift as the program behind the printed tables did",
    amended: "forms the shift without p² where p is huge",
    observe: "sees the matrix after each iteration",
  },
  amendment: "keeps-bits",
});
