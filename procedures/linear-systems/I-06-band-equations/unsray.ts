import {
  abs,
  finite,
  halt,
  input,
  integerVector,
  matrix,
  omitted,
  output,
  procedure,
  ref,
  vector,
} from "../../algol/index.js";
import type { integer, Label, Matrix, Options, real, Vector } from "../../algol/index.js";
import { innerprod } from "../I-02-refinement/innerprod.js";
import { improvedRoot, isOtherRoot } from "./amendments.js";
import { bandet1 } from "./bandet1.js";
import { bansol1 } from "./bansol1.js";
import { band, iteration, precision } from "./parameters.js";

/**
 * I/6. Right and left eigenvectors of a band matrix by inverse iteration from r approximate real
 * eigenvalues, which are then improved by the generalised Rayleigh quotient.
 *
 * `a` is stored as for `bandet1`, and is kept. Each vector has 1 as its largest element. The only
 * sign that one has not converged is a count of la + 1, in l[k] (right) or c[k] (left).
 */
export function unsray(
  n: integer,
  m1: integer,
  m2: integer,
  r: integer,
  macheps: real,
  a: Matrix,
  la: integer,
  lambda: Vector,
  l: Vector<integer>,
  c: Vector<integer>,
  zr: Matrix,
  zl: Matrix,
  fail: Label = omitted,
  options: Options = {},
): void {
  const [bound, d2] = [ref<integer>(), ref<integer>()];
  const [y, d1, r1] = [ref<real>(), ref<real>(), ref<real>()];
  const aa: Matrix = matrix(n, m1 + m2 + 1, { first: 0 });
  const v: Matrix = matrix(n, 1);
  const f: Matrix = matrix(n, m1);
  const u: Vector = vector(n);
  const int: Vector<integer> = integerVector(n);
  let x: real;
  let p: integer = 1;
  let q: integer;

  const mm: integer = m1 + m2 + 1;
  let eps: real = 0;
  for (let i: integer = 1; i <= n; i++) {
    x = 0;
    for (let j: integer = -m1; j <= m2; j++) x = x + abs(a[i][m1 + j]);
    if (eps < x) eps = x;
  }
  if (!finite(eps)) halt("overflow in the norm of a");
  eps = eps * macheps;

  for (let k: integer = 1; k <= r; k++) {
    // The first vector solves Uv = (1, …, 1). Its largest element is v[p].
    for (let i: integer = 1; i <= n; i++) {
      for (let j: integer = -m1; j <= m2; j++) aa[i][m1 + j] = a[i][m1 + j];
      v[i][1] = 1;
    }
    let lb: integer = 0;
    const given: real = lambda[k];
    bandet1(n, m1, m2, 1, lambda[k], macheps, aa, d1, d2, f, int, fail, options);
    bansol1(n, m1, m2, 1, 1, aa, f, int, v);
    x = 0;
    for (let i: integer = 1; i <= n; i++) {
      if (abs(v[i][1]) > abs(x)) {
        x = v[i][1];
        p = i;
      }
    }
    x = 1 / x;
    for (let i: integer = 1; i <= n; i++) v[i][1] = u[i] = x * v[i][1];

    // The right vector. lambda[k] + y estimates the eigenvalue, and d1 is the residual.
    L1: for (;;) {
      d1.value = 0;
      lb = lb + 1;
      bansol1(n, m1, m2, 0, 1, aa, f, int, v);
      // Erratum I/6:vanishing-element
      if (!(options.amended && v[p][1] === 0)) y.value = 1 / v[p][1];
      else y.value = 0;
      x = 0;
      for (let i: integer = 1; i <= n; i++) {
        if (abs(v[i][1]) > abs(x)) {
          x = v[i][1];
          p = i;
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
    for (let i: integer = 1; i <= n; i++) u[i] = zr[i][k] = v[i][1];
    l[k] = lb;
    lambda[k] = lambda[k] + y.value;
    lb = 0;

    // The left vector starts from the right one: forward with Uᵀ, then the eliminations backward.
    L2: for (;;) {
      d1.value = 0;
      d2.value = 1;
      lb = lb + 1;
      for (let j: integer = 1; j <= n; j++) {
        x = v[j][1];
        q = j - m1;
        for (let i: integer = j - 1; i >= d2.value; i--) x = x - aa[i][m1 + q - i] * v[i][1];
        v[j][1] = x / aa[j][0];
        if (j >= mm) d2.value = d2.value + 1;
      }
      for (let j: integer = n; j >= 1; j--) {
        x = 0;
        d2.value = j + m1 > n ? n : j + m1;
        for (let i: integer = j + 1; i <= d2.value; i++) x = x - f[j][i - j] * v[i][1];
        v[j][1] = v[j][1] + x;
        const i: integer = int[j];
        if (i !== j) {
          x = v[j][1];
          v[j][1] = v[i][1];
          v[i][1] = x;
        }
      }
      // Erratum I/6:vanishing-element
      if (!(options.amended && v[p][1] === 0)) y.value = 1 / v[p][1];
      else y.value = 0;
      x = 0;
      for (let i: integer = 1; i <= n; i++) {
        if (abs(v[i][1]) > abs(x)) {
          x = v[i][1];
          p = i;
        }
      }
      x = 1 / x;
      for (let i: integer = 1; i <= n; i++) {
        r1.value = abs((u[i] - y.value * v[i][1]) * x);
        if (r1.value > d1.value) d1.value = r1.value;
        v[i][1] = u[i] = x * v[i][1];
      }
      if (d1.value > eps) {
        if (lb < la) continue L2;
        lb = lb + 1;
      }
      break;
    }
    c[k] = lb;
    d1.value = lambda[k];

    // Erratum I/6:narrow-unsymmetric
    // Erratum I/6:defective-root
    if (options.amended) {
      const found = { given, right: lambda[k], left: given + y.value };
      for (let i: integer = 1; i <= n; i++) zl[i][k] = v[i][1];
      lambda[k] = improvedRoot({ n, m1, m2, a }, found, v, zr, k, bandet1);
      // Erratum I/6:other-root
      if (l[k] <= la && isOtherRoot({ n, m1, m2, a }, lambda[k], found)) c[k] = la + 1;
      continue;
    }

    // x = vᵀ(A zr − λ zr), over the top rows, the full rows and the bottom rows. Throughout, d2 = i.
    if (n < m1 + m2) halt("n < m1 + m2, so the Rayleigh quotient would go outside rows 1 to n");
    x = 0;
    d2.value = 1;
    for (let i: integer = 1; i <= m1; i++) {
      innerprod(i, 1, i, 0, 0, () => d1.value, (j) => zr[j][k], bound, y, r1); // prettier-ignore
      innerprod(1 - i, 1, m2, -y.value, -r1.value, (j) => a[i][m1 + j], (j) => zr[j + d2.value][k], bound, y, r1); // prettier-ignore
      x = x + y.value * v[i][1];
      d2.value = d2.value + 1;
    }
    lb = n - m2;
    for (let i: integer = m1 + 1; i <= lb; i++) {
      innerprod(i, 1, i, 0, 0, () => d1.value, (j) => zr[j][k], bound, y, r1); // prettier-ignore
      innerprod(-m1, 1, m2, -y.value, -r1.value, (j) => a[i][m1 + j], (j) => zr[j + d2.value][k], bound, y, r1); // prettier-ignore
      x = x + y.value * v[i][1];
      d2.value = d2.value + 1;
    }
    q = m2 - 1;
    for (let i: integer = lb + 1; i <= n; i++) {
      innerprod(i, 1, i, 0, 0, () => d1.value, (j) => zr[j][k], bound, y, r1); // prettier-ignore
      innerprod(-m1, 1, q, -y.value, -r1.value, (j) => a[i][m1 + j], (j) => zr[j + d2.value][k], bound, y, r1); // prettier-ignore
      x = x + y.value * v[i][1];
      d2.value = d2.value + 1;
      q = q - 1;
    }
    y.value = 0;
    for (let i: integer = 1; i <= n; i++) {
      y.value = y.value + zr[i][k] * v[i][1];
      zl[i][k] = v[i][1];
    }
    lambda[k] = lambda[k] + x / y.value;
  }
}

export default procedure(unsray, {
  id: "I/6:unsray",
  purpose: "Right and left eigenvectors and improved eigenvalues of a band matrix",
  parameters: {
    ...band,
    r: iteration.r,
    macheps: precision,
    a: input("real[n, -m1:m2]", "element (i, i+j) of A in a[i,j], with zeros in the corners"),
    la: iteration.la,
    lambda: iteration.lambda,
    l: output(
      "integer[r]",
      "the iterations for each right vector; la + 1 if it has not converged",
      { incidental: "diagnostic" },
    ),
    c: output("integer[r]", "the same for each left vector", { incidental: "diagnostic" }),
    zr: output(
      "real[n, r]",
      "the right eigenvectors, by columns, each with 1 as its largest element",
    ),
    zl: output("real[n, r]", "the left eigenvectors, likewise"),
    fail: iteration.fail,
  },
  options: {
    amended:
      "allows n < m1 + m2, survives an iterate that all but vanishes where the last was largest, keeps no Rayleigh quotient that moves away from the root, reports a left vector of another root as not converged, and amends bandet1",
  },
  amendment: "keeps-bits",
});
