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
import { dependent } from "../amendments.js";
import { stallGuard } from "../guards.js";
import { refinementOptions, scalarproduct } from "./scalarproduct.js";

/**
 * I/9. Inverts A by making its columns orthogonal, which gives U and the triangle R = UᵀA, and
 * solving RX = Uᵀ. The inverse is then refined as a whole. `a` is kept.
 */
export function ortho1(
  a: Matrix,
  n: integer,
  eps: real,
  inv: Matrix,
  stop: Label = omitted,
  options: Options = {},
): void {
  let s: real, t: real;
  const u = matrix(n, n);
  const [p, q] = [vector(n), vector(div(n * (n + 1), 2))];
  for (let i: integer = 1; i <= n; i++) for (let j: integer = 1; j <= n; j++) u[i][j] = a[i][j];

  // Each column is taken out of those after it. The rows of R go into q, one after another.
  let l: integer = 0;
  for (let i: integer = 1; i <= n; i++) {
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
    for (let g: integer = i + 1; g <= n; g++) {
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
  const nn: integer = n + 2;
  for (let i: integer = n; i >= 1; i--) {
    const h: integer = l - i;
    t = q[l];
    for (let j: integer = 1; j <= n; j++) {
      s = u[j][i];
      for (let g: integer = i + 1; g <= n; g++) s = s - q[g + h] * inv[g][j];
      inv[i][j] = s / t;
    }
    l = l + i - nn;
  }

  // Refinement: px is a column of the inverse, p its residual, and pp the correction.
  const [pp, px] = [vector(n), vector(n)];
  const eps2: real = eps * eps;
  let s0: real = 0;
  const stalled = stallGuard("iteration");
  iteration: for (;;) {
    let s1: real = 0;
    let s2: real = 0;
    for (let i: integer = 1; i <= n; i++) {
      l = ll;
      for (let j: integer = 1; j <= n; j++) px[j] = inv[j][i];
      for (let j: integer = 1; j <= n; j++)
        p[j] = -scalarproduct(j === i ? -1 : 0, a, j, px, n, options);
      for (let j: integer = 1; j <= n; j++) {
        s = 0;
        for (let g: integer = 1; g <= n; g++) s = s + u[g][j] * p[g];
        pp[j] = s;
      }
      for (let j: integer = n; j >= 1; j--) {
        s = pp[j];
        const h: integer = l - j;
        for (let g: integer = j + 1; g <= n; g++) s = s - q[g + h] * pp[g];
        pp[j] = s = s / q[l];
        s1 = s1 + s * s;
        t = px[j];
        s2 = s2 + t * t;
        inv[j][i] = s + t;
        l = l + j - nn;
      }
    }
    if (s1 >= s2 * 0.25) stop();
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

export default procedure(ortho1, {
  id: "I/9:ortho1",
  purpose: "Inverse by orthogonalisation, with refinement",
  parameters: {
    a: input("real[n, n]", "the matrix A"),
    n: input("integer", "its order", { must: "n >= 1" }),
    eps: input("real", "the machine precision", { must: "eps >= 0" }),
    inv: output("real[n, n]", "its inverse"),
    stop: exit(
      "a correction is half as long as the solution: a is too ill-conditioned for this precision",
    ),
  },
  options: {
    ...refinementOptions,
    amended:
      "ends the refinement at a zero correction, and takes stop for a column that is dependent to working accuracy",
  },
  amendment: "keeps-bits",
});
