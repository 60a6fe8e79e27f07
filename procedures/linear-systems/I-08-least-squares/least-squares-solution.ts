import {
  abs,
  exit,
  finite,
  halt,
  input,
  integerVector,
  matrix,
  omitted,
  output,
  procedure,
  sqrt,
  vector,
} from "../../algol/index.js";
import type { integer, Label, Matrix, Options, real, Vector } from "../../algol/index.js";
import { dependent, harmless } from "../amendments.js";
import { stallGuard } from "../guards.js";
import { accumulatedProduct } from "./as-run.js";

/**
 * I/8. For each column of B, finds the x that minimises ‖b − Ax‖, where A is m × n and of rank n.
 * It uses Householder reflections with column pivoting, then iterative refinement.
 *
 * `a` and `b` are kept. If `singular` is taken for one column of B, the solutions for the columns
 * before it are already in `x`.
 */
export function leastSquaresSolution(
  a: Matrix,
  x: Matrix,
  b: Matrix,
  m: integer,
  n: integer,
  p: integer,
  eta: real,
  singular: Label = omitted,
  options: Options = {},
): void {
  /** c plus the sum of a × b for i from m to n. The bound variable is the argument of a and b. */
  function innerProduct(
    m: integer,
    n: integer,
    a: (i: integer) => real,
    b: (i: integer) => real,
    c: real,
  ): real {
    if (options.asRun) return accumulatedProduct(m, n, a, b, c);
    for (let i: integer = m; i <= n; i++) c = c + a(i) * b(i);
    return c;
  }

  /** Leaves R above the diagonal of qr and in alpha, and the reflections on and below it. */
  function decompose(
    m: integer,
    n: integer,
    qr: Matrix,
    alpha: Vector,
    pivot: Vector<integer>,
    singular: Label,
  ): void {
    const [y, sum] = [vector(n), vector(n)];
    for (let j: integer = 1; j <= n; j++) {
      sum[j] = innerProduct(1, m, (i) => qr[i][j], (i) => qr[i][j], 0); // prettier-ignore
      pivot[j] = j;
    }
    for (let k: integer = 1; k <= n; k++) {
      // The longest of the remaining columns comes next.
      let sigma: real = sum[k];
      let jbar: integer = k;
      for (let j: integer = k + 1; j <= n; j++) {
        if (sigma < sum[j]) {
          sigma = sum[j];
          jbar = j;
        }
      }
      if (jbar !== k) {
        const i: integer = pivot[k];
        pivot[k] = pivot[jbar];
        pivot[jbar] = i;
        sum[jbar] = sum[k];
        sum[k] = sigma;
        for (let i: integer = 1; i <= m; i++) {
          sigma = qr[i][k];
          qr[i][k] = qr[i][jbar];
          qr[i][jbar] = sigma;
        }
      }
      sigma = innerProduct(k, m, (i) => qr[i][k], (i) => qr[i][k], 0); // prettier-ignore
      if (sigma === 0) singular();
      const qrkk: real = qr[k][k];
      const alphak: real = (alpha[k] = qrkk < 0 ? sqrt(sigma) : -sqrt(sigma));
      if (!finite(sigma - qrkk * alphak)) halt("overflow in a column's sum of squares");
      // Erratum I/8:rank-unnoticed
      if (options.amended && dependent(abs(alphak), a, m, pivot[k], eta)) singular();
      const beta: real = 1 / (sigma - qrkk * alphak);
      qr[k][k] = qrkk - alphak;
      for (let j: integer = k + 1; j <= n; j++) {
        y[j] = beta * innerProduct(k, m, (i) => qr[i][k], (i) => qr[i][j], 0); // prettier-ignore
      }
      for (let j: integer = k + 1; j <= n; j++) {
        for (let i: integer = k; i <= m; i++) qr[i][j] = qr[i][j] - qr[i][k] * y[j];
        sum[j] = sum[j] - qr[k][j] ** 2;
      }
    }
  }

  /** Reflects the right-hand side r, which is lost, and substitutes back into y. */
  function solve(
    m: integer,
    n: integer,
    qr: Matrix,
    alpha: Vector,
    pivot: Vector<integer>,
    r: Vector,
    y: Vector,
  ): void {
    const z = vector(n);
    for (let j: integer = 1; j <= n; j++) {
      const gamma: real = innerProduct(j, m, (i) => qr[i][j], (i) => r[i], 0) / (alpha[j] * qr[j][j]); // prettier-ignore
      for (let i: integer = j; i <= m; i++) r[i] = r[i] + gamma * qr[i][j];
    }
    z[n] = r[n] / alpha[n];
    for (let i: integer = n - 1; i >= 1; i--) {
      z[i] = -(innerProduct(i + 1, n, (j) => qr[i][j], (j) => z[j], -r[i]) / alpha[i]); // prettier-ignore
    }
    for (let i: integer = 1; i <= n; i++) y[pivot[i]] = z[i];
  }

  const qr = matrix(m, n);
  const [alpha, e, y, r] = [vector(n), vector(n), vector(n), vector(m)];
  const pivot = integerVector(n);
  for (let j: integer = 1; j <= n; j++) for (let i: integer = 1; i <= m; i++) qr[i][j] = a[i][j];
  decompose(m, n, qr, alpha, pivot, singular);
  const eta2: real = eta ** 2;
  for (let k: integer = 1; k <= p; k++) {
    // A first solution y, and a first correction e, which must be at most a quarter as long.
    for (let i: integer = 1; i <= m; i++) r[i] = b[i][k];
    solve(m, n, qr, alpha, pivot, r, y);
    for (let i: integer = 1; i <= m; i++) {
      r[i] = -innerProduct(1, n, (j) => a[i][j], (j) => y[j], -b[i][k]); // prettier-ignore
    }
    solve(m, n, qr, alpha, pivot, r, e);
    let normy0: real = 0;
    let norme1: real = 0;
    for (let i: integer = 1; i <= n; i++) {
      normy0 = normy0 + y[i] ** 2;
      norme1 = norme1 + e[i] ** 2;
    }
    if (norme1 > 0.0625 * normy0) {
      // Erratum I/8:false-singular
      if (!(options.amended && harmless(norme1, a, m, n, (i) => b[i][k], eta))) singular();
    }
    if (!finite(norme1)) halt("overflow in the norm of a correction");

    // Corrections are added until one is negligible, or the next has not shrunk to a quarter.
    const stalled = stallGuard("improve");
    store: {
      improve: for (;;) {
        for (let i: integer = 1; i <= n; i++) y[i] = y[i] + e[i];
        if (norme1 < eta2 * normy0) break store;
        // Erratum I/8:zero-solution
        if (options.amended && norme1 === 0) break store;
        for (let i: integer = 1; i <= m; i++) {
          r[i] = -innerProduct(1, n, (j) => a[i][j], (j) => y[j], -b[i][k]); // prettier-ignore
        }
        solve(m, n, qr, alpha, pivot, r, e);
        const norme0: real = norme1;
        norme1 = 0;
        for (let i: integer = 1; i <= n; i++) norme1 = norme1 + e[i] ** 2;
        if (norme0 === 0 && norme1 === 0) stalled();
        if (norme1 <= 0.0625 * norme0) continue improve;
        break;
      }
    }
    for (let i: integer = 1; i <= n; i++) x[i][k] = y[i];
  }
}

export default procedure(leastSquaresSolution, {
  id: "I/8:leastSquaresSolution",
  purpose: "Least squares solutions by Householder reflections, with refinement",
  parameters: {
    a: input("real[m, n]", "the matrix A, of rank n"),
    x: output("real[n, p]", "the solutions"),
    b: input("real[m, p]", "the right-hand sides, by columns"),
    m: input("integer", "the number of equations; with fewer than n, singular is taken", {
      must: "m >= 1",
    }),
    n: input("integer", "the number of unknowns", { must: "n >= 1" }),
    p: input("integer", "the number of right-hand sides", { must: "p >= 0" }),
    eta: input("real", "the machine precision", { must: "eta >= 0" }),
    singular: exit("the columns of a are dependent, or too nearly so for this precision"),
  },
  options: {
    asRun: "accumulates every inner product in double length, as the book advises",
    amended:
      "accepts a solution that is zero or mere noise, and takes singular for a column that is dependent to working accuracy",
  },
  amendment: "keeps-bits",
});
