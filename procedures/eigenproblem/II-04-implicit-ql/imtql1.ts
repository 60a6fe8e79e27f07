import { abs, exit, inout, input, omitted, procedure, sqrt } from "../../algol/index.js";
import type { integer, Label, Options, real, Vector } from "../../algol/index.js";
import { splitByNorm, STALLED } from "./amendments.js";

/**
 * II/4. All eigenvalues of a symmetric tridiagonal T, by the QL algorithm with implicit shifts.
 *
 * A shift only sets the first rotation and is never taken from the diagonal, so a graded matrix
 * keeps its small eigenvalues whichever way round it is given.
 */
export function imtql1(
  n: integer,
  macheps: real,
  d: Vector,
  e: Vector,
  fail: Label = omitted,
  options: Options = {},
): void {
  for (let i: integer = 2; i <= n; i++) e[i - 1] = e[i];
  e[n] = 0.0;
  const k: integer = n - 1;
  for (let j: integer = 1; j <= n; j++) {
    let its: integer = 0;
    let u: real;
    test: for (;;) {
      // Erratum II/4:stall
      if (options.amended && its >= STALLED) splitByNorm(j, n, macheps, d, e);
      // The block j..m ends at the first negligible element of the subdiagonal, or at n.
      let m: integer;
      cont1: for (m = j; m <= k; m++) {
        if (abs(e[m]) <= macheps * (abs(d[m]) + abs(d[m + 1]))) break cont1;
      }
      u = d[j];
      if (m === j) break test;
      if (its === 30) fail();
      its = its + 1;
      // q is d[m] less the eigenvalue of the leading 2 × 2 block that is nearer to d[j].
      let q: real = (d[j + 1] - u) / (2 * e[j]);
      let t: real = sqrt(1 + q ** 2);
      q = d[m] - u + e[j] / (q < 0.0 ? q - t : q + t);
      u = 0.0;
      let s: real = 1;
      let c: real = 1;
      // The first rotation makes a bulge p, and the others chase it to the top.
      for (let i: integer = m - 1; i >= j; i--) {
        const p: real = s * e[i];
        const h: real = c * e[i];
        // Erratum II/4:zero-rotation
        if (!(options.amended && p === 0 && q === 0)) {
          if (abs(p) >= abs(q)) {
            c = q / p;
            t = sqrt(c ** 2 + 1.0);
            e[i + 1] = p * t;
            s = 1.0 / t;
            c = c * s;
          } else {
            s = p / q;
            t = sqrt(s ** 2 + 1.0);
            e[i + 1] = q * t;
            c = 1.0 / t;
            s = s * c;
          }
        } else {
          e[i + 1] = s = 0;
          c = 1;
        }
        q = d[i + 1] - u;
        t = (d[i] - q) * s + 2.0 * c * h;
        u = s * t;
        d[i + 1] = q + u;
        q = c * t - h;
      }
      d[j] = d[j] - u;
      e[j] = q;
      e[m] = 0.0;
    }
    // Insert it among the eigenvalues already found.
    let i: integer;
    cont2: for (i = j; i >= 2; i--) {
      if (u < d[i - 1]) d[i] = d[i - 1];
      else break cont2;
    }
    d[i] = u;
  }
}

export default procedure(imtql1, {
  id: "II/4:imtql1",
  purpose: "Eigenvalues of a symmetric tridiagonal matrix, by QL with implicit shifts",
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
    amended:
      "survives an underflow of the bulge: no rotation for 0/0, and a split by the norm after 10 iterations",
  },
  amendment: "keeps-bits",
});
