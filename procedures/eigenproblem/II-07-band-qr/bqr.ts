import { abs, exit, inout, input, matrix, omitted, procedure, scale } from "../../algol/index.js";
import { sqrt, vector } from "../../algol/index.js";
import type { integer, Label, Matrix, Options, real, Ref } from "../../algol/index.js";
import { isNegligible, normalise, strongestShift } from "./amendments.js";

/** The state at each test for convergence, as `observe` sees it. */
export interface BandStep {
  /** The number of QR transformations made so far. */
  its: integer;
  /** The sum of the moduli of the last column, diagonal apart. */
  f: real;
}

/**
 * II/7. Finds one eigenvalue of the symmetric band matrix A + tI, as a rule the one nearest to t,
 * by QR steps with explicit shifts.
 *
 * a[i,k] is element (i, i + k) of A. On return t is the eigenvalue, A + tI is similar to what it
 * was, and the last row and column of A are zero: call again with n - 1 and the same a, t and r for
 * the next. After `fail` the same n may be tried again.
 */
export function bqr(
  n: integer,
  m: integer,
  tol: real,
  a: Matrix,
  t: Ref<real>,
  r: Ref<real>,
  fail: Label = omitted,
  options: Options<BandStep> = {},
): void {
  if (m >= n) m = n - 1;
  // The book's b[-m:2m], u[0:m, -m:m] and h[-m:m]. Its u[k,j] is u[1 + k][m + j].
  const b = vector(3 * m + 1, { first: 0 });
  const u = matrix(m + 1, 2 * m + 1, { first: 0 });
  const h = vector(2 * m + 1, { first: 0 });
  let f: real;
  let g: real;
  let l: integer;

  for (let i: integer = n + 1 - m; i <= n; i++) {
    for (let k: integer = n + 1 - i; k <= m; k++) a[i][k] = 0;
  }
  let its: integer = 0;
  let s: real = 0;
  for (let k: integer = 1; k <= m; k++) s = s + abs(a[n - k][k]);
  if (s > r.value) r.value = s;

  convergence: testForConvergence: for (;;) {
    g = a[n][0];
    f = 0;
    for (let k: integer = 1; k <= m; k++) f = f + abs(a[n - k][k]);
    options.observe?.({ its, f });
    if (r.value + f <= r.value) break convergence;
    // Erratum II/7:rounding-to-odd
    if (options.amended && isNegligible(f, r.value)) break convergence;
    if (its === 30) fail();
    its = its + 1;

    // Once the last column has shrunk, the shift is a root of the last 2 × 2 block.
    if (f <= 0.25 * r.value || its >= 5) {
      // Erratum II/7:stalled-shift
      // Erratum II/7:shift-overflow
      if (!options.amended) {
        f = a[n - 1][1];
        if (f !== 0) {
          const q: real = (a[n - 1][0] - g) / (2 * f);
          s = sqrt(q * q + 1);
          g = g - f / (q < 0 ? q - s : q + s);
        }
      } else g = strongestShift(n, m, a);
      t.value = t.value + g;
      for (let i: integer = 1; i <= n; i++) a[i][0] = a[i][0] - g;
    }

    for (let k: integer = -m; k <= m; k++) h[m + k] = 0;
    for (let i: integer = 1 - m; i <= n; i++) {
      update: {
        contin: {
          if (i + m > n) break contin;

          // Column i + m, with the earlier reflections applied from the left.
          l = i > 0 ? 0 : 1 - i;
          for (let k: integer = -m; k <= -1; k++) b[m + k] = 0;
          for (let k: integer = l; k <= m; k++) b[m + k] = a[i + k][m - k];
          for (let k: integer = 1; k <= m; k++) b[m + k + m] = a[i + m][k];
          for (let j: integer = -m; j <= m - 1; j++) {
            if (h[m + j] !== 0) {
              f = 0;
              for (let k: integer = 0; k <= m; k++) f = f + u[1 + k][m + j] * b[m + k + j];
              f = f / h[m + j];
              for (let k: integer = 0; k <= m; k++) {
                b[m + k + j] = b[m + k + j] - u[1 + k][m + j] * f;
              }
            }
          }

          // Its own reflection, which makes it a column of R.
          let power: integer = 0;
          // Erratum II/7:tiny-matrix
          if (options.amended) power = normalise(b, m + m, m + 2 * m);
          f = b[m + m];
          s = 0;
          for (let k: integer = 1; k <= m; k++) s = s + b[m + k + m] ** 2;
          if (s <= tol) h[m + m] = 0;
          else {
            s = s + f * f;
            b[m + m] = g = f < 0 ? sqrt(s) : -sqrt(s);
            h[m + m] = s - f * g;
            u[1][m + m] = f - g;
            for (let k: integer = 1; k <= m; k++) u[1 + k][m + m] = b[m + k + m];
          }
          // Erratum II/7:tiny-matrix
          if (options.amended) b[m + m] = scale(b[m + m], power);
          for (let k: integer = l; k <= m; k++) a[i + k][m - k] = b[m + k];
          if (i <= 0) break update;
        }

        // Row i of R, with the reflections applied from the right, is column i of the new A.
        for (let k: integer = 0; k <= m; k++) {
          b[m - k] = 0;
          b[m + k] = a[i][k];
        }
        for (let j: integer = -m; j <= 0; j++) {
          if (h[m + j] !== 0) {
            f = 0;
            for (let k: integer = 0; k <= m; k++) f = f + u[1 + k][m + j] * b[m + k + j];
            f = f / h[m + j];
            for (let k: integer = 0; k <= m; k++) b[m + k + j] = b[m + k + j] - u[1 + k][m + j] * f;
          }
        }
        l = m < i ? m : i - 1;
        for (let k: integer = 0; k <= l; k++) a[i - k][k] = b[m - k];
      }
      for (let j: integer = 1 - m; j <= m; j++) {
        h[m + j - 1] = h[m + j];
        for (let k: integer = 0; k <= m; k++) u[1 + k][m + j - 1] = u[1 + k][m + j];
      }
    }
  }

  // convergence: the last diagonal element goes into t.
  t.value = t.value + g;
  for (let i: integer = 1; i <= n; i++) a[i][0] = a[i][0] - g;
  for (let k: integer = 0; k <= m; k++) a[n - k][k] = 0;
}

export default procedure(bqr, {
  id: "II/7:bqr",
  purpose: "One eigenvalue of a symmetric band matrix, by QR steps",
  parameters: {
    n: input("integer", "the order of A", { must: "n >= 1" }),
    m: input("integer", "the number of diagonals above the main one", { must: "m >= 0" }),
    tol: input("real", "the least positive real, divided by the machine precision", {
      must: "tol >= 0",
    }),
    a: inout(
      "real[n, 0:m]",
      "a[i,k] is element (i, i + k) of A; then of a new A, with A + tI similar to what it was, and with its last row and column zero",
      {
        reads: "i + j <= n",
      },
    ),
    t: inout("real", "the shift already taken from A; then an eigenvalue of A + tI"),
    r: inout(
      "real",
      "the size beside which a column is negligible: 0 on the first call. It is raised to the sum of the moduli above the diagonal in the last column of A, if it is less",
    ),
    fail: exit("30 transformations have not isolated an eigenvalue"),
  },
  options: {
    amended:
      "takes the shift from the row most strongly tied to the last, scales each reflection, and tests for negligible elements with macheps",
    observe: "sees the iteration count at each test for convergence",
  },
  amendment: "changes-bits",
});
