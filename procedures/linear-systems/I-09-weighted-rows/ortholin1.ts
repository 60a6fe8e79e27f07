import {
  div,
  exit,
  finite,
  halt,
  input,
  matrix,
  omitted,
  output,
  procedure,
  sqrt,
  vector,
} from "../../algol/index.js";
import type { integer, Label, Matrix, Options, real } from "../../algol/index.js";
import { dependent, harmless } from "../amendments.js";
import { stallGuard } from "../guards.js";
import { refinementOptions, scalarproduct } from "./scalarproduct.js";

/**
 * I/9. For each of the k columns of B, finds the x that minimises ‖b − Ax‖, where A is n × m and
 * of rank m. The columns of A are made orthogonal, giving U and the triangle R = UᵀA; then
 * RX = UᵀB is solved, and each solution refined. `a` and `b` are kept.
 */
export function ortholin1(
  a: Matrix,
  n: integer,
  m: integer,
  b: Matrix,
  k: integer,
  eps: real,
  x: Matrix,
  stop: Label = omitted,
  options: Options = {},
): void {
  let s: real, t: real;
  const u = matrix(n, m);
  const [p, px, q] = [vector(n), vector(m), vector(div(m * (m + 1), 2))];
  for (let i: integer = 1; i <= n; i++) for (let j: integer = 1; j <= m; j++) u[i][j] = a[i][j];

  // Each column is taken out of those after it. The rows of R go into q, one after another.
  let l: integer = 0;
  for (let i: integer = 1; i <= m; i++) {
    s = 0;
    for (let j: integer = 1; j <= n; j++) {
      p[j] = t = u[j][i];
      s = s + t * t;
    }
    if (!finite(s)) halt("overflow in a column's sum of squares");
    // Erratum I/9:zero-column
    // Erratum I/9:singular-accepted
    if (options.amended && dependent(sqrt(s), a, n, i, eps)) stop();
    l = l + 1;
    q[l] = s;
    for (let g: integer = 1; g <= k; g++) {
      t = 0;
      for (let j: integer = 1; j <= n; j++) t = t + p[j] * b[j][g];
      x[i][g] = t;
    }
    for (let g: integer = i + 1; g <= m; g++) {
      t = 0;
      for (let j: integer = 1; j <= n; j++) t = t + p[j] * u[j][g];
      l = l + 1;
      q[l] = t;
      t = t / s;
      for (let j: integer = 1; j <= n; j++) u[j][g] = u[j][g] - p[j] * t;
    }
  }

  // Back substitution. l moves up the diagonal of R.
  const ll: integer = l;
  const mm: integer = m + 2;
  for (let i: integer = m; i >= 1; i--) {
    const h: integer = l - i;
    t = q[l];
    for (let j: integer = 1; j <= k; j++) {
      s = x[i][j];
      for (let g: integer = i + 1; g <= m; g++) s = s - q[g + h] * x[g][j];
      x[i][j] = s = s / t;
      if (j === 1) px[i] = s;
    }
    l = l + i - mm;
  }

  // Refinement of each solution px: p is its residual, and pp the correction.
  const pp = vector(m);
  const eps2: real = eps * eps;
  for (let i: integer = 1; i <= k; i++) {
    let s0: real = 0;
    const stalled = stallGuard("iteration");
    iteration: for (;;) {
      l = ll;
      let s1: real = 0;
      let s2: real = 0;
      for (let j: integer = 1; j <= n; j++) p[j] = -scalarproduct(-b[j][i], a, j, px, m, options);
      for (let j: integer = 1; j <= m; j++) {
        s = 0;
        for (let g: integer = 1; g <= n; g++) s = s + u[g][j] * p[g];
        pp[j] = s;
      }
      for (let j: integer = m; j >= 1; j--) {
        const h: integer = l - j;
        s = pp[j];
        for (let g: integer = j + 1; g <= m; g++) s = s - q[g + h] * pp[g];
        pp[j] = s = s / q[l];
        s1 = s1 + s * s;
        t = px[j];
        s2 = s2 + t * t;
        px[j] = s + t;
        l = l + j - mm;
      }
      if (s1 >= s2 * 0.25) {
        // Erratum I/9:zero-solution
        if (!(options.amended && harmless(s1, a, n, m, (j) => b[j][i], eps))) stop();
      }
      // Erratum I/9:endless-refinement
      if (options.amended && s1 === 0) break iteration;
      if (s1 >= s2 * eps2 && (s0 === 0 || s1 <= s0 * 0.01)) {
        if (s1 === 0) stalled();
        s0 = s1;
        continue iteration;
      }
      break;
    }
    const g: integer = i + 1;
    for (let j: integer = 1; j <= m; j++) {
      x[j][i] = px[j];
      if (i !== k) px[j] = x[j][g];
    }
  }
}

export default procedure(ortholin1, {
  id: "I/9:ortholin1",
  purpose: "Least squares solutions by orthogonalisation, with refinement",
  parameters: {
    a: input("real[n, m]", "the matrix A, of rank m"),
    n: input("integer", "the number of equations", { must: "n >= m" }),
    m: input("integer", "the number of unknowns", { must: "m >= 1" }),
    b: input("real[n, k]", "the right-hand sides, by columns"),
    k: input("integer", "the number of right-hand sides", { must: "k >= 0" }),
    eps: input("real", "the machine precision", { must: "eps >= 0" }),
    x: output("real[m, k]", "the solutions"),
    stop: exit(
      "a correction is half as long as the solution: a is too ill-conditioned for this precision",
    ),
  },
  options: refinementOptions,
  amendment: "keeps-bits",
});
