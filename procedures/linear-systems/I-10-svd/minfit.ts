import {
  abs,
  finite,
  halt,
  inout,
  input,
  output,
  procedure,
  sqrt,
  vector,
} from "../../algol/index.js";
import type { integer, Matrix, Options, real, Vector } from "../../algol/index.js";
import { attainable, belowTolIfZero, huge, normalized, rescaled, tiny } from "./amendments.js";
import { bidiagonalize, rotation } from "./as-run.js";
import { requireProgress, svdOptions, type SvdStep } from "./iteration.js";

/**
 * I/10. For any m × n matrix A and m × p matrix B, finds q, V and C with UᵀAV = diag(q) and
 * UᵀB = C, where U and V are orthogonal. U is not formed. The least squares solution of AX = B
 * that has least norm is then V diag(q)⁺ C, once the caller has chosen which q to count as zero.
 *
 * `ab` brings A and B side by side in its first m rows. It returns V in its first n rows and
 * columns, and C in its last p columns. What lies below V is work space.
 */
export function minfit(
  m: integer,
  n: integer,
  p: integer,
  eps: real,
  tol: real,
  ab: Matrix,
  q: Vector,
  options: Options<SvdStep> = {},
): void {
  let l: integer = 0;
  let c: real, f: real, h: real, s: real, y: real, z: real;
  const e = vector(n);
  let g: real = 0;
  let x: real = 0;
  const np: integer = n + p;

  // Householder reflections from left and right leave a diagonal q and a superdiagonal e.
  if (!options.asRun) {
    for (let i: integer = 1; i <= n; i++) {
      e[i] = g;
      s = 0;
      l = i + 1;
      for (let j: integer = i; j <= m; j++) s = s + ab[j][i] ** 2;
      // Erratum I/10:zero-tol
      if (options.amended) s = belowTolIfZero(s);
      if (s < tol) g = 0;
      else {
        f = ab[i][i];
        g = f < 0 ? sqrt(s) : -sqrt(s);
        h = f * g - s;
        ab[i][i] = f - g;
        for (let j: integer = l; j <= np; j++) {
          s = 0;
          for (let k: integer = i; k <= m; k++) s = s + ab[k][i] * ab[k][j];
          f = s / h;
          for (let k: integer = i; k <= m; k++) ab[k][j] = ab[k][j] + f * ab[k][i];
        }
      }
      q[i] = g;
      s = 0;
      if (i <= m) for (let j: integer = l; j <= n; j++) s = s + ab[i][j] ** 2;
      // Erratum I/10:zero-tol
      if (options.amended) s = belowTolIfZero(s);
      if (s < tol) g = 0;
      else {
        f = ab[i][i + 1];
        g = f < 0 ? sqrt(s) : -sqrt(s);
        h = f * g - s;
        ab[i][i + 1] = f - g;
        for (let j: integer = l; j <= n; j++) e[j] = ab[i][j] / h;
        for (let j: integer = l; j <= m; j++) {
          s = 0;
          for (let k: integer = l; k <= n; k++) s = s + ab[j][k] * ab[i][k];
          for (let k: integer = l; k <= n; k++) ab[j][k] = ab[j][k] + s * e[k];
        }
      }
      y = abs(q[i]) + abs(e[i]);
      if (y > x) x = y;
    }
  }
  // A statement of its own, so that the build may still transpose ab for the one above.
  if (options.asRun) {
    const norm: real = bidiagonalize(m, n, np, tol, ab, q, e);
    x = norm;
    l = n + 1;
  }
  if (!finite(x)) halt("overflow in the reduction");

  // V is the product of the reflections from the right.
  for (let i: integer = n; i >= 1; i--) {
    if (g !== 0) {
      h = ab[i][i + 1] * g;
      for (let j: integer = l; j <= n; j++) ab[j][i] = ab[i][j] / h;
      for (let j: integer = l; j <= n; j++) {
        s = 0;
        for (let k: integer = l; k <= n; k++) s = s + ab[i][k] * ab[k][j];
        for (let k: integer = l; k <= n; k++) ab[k][j] = ab[k][j] + s * ab[k][i];
      }
    }
    for (let j: integer = l; j <= n; j++) ab[i][j] = ab[j][i] = 0;
    ab[i][i] = 1;
    g = e[i];
    l = i;
  }
  // Erratum I/10:no-limit
  if (options.amended) eps = attainable(eps);
  eps = eps * x;
  const n1: integer = n + 1;
  for (let i: integer = m + 1; i <= n; i++) for (let j: integer = n1; j <= np; j++) ab[i][j] = 0;

  // Implicit QR steps on the bidiagonal form find q[k], from the last to the first.
  for (let k: integer = n; k >= 1; k--) {
    convergence: testFSplitting: for (let steps: integer = 1; ; steps++) {
      testFConvergence: {
        // Test f splitting. As e[1] = 0, it ends before q[0] is read.
        cancellation: for (l = k; l >= 1; l--) {
          if (abs(e[l]) <= eps) break testFConvergence;
          if (abs(q[l - 1]) <= eps) break cancellation;
        }

        // Cancellation: q[l - 1] is negligible, so rotations from the left can remove e[l].
        c = 0;
        s = 1;
        const l1: integer = l - 1;
        for (let i: integer = l; i <= k; i++) {
          f = s * e[i];
          e[i] = c * e[i];
          if (abs(f) <= eps) break testFConvergence;
          g = q[i];
          h = q[i] = sqrt(f * f + g * g);
          // Erratum I/10:zero-rotation
          if (options.amended && tiny(h)) [g, f, h] = normalized(g, f);
          c = g / h;
          s = -(f / h);
          for (let j: integer = n1; j <= np; j++) {
            y = ab[l1][j];
            z = ab[i][j];
            ab[l1][j] = c * y + s * z;
            ab[i][j] = -(s * y) + c * z;
          }
        }
      }

      // Test f convergence.
      z = q[k];
      if (l === k) break convergence;

      // The shift comes from the last two rows.
      x = q[l];
      y = q[k - 1];
      g = e[k - 1];
      h = e[k];
      f = ((y - z) * (y + z) + (g - h) * (g + h)) / (2 * h * y);
      // Erratum I/10:shift-overflow
      if (!(options.amended && huge(f))) g = sqrt(f * f + 1);
      else g = abs(f);
      f = ((x - z) * (x + z) + h * (y / (f < 0 ? f - g : f + g) - h)) / x;
      requireProgress(steps, f);

      // One step: each rotation from the right makes a bulge, and one from the left moves it on.
      c = s = 1;
      for (let i: integer = l + 1; i <= k; i++) {
        g = e[i];
        y = q[i];
        h = s * g;
        g = c * g;
        if (!options.asRun) {
          e[i - 1] = z = sqrt(f * f + h * h);
          // Erratum I/10:zero-rotation
          if (options.amended && tiny(z)) [f, h, z] = rescaled(f, h);
          c = f / z;
          s = h / z;
        } else [e[i - 1], c, s] = rotation(f, h);
        f = x * c + g * s;
        g = -(x * s) + g * c;
        h = y * s;
        y = y * c;
        for (let j: integer = 1; j <= n; j++) {
          x = ab[j][i - 1];
          z = ab[j][i];
          ab[j][i - 1] = x * c + z * s;
          ab[j][i] = -(x * s) + z * c;
        }
        if (!options.asRun) {
          q[i - 1] = z = sqrt(f * f + h * h);
          // Erratum I/10:zero-rotation
          if (options.amended && tiny(z)) [f, h, z] = rescaled(f, h);
          c = f / z;
          s = h / z;
        } else [q[i - 1], c, s] = rotation(f, h);
        f = c * g + s * y;
        x = -(s * g) + c * y;
        for (let j: integer = n1; j <= np; j++) {
          y = ab[i - 1][j];
          z = ab[i][j];
          ab[i - 1][j] = c * y + s * z;
          ab[i][j] = -(s * y) + c * z;
        }
      }
      e[l] = 0;
      e[k] = f;
      q[k] = x;
      options.observe?.({ l, k, q, e, eps });
      continue testFSplitting;
    }

    // Convergence.
    if (z < 0) {
      q[k] = -z;
      for (let j: integer = 1; j <= n; j++) ab[j][k] = -ab[j][k];
    }
  }
}

export default procedure(minfit, {
  id: "I/10:minfit",
  purpose: "Singular values, V and UᵀB, for least squares solutions of least norm",
  parameters: {
    m: input("integer", "the number of rows of A and B", { must: "m >= 0" }),
    n: input("integer", "the number of columns of A", { must: "n >= 0" }),
    p: input("integer", "the number of columns of B", { must: "p >= 0" }),
    eps: input(
      "real",
      "the relative size of a negligible element, not below the machine precision",
      { must: "eps >= 0" },
    ),
    tol: input("real", "the smallest positive real, divided by the machine precision", {
      must: "tol >= 0",
    }),
    ab: inout(
      "real[max(m, n), n + p]",
      "A and B side by side in the first m rows; then V in the first n rows and columns, work space below it, and C = UᵀB in the last p columns, where U is orthogonal and UᵀAV = diag(q)",
      {
        reads: "i <= m",
      },
    ),
    q: output(
      "real[n]",
      "the singular values, not negative and in no order; q[k] belongs to column k of V and row k of C",
    ),
  },
  options: svdOptions,
  amendment: "keeps-bits",
});
