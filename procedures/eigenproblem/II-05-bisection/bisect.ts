import { abs, halt, inout, input, output, procedure, vector } from "../../algol/index.js";
import type { integer, Options, real, Ref, Vector } from "../../algol/index.js";
import { raisedPivot } from "./amendments.js";

/**
 * II/5. Eigenvalues m1 to m2, counted from the smallest, of a symmetric tridiagonal matrix, by
 * bisection on the count of negative pivots of T − xI.
 *
 * They are found from the top down. What each count shows about the eigenvalues still to come is
 * kept: lower bounds in `wu`, and upper bounds in `x` itself.
 */
export function bisect(
  c: Vector,
  b: Vector,
  beta: Vector,
  n: integer,
  m1: integer,
  m2: integer,
  eps1: real,
  relfeh: real,
  eps2: Ref<real>,
  z: Ref<integer>,
  x: Vector,
  options: Options = {},
): void {
  // Gerschgorin's discs enclose all the eigenvalues.
  beta[1] = b[1] = 0;
  let xmin: real = c[n] - abs(b[n]);
  let xmax: real = c[n] + abs(b[n]);
  for (let i: integer = n - 1; i >= 1; i--) {
    const h: real = abs(b[i]) + abs(b[i + 1]);
    if (c[i] + h > xmax) xmax = c[i] + h;
    if (c[i] - h < xmin) xmin = c[i] - h;
  }
  eps2.value = relfeh * (xmin + xmax > 0 ? xmax : -xmin);
  if (eps1 <= 0) eps1 = eps2.value;
  eps2.value = 0.5 * eps1 + 7 * eps2.value;

  const wu = vector(n);
  let x0: real = xmax;
  for (let i: integer = m1; i <= m2; i++) {
    x[i] = xmax;
    wu[i] = xmin;
  }
  z.value = 0;
  for (let k: integer = m2; k >= m1; k--) {
    let xu: real = xmin;
    contin: for (let i: integer = k; i >= m1; i--) {
      if (xu < wu[i]) {
        xu = wu[i];
        break contin;
      }
    }
    if (x0 > x[k]) x0 = x[k];
    while (x0 - xu > 2 * relfeh * (abs(xu) + abs(x0)) + eps1) {
      const x1: real = (xu + x0) / 2;
      z.value = z.value + 1;
      // a counts the eigenvalues below x1.
      let a: integer = 0;
      let q: real = 1;
      for (let i: integer = 1; i <= n; i++) {
        // Erratum II/5:pivot-overflow
        if (options.amended) q = raisedPivot(q, relfeh, b[i]);
        q = c[i] - x1 - (q !== 0 ? beta[i] / q : abs(b[i]) / relfeh);
        if (q < 0) a = a + 1;
      }
      const stuck = a < k ? x1 <= xu : x1 >= x0;
      // Erratum II/5:endless-bisection
      if (options.amended && stuck) break;
      if (stuck) halt("the interval cannot be halved again, so the bisection would never end");
      if (a < k) {
        if (a < m1) xu = wu[m1] = x1;
        else {
          xu = wu[a + 1] = x1;
          if (x[a] > x1) x[a] = x1;
        }
      } else x0 = x1;
    }
    x[k] = (x0 + xu) / 2;
  }
}

export default procedure(bisect, {
  id: "II/5:bisect",
  purpose: "Chosen eigenvalues of a symmetric tridiagonal matrix, by bisection",
  parameters: {
    c: input("real[n]", "the diagonal of T"),
    b: inout(
      "real[n]",
      "its subdiagonal in b[2..n], where b[i] joins rows i - 1 and i; b[1] is set to 0",
      { reads: "i > 1" },
    ),
    beta: inout("real[n]", "the squares of b; beta[1] is set to 0", { reads: "i > 1" }),
    n: input("integer", "the order of T", { must: "n >= 1" }),
    m1: input("integer", "the first eigenvalue wanted, counted from the smallest", {
      must: "m1 >= 1 || m2 < m1",
    }),
    m2: input("integer", "the last one wanted; if that is below m1, none is found", {
      must: "m2 <= n || m2 < m1",
    }),
    eps1: input("real", "the absolute error allowed; if not positive, relfeh times a norm of T"),
    relfeh: input("real", "the machine precision", { must: "relfeh > 0" }),
    eps2: output("real", "a bound on the error of every eigenvalue", { incidental: "diagnostic" }),
    z: output("integer", "the number of bisections", { incidental: "diagnostic" }),
    x: output("real[m1:m2]", "the eigenvalues: x[k] is the k-th from the smallest"),
  },
  options: {
    amended:
      "raises a minute pivot to relfeh × |b[i]|, and stops when an interval cannot be halved",
  },
  amendment: "keeps-bits",
});
