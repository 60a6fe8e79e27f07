import { abs, inout, input, procedure, sqrt } from "../../algol/index.js";
import type { integer, Options, real, Vector } from "../../algol/index.js";

/** An arrival at the label `next QR transformation`, as `observe` sees it. */
export interface RationalStep {
  /** The number of the eigenvalue sought. */
  k: integer;
  /** The sum of the shifts, which rises towards that eigenvalue. */
  tot: real;
}

/**
 * II/6. Finds the m lowest eigenvalues of a symmetric tridiagonal matrix by QR steps without square
 * roots. Newton's correction is the shift, so the matrix stays positive definite.
 *
 * `d` is the diagonal, and b2[i] the square of the element that joins rows i - 1 and i. On return
 * d[1:m] holds the eigenvalues in ascending order, and b2[1:m] bounds on their errors, rounding
 * apart. The rest of both is lost.
 */
export function ratqr(
  n: integer,
  m: integer,
  posdef: boolean,
  dlam: real,
  eps: real,
  d: Vector,
  b2: Vector,
  options: Options<RationalStep> = {},
): void {
  let i: integer;
  let [e, err, q, qp, s]: real[] = [0, 0, 0, 0, 0];
  let delta: real;
  let p: real;

  // The first shift is Gershgorin's lower bound.
  b2[1] = 0;
  let tot: real = d[1];
  for (i = n; i >= 1; i--) {
    p = q;
    q = sqrt(b2[i]);
    e = d[i] - p - q;
    if (e < tot) tot = e;
  }
  if (posdef && tot < 0) tot = 0;
  else for (i = 1; i <= n; i++) d[i] = d[i] - tot;

  for (let k: integer = 1; k <= m; k++) {
    convergence: {
      nextQRTransformation: do {
        tot = tot + s;
        options.observe?.({ k, tot });
        delta = d[n] - s;
        i = n;
        e = abs(eps * tot);
        if (dlam < e) dlam = e;
        if (delta <= dlam) break convergence;
        e = b2[n] / delta;
        qp = delta + e;
        p = 1;
        for (i = n - 1; i >= k; i--) {
          q = d[i] - s - e;
          const r: real = q / qp;
          p = p * r + 1;
          const ep: real = e * r;
          d[i + 1] = qp + ep;
          delta = q - ep;
          if (delta <= dlam) break convergence;
          e = b2[i] / q;
          qp = delta + e;
          b2[i + 1] = qp * ep;
        }
        d[k] = qp;
        s = qp / p;
      } while (tot + s > tot);

      // The irregular end: the shifts have stalled, so the least diagonal element is taken.
      s = 0;
      i = k;
      delta = qp;
      for (let j: integer = k + 1; j <= n; j++) {
        if (d[j] < delta) {
          i = j;
          delta = d[j];
        }
      }
    }

    // Row and column i are deleted, and the rows above move down to free place k.
    if (i < n) b2[i + 1] = (b2[i] * e) / qp;
    for (let j: integer = i - 1; j >= k; j--) {
      d[j + 1] = d[j] - s;
      b2[j + 1] = b2[j];
    }
    d[k] = tot;
    b2[k] = err = err + abs(delta);
  }
}

export default procedure(ratqr, {
  id: "II/6:ratqr",
  purpose: "The lowest eigenvalues of a symmetric tridiagonal matrix, by rational QR steps",
  parameters: {
    n: input("integer", "the order of the matrix", { must: "n >= 1" }),
    m: input("integer", "how many eigenvalues are wanted", { must: "m >= 0 && m <= n" }),
    posdef: input("boolean", "whether the matrix is known to be positive definite"),
    dlam: input(
      "real",
      "the tolerance: eigenvalue k may be k × dlam too low. It is raised to eps times the shift, if it is less",
    ),
    eps: input("real", "the machine precision", { must: "eps >= 0" }),
    d: inout(
      "real[n]",
      "the diagonal; then the eigenvalues in d[1:m], ascending. The rest is lost",
    ),
    b2: inout(
      "real[n]",
      "b2[i] is the square of the element that joins rows i - 1 and i; then b2[1:m] bound the errors of d[1:m], rounding apart. The rest is lost",
      {
        reads: "i >= 2",
        must: "value >= 0",
        incidental: "diagnostic",
      },
    ),
  },
  options: { observe: "sees the total shift before each QR transformation" },
});
