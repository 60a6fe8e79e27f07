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
import type { integer, Label, Matrix, Options, real, Vector } from "../../algol/index.js";
import { dependent, harmless } from "../amendments.js";
import { stallGuard } from "../guards.js";
import { refinementOptions, scalarproduct } from "./scalarproduct.js";

/**
 * I/9. Finds the x that minimises ‖b − Ax‖, where A is n × m and of rank m: `ortholin1` for a
 * single right-hand side. `a` and `b` are kept.
 */
export function ortholin2(
  a: Matrix,
  n: integer,
  m: integer,
  b: Vector,
  eps: real,
  x: Vector,
  stop: Label = omitted,
  options: Options = {},
): void {
  let s: real, t: real;
  const u = matrix(n, m);
  const [p, q] = [vector(n), vector(div(m * (m + 1), 2))];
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
    t = 0;
    for (let j: integer = 1; j <= n; j++) t = t + p[j] * b[j];
    x[i] = t;
    for (let h: integer = i + 1; h <= m; h++) {
      t = 0;
      for (let j: integer = 1; j <= n; j++) t = t + p[j] * u[j][h];
      l = l + 1;
      q[l] = t;
      t = t / s;
      for (let j: integer = 1; j <= n; j++) u[j][h] = u[j][h] - p[j] * t;
    }
  }

  // Back substitution. l moves up the diagonal of R.
  const ll: integer = l;
  const mm: integer = m + 2;
  for (let i: integer = m; i >= 1; i--) {
    const h: integer = l - i;
    t = q[l];
    s = x[i];
    for (let j: integer = i + 1; j <= m; j++) s = s - q[j + h] * x[j];
    x[i] = s / t;
    l = l + i - mm;
  }

  // Refinement: p is the residual, and pp the correction.
  const pp = vector(m);
  const eps2: real = eps * eps;
  let s0: real = 0;
  const stalled = stallGuard("iteration");
  iteration: for (;;) {
    l = ll;
    let s1: real = 0;
    let s2: real = 0;
    for (let j: integer = 1; j <= n; j++) p[j] = -scalarproduct(-b[j], a, j, x, m, options);
    for (let j: integer = 1; j <= m; j++) {
      s = 0;
      for (let i: integer = 1; i <= n; i++) s = s + u[i][j] * p[i];
      pp[j] = s;
    }
    for (let j: integer = m; j >= 1; j--) {
      const h: integer = l - j;
      s = pp[j];
      for (let i: integer = j + 1; i <= m; i++) s = s - q[i + h] * pp[i];
      pp[j] = s = s / q[l];
      s1 = s1 + s * s;
      t = x[j];
      s2 = s2 + t * t;
      x[j] = s + t;
      l = l + j - mm;
    }
    if (s1 >= s2 * 0.25) {
      // Erratum I/9:zero-solution
      if (!(options.amended && harmless(s1, a, n, m, (j) => b[j], eps))) stop();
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
}

export default procedure(ortholin2, {
  id: "I/9:ortholin2",
  purpose: "One least squares solution by orthogonalisation, with refinement",
  parameters: {
    a: input("real[n, m]", "the matrix A, of rank m"),
    n: input("integer", "the number of equations", { must: "n >= m" }),
    m: input("integer", "the number of unknowns", { must: "m >= 1" }),
    b: input("real[n]", "the right-hand side"),
    eps: input("real", "the machine precision", { must: "eps >= 0" }),
    x: output("real[m]", "the solution"),
    stop: exit(
      "a correction is half as long as the solution: a is too ill-conditioned for this precision",
    ),
  },
  options: refinementOptions,
  amendment: "keeps-bits",
});
