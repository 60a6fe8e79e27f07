import {
  abs,
  booleanMatrix,
  element,
  finite,
  halt,
  input,
  matrix,
  omitted,
  output,
  procedure,
  ref,
  vector,
} from "../../algol/index.js";
import type { integer, Label, Matrix, Options, real, Vector } from "../../algol/index.js";
import { innerprod } from "../I-02-refinement/innerprod.js";
import { rayleighQuotient, withinReach, type Band } from "./amendments.js";
import { bandet2 } from "./bandet2.js";
import { bansol2 } from "./bansol2.js";
import { band, iteration, precision } from "./parameters.js";

/**
 * I/6. Eigenvectors of a symmetric band matrix by inverse iteration from r approximate eigenvalues,
 * which are then improved by the Rayleigh quotient.
 *
 * `a` holds the whole band, as for `bandet2`, and is kept. Each column of `z` has 1 as its largest
 * element. The only sign that vector k has not converged is l[k] = la + 1.
 */
export function symray(
  n: integer,
  m: integer,
  r: integer,
  macheps: real,
  a: Matrix,
  la: integer,
  lambda: Vector,
  l: Vector<integer>,
  c: Vector<integer>,
  z: Matrix,
  fail: Label = omitted,
  options: Options = {},
): void {
  const [bound, d2] = [ref<integer>(), ref<integer>()];
  const [y, d1, r1] = [ref<real>(), ref<real>(), ref<real>()];
  const aa: Matrix = matrix(n, m + m + 1, { first: 0 });
  const v: Matrix = matrix(n, 1);
  const f: Matrix = matrix(n, m);
  const u: Vector = vector(n);
  const int: Matrix<boolean> = booleanMatrix(n, m);
  let x: real;
  let j: integer = 1;
  const stored: Band = { n, m1: m, m2: m, a };

  let eps: real = 0;
  for (let i: integer = 1; i <= n; i++) {
    x = 0;
    for (let j: integer = -m; j <= m; j++) x = x + abs(a[i][m + j]);
    if (eps < x) eps = x;
  }
  if (!finite(eps)) halt("overflow in the norm of a");
  eps = eps * macheps;

  for (let k: integer = 1; k <= r; k++) {
    // The first vector solves Uv = (1, …, 1). Its largest element is v[j].
    for (let i: integer = 1; i <= n; i++) {
      for (let j: integer = -m; j <= m; j++) aa[i][m + j] = a[i][m + j];
      v[i][1] = 1;
    }
    let lb: integer = 0;
    bandet2(n, m, m, 1, lambda[k], macheps, aa, d1, d2, element(c, k), f, int, fail, options);
    bansol2(n, m, m, 1, 1, aa, f, int, v);
    x = 0;
    for (let i: integer = 1; i <= n; i++) {
      if (abs(v[i][1]) > abs(x)) {
        x = v[i][1];
        j = i;
      }
    }
    x = 1 / x;
    for (let i: integer = 1; i <= n; i++) v[i][1] = u[i] = x * v[i][1];

    // lambda[k] + y estimates the eigenvalue, and d1 is the residual of that estimate.
    L1: for (;;) {
      d1.value = 0;
      lb = lb + 1;
      bansol2(n, m, m, 0, 1, aa, f, int, v);
      // Erratum I/6:vanishing-element
      if (!(options.amended && v[j][1] === 0)) y.value = 1 / v[j][1];
      else y.value = 0;
      x = 0;
      for (let i: integer = 1; i <= n; i++) {
        if (abs(v[i][1]) > abs(x)) {
          x = v[i][1];
          j = i;
        }
      }
      x = 1 / x;
      for (let i: integer = 1; i <= n; i++) {
        r1.value = abs((u[i] - y.value * v[i][1]) * x);
        if (r1.value > d1.value) d1.value = r1.value;
        v[i][1] = u[i] = x * v[i][1];
      }
      if (d1.value > eps) {
        if (lb < la) continue L1;
        lb = lb + 1;
      }
      break;
    }
    for (let i: integer = 1; i <= n; i++) z[i][k] = v[i][1];
    l[k] = lb;
    d1.value = lambda[k] = lambda[k] + y.value;
    // Erratum I/6:vanishing-element
    if (options.amended) d1.value = lambda[k] = withinReach(stored, lambda[k]);

    // Erratum I/6:narrow-symmetric
    if (options.amended && n < m + m) {
      lambda[k] = rayleighQuotient(stored, lambda[k], v, z, k);
      continue;
    }

    // x = vᵀ(Av − λv), over the top rows, the full rows and the bottom rows. Throughout, d2 = i.
    if (n < m + m) halt("n < 2m, so the Rayleigh quotient would go beyond row n");
    x = 0;
    d2.value = 1;
    for (let i: integer = 1; i <= m; i++) {
      innerprod(i, 1, i, 0, 0, () => d1.value, (j) => v[j][1], bound, y, r1); // prettier-ignore
      innerprod(1 - i, 1, m, -y.value, -r1.value, (j) => a[i][m + j], (j) => v[j + d2.value][1], bound, y, r1); // prettier-ignore
      x = x + y.value * v[i][1];
      d2.value = d2.value + 1;
    }
    lb = n - m;
    for (let i: integer = m + 1; i <= lb; i++) {
      innerprod(i, 1, i, 0, 0, () => d1.value, (j) => v[j][1], bound, y, r1); // prettier-ignore
      innerprod(-m, 1, m, -y.value, -r1.value, (j) => a[i][m + j], (j) => v[j + d2.value][1], bound, y, r1); // prettier-ignore
      x = x + y.value * v[i][1];
      d2.value = d2.value + 1;
    }
    let q: integer = m - 1;
    for (let i: integer = lb + 1; i <= n; i++) {
      innerprod(i, 1, i, 0, 0, () => d1.value, (j) => v[j][1], bound, y, r1); // prettier-ignore
      innerprod(-m, 1, q, -y.value, -r1.value, (j) => a[i][m + j], (j) => v[j + d2.value][1], bound, y, r1); // prettier-ignore
      x = x + y.value * v[i][1];
      d2.value = d2.value + 1;
      q = q - 1;
    }
    y.value = 0;
    for (let i: integer = 1; i <= n; i++) y.value = y.value + v[i][1] * v[i][1];
    lambda[k] = lambda[k] + x / y.value;
  }
}

export default procedure(symray, {
  id: "I/6:symray",
  purpose: "Eigenvectors and improved eigenvalues of a symmetric band matrix",
  parameters: {
    n: band.n,
    m: input("integer", "the number of diagonals on each side of the main one", {
      must: "m >= 0 && m <= n",
    }),
    r: iteration.r,
    macheps: precision,
    a: input("real[n, -m:m]", "element (i, i+j) of A in a[i,j], with zeros in the corners"),
    la: iteration.la,
    lambda: iteration.lambda,
    l: output("integer[r]", "the iterations for each vector; la + 1 if it has not converged", {
      incidental: "diagnostic",
    }),
    c: output("integer[r]", "the number of eigenvalues above each lambda as it was given"),
    z: output("real[n, r]", "the eigenvectors, by columns, each with 1 as its largest element"),
    fail: iteration.fail,
  },
  options: {
    amended:
      "allows n < 2m, survives an iterate that all but vanishes where the last was largest, and amends bandet2",
  },
  amendment: "keeps-bits",
});
