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
  sqrt,
} from "../../algol/index.js";
import type { integer, Label, Matrix, Options, real, Vector } from "../../algol/index.js";
import { hessenbergNorm, isStalledOnRealShifts, nearerShiftTwice } from "./amendments.js";
import { reprieve, splitByNorm } from "./amendments.js";
import { firstColumnAsRun, shiftsAsRun } from "./as-run.js";

/** One double step of `hqr`, as `observe` sees it. */
export interface HqrIteration {
  /** The number of steps so far, for all roots together. */
  iteration: integer;
  /** The order that is still active. */
  n: integer;
  /** h[2,1], h[3,2], … for the original order. */
  subdiagonal: real[];
}

/**
 * II/14. All eigenvalues of a real upper Hessenberg matrix, by Francis's double QR step.
 *
 * `h` is destroyed; what lies below its subdiagonal is ignored, so it can come straight from a
 * reduction of II/13. Roots split off at the bottom, singly or in pairs, while n counts down.
 * Every tenth iteration for one root takes exceptional shifts, and `t` sums what those have
 * taken off the diagonal.
 */
export function hqr(
  n: integer,
  macheps: real,
  h: Matrix,
  wr: Vector,
  wi: Vector,
  cnt: Vector<integer>,
  fail: Label = omitted,
  options: Options<HqrIteration> = {},
): void {
  const order: integer = n;
  let iteration: integer = 0;
  let p: real = 0;
  let q: real = 0;
  let r: real = 0;
  let s: real = 0;
  let z: real = 0;
  let w: real, x: real, y: real;
  let t: real = 0;
  let norm: real = 0;
  let setBack: integer = 0;
  let shifts: real[] = [];
  // Erratum II/14:zero-neighbours
  if (options.amended) norm = hessenbergNorm(1, n, h);

  fin: nextw: for (;;) {
    if (n === 0) break fin;
    let its: integer = 0;
    const na: integer = n - 1;
    nextit: for (;;) {
      // Look for a negligible subdiagonal element. The active block is rows l to n.
      let l: integer;
      cont1: for (l = n; l >= 2; l--) {
        if (abs(h[l][l - 1]) <= macheps * (abs(h[l - 1][l - 1]) + abs(h[l][l]))) break cont1;
      }
      // Erratum II/14:zero-neighbours
      // Erratum II/14:stalled-shift
      if (options.amended) l = splitByNorm(l, n, its, macheps, norm, h);
      x = h[n][n];
      onew: if (l === n) {
        wr[n] = x + t;
        wi[n] = 0;
        cnt[n] = its;
        n = na;
        continue nextw;
      }
      y = h[na][na];
      w = h[n][na] * h[na][n];
      if (l === na) break nextit;
      // Erratum II/14:stalled-shift
      if (options.amended) {
        setBack = reprieve(its);
        its = its - setBack;
      }
      if (its === 30) fail();

      // The shifts are the roots of (λ - x)(λ - y) = w.
      if (!options.asRun) {
        if (its === 10 || its === 20) {
          t = t + x;
          for (let i: integer = 1; i <= n; i++) h[i][i] = h[i][i] - x;
          s = abs(h[n][na]) + abs(h[na][n - 2]);
          x = y = 0.75 * s;
          w = -(0.4375 * s ** 2);
        }
      }
      // Erratum II/14:stalled-shift
      if (options.amended) {
        its = its + setBack;
        if (isStalledOnRealShifts(its, x, y, w)) [x, y, w] = nearerShiftTwice(x, y, w);
      }
      if (options.asRun) shifts = shiftsAsRun(its, n, x, y, w, h);
      its = its + 1;

      // (p, q, r) is the first column of the double step. It may start at a row m below l, if two
      // small subdiagonal elements meet there.
      let m: integer;
      cont2: for (m = n - 2; m >= l; m--) {
        z = h[m][m];
        if (!options.asRun) {
          r = x - z;
          s = y - z;
          p = (r * s - w) / h[m + 1][m] + h[m][m + 1];
          q = h[m + 1][m + 1] - z - r - s;
          r = h[m + 2][m + 1];
        } else [p, q, r] = firstColumnAsRun(m, shifts, h);
        s = abs(p) + abs(q) + abs(r);
        if (!finite(s)) halt("overflow in the first column of the double step");
        p = p / s;
        q = q / s;
        r = r / s;
        if (m === l) break cont2;
        if (
          abs(h[m][m - 1]) * (abs(q) + abs(r)) <=
          macheps * abs(p) * (abs(h[m - 1][m - 1]) + abs(z) + abs(h[m + 1][m + 1]))
        )
          break cont2;
      }
      for (let i: integer = m + 2; i <= n; i++) h[i][i - 2] = 0;
      for (let i: integer = m + 3; i <= n; i++) h[i][i - 3] = 0;

      // The double step: each reflection in rows k to k + 2 moves the bulge down by one.
      cont3: for (let k: integer = m; k <= na; k++) {
        const notlast = k !== na;
        if (k !== m) {
          p = h[k][k - 1];
          q = h[k + 1][k - 1];
          r = notlast ? h[k + 2][k - 1] : 0;
          x = abs(p) + abs(q) + abs(r);
          if (x === 0) continue cont3;
          p = p / x;
          q = q / x;
          r = r / x;
        }
        s = sqrt(p ** 2 + q ** 2 + r ** 2);
        if (p < 0) s = -s;
        if (k !== m) h[k][k - 1] = -(s * x);
        else if (l !== m) h[k][k - 1] = -h[k][k - 1];
        p = p + s;
        x = p / s;
        y = q / s;
        z = r / s;
        q = q / p;
        r = r / p;
        for (let j: integer = k; j <= n; j++) {
          p = h[k][j] + q * h[k + 1][j];
          if (notlast) {
            p = p + r * h[k + 2][j];
            h[k + 2][j] = h[k + 2][j] - p * z;
          }
          h[k + 1][j] = h[k + 1][j] - p * y;
          h[k][j] = h[k][j] - p * x;
        }
        const j: integer = k + 3 < n ? k + 3 : n;
        for (let i: integer = l; i <= j; i++) {
          p = x * h[i][k] + y * h[i][k + 1];
          if (notlast) {
            p = p + z * h[i][k + 2];
            h[i][k + 2] = h[i][k + 2] - p * r;
          }
          h[i][k + 1] = h[i][k + 1] - p * q;
          h[i][k] = h[i][k] - p;
        }
      }

      iteration = iteration + 1;
      options.observe?.({ iteration, n, subdiagonal: subdiagonalOf(order, h) });
    }

    twow: {
      p = (y - x) / 2;
      q = p ** 2 + w;
      y = sqrt(abs(q));
      cnt[n] = -its;
      cnt[na] = its;
      x = x + t;
      if (q > 0) {
        if (p < 0) y = -y;
        y = p + y;
        wr[na] = x + y;
        wr[n] = x - w / y;
        wi[na] = wi[n] = 0;
      } else {
        wr[na] = wr[n] = x + p;
        wi[na] = y;
        wi[n] = -y;
      }
      n = n - 2;
    }
  }
}

