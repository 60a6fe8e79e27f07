import { abs, exit, halt, inout, input, omitted, procedure, sqrt } from "../../algol/index.js";
import type { integer, Label, Options, real, Vector } from "../../algol/index.js";
import { isPHuge, shiftWithoutP } from "./amendments.js";
import { shiftAsRun } from "./as-run.js";
import type { QlIteration } from "./iteration.js";

/**
 * II/3. All eigenvalues of a symmetric tridiagonal T, by the QL algorithm with explicit shifts.
 *
 * The shifts are taken from the diagonal and summed in f, so a graded matrix keeps its small
 * eigenvalues only if its large elements come last.
 */
export function tql1(
  n: integer,
  macheps: real,
  d: Vector,
  e: Vector,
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
    cont1: for (m = l; m <= n; m++) if (abs(e[m]) <= b) break cont1;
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
        }
        e[l] = s * p;
        d[l] = c * p;
        options.observe?.({ l, j, f, d, e });
      } while (abs(e[l]) > b);
    }
    const p: real = d[l] + f;
    // Insert it among the eigenvalues already found.
    let i: integer;
    cont2: for (i = l; i >= 2; i--) {
      if (p < d[i - 1]) d[i] = d[i - 1];
      else break cont2;
    }
    d[i] = p;
  }
}

export default procedure(tql1, {
  id: "II/3:tql1",
  purpose: "Eigenvalues of a symmetric tridiagonal matrix, by QL with explicit shifts",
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
    fail: exit("an eigenvalue needs more than 30 iterations"),
  },
  options: {
    asRun: "forms the shift as the program behind the printed tables did",
    amended: "forms the shift without p² where p is huge",
    observe: "sees the matrix after each iteration",
  },
  amendment: "keeps-bits",
});