function subdiagonalOf(n: integer, h: Matrix): real[] {
  const elements: real[] = [];
  for (let i: integer = 2; i <= n; i++) elements.push(h[i][i - 1]);
  return elements;
}

export default procedure(hqr, {
  id: "II/14:hqr",
  purpose: "Eigenvalues of a real Hessenberg matrix, by the double QR step",
  parameters: {
    n: input("integer", "the order of H", { must: "n >= 0" }),
    macheps: input("real", "the machine precision", { must: "macheps >= 0" }),
    h: inout("real[n, n]", "H; destroyed", { reads: "j >= i - 1", incidental: "work space" }),
    wr: output("real[n]", "the real parts of the eigenvalues"),
    wi: output("real[n]", "their imaginary parts; of a conjugate pair, the positive one is first"),
    cnt: output("integer[n]", "the iterations for each root; negated for the second of a pair", {
      incidental: "diagnostic",
    }),
    fail: exit("a root has not been found in 30 iterations (300 if amended)"),
  },
  options: {
    asRun:
      "forms the first column from the sum and product of the shifts, and never shifts the diagonal",
    amended:
      "tests a subdiagonal element against the norm where its neighbours are zero; after 30 iterations always does, and takes one real shift twice",
    observe: "sees the subdiagonal after each iteration",
  },
  amendment: "changes-bits",
});
