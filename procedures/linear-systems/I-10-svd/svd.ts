import { abs, finite, halt, input, output, procedure, sqrt, vector } from "../../algol/index.js";
import type { integer, Matrix, Options, real, Vector } from "../../algol/index.js";
import { attainable, belowTolIfZero, huge, normalized, rescaled, tiny } from "./amendments.js";
import { bidiagonalize, rotation } from "./as-run.js";
import { requireApart, requireProgress, svdOptions, type SvdStep } from "./iteration.js";

/**
 * I/10. Decomposes an m × n matrix, m ≥ n, as A = U diag(q) Vᵀ with UᵀU = VᵀV = I.
 *
 * The singular values q are not negative, and in no order. `u` is needed as work space even without
 * `withu`; `v` may be a dummy without `withv`. `a` is kept, unless it is also given as `u` or `v`,
 * which is allowed. `u` and `v` may be one array unless both are wanted.
 */
export function svd(
  m: integer,
  n: integer,
  withu: boolean,
  withv: boolean,
  eps: real,
  tol: real,
  a: Matrix,
  q: Vector,
  u: Matrix,
  v: Matrix,
  options: Options<SvdStep> = {},
): void {
  if (withu && withv) requireApart(u, v);
  let l: integer = 0;
  let c: real, f: real, h: real, s: real, y: real, z: real;
  const e = vector(n);
  for (let i: integer = 1; i <= m; i++) for (let j: integer = 1; j <= n; j++) u[i][j] = a[i][j];
  let g: real = 0;
  let x: real = 0;

  // Householder reflections from left and right leave a diagonal q and a superdiagonal e.
  if (!options.asRun) {
    for (let i: integer = 1; i <= n; i++) {
      e[i] = g;
      s = 0;
      l = i + 1;
      for (let j: integer = i; j <= m; j++) s = s + u[j][i] ** 2;
      // Erratum I/10:zero-tol
      if (options.amended) s = belowTolIfZero(s);
      if (s < tol) g = 0;
      else {
        f = u[i][i];
        g = f < 0 ? sqrt(s) : -sqrt(s);
        h = f * g - s;
        u[i][i] = f - g;
        for (let j: integer = l; j <= n; j++) {
          s = 0;
          for (let k: integer = i; k <= m; k++) s = s + u[k][i] * u[k][j];
          f = s / h;
          for (let k: integer = i; k <= m; k++) u[k][j] = u[k][j] + f * u[k][i];
        }
      }
      q[i] = g;
      s = 0;
      for (let j: integer = l; j <= n; j++) s = s + u[i][j] ** 2;
      // Erratum I/10:zero-tol
      if (options.amended) s = belowTolIfZero(s);
      if (s < tol) g = 0;
      else {
        f = u[i][i + 1];
        g = f < 0 ? sqrt(s) : -sqrt(s);
        h = f * g - s;
        u[i][i + 1] = f - g;
        for (let j: integer = l; j <= n; j++) e[j] = u[i][j] / h;
        for (let j: integer = l; j <= m; j++) {
          s = 0;
          for (let k: integer = l; k <= n; k++) s = s + u[j][k] * u[i][k];
          for (let k: integer = l; k <= n; k++) u[j][k] = u[j][k] + s * e[k];
        }
      }
      y = abs(q[i]) + abs(e[i]);
      if (y > x) x = y;
    }
  }
  // A statement of its own, so that the build may still transpose u for the one above.
  if (options.asRun) {
    const norm: real = bidiagonalize(m, n, n, tol, u, q, e);
    x = norm;
    l = n + 1;
  }
  if (!finite(x)) halt("overflow in the reduction");

  // V is the product of the reflections from the right.
  if (withv) {
    for (let i: integer = n; i >= 1; i--) {
      if (g !== 0) {
        h = u[i][i + 1] * g;
        for (let j: integer = l; j <= n; j++) v[j][i] = u[i][j] / h;
        for (let j: integer = l; j <= n; j++) {
          s = 0;
          for (let k: integer = l; k <= n; k++) s = s + u[i][k] * v[k][j];
          for (let k: integer = l; k <= n; k++) v[k][j] = v[k][j] + s * v[k][i];
        }
      }
      for (let j: integer = l; j <= n; j++) v[i][j] = v[j][i] = 0;
      v[i][i] = 1;
      g = e[i];
      l = i;
    }
  }

  // U is the product of those from the left.
  if (withu) {
    for (let i: integer = n; i >= 1; i--) {
      l = i + 1;
      g = q[i];
      for (let j: integer = l; j <= n; j++) u[i][j] = 0;
      if (g !== 0) {
        h = u[i][i] * g;
        for (let j: integer = l; j <= n; j++) {
          s = 0;
          for (let k: integer = l; k <= m; k++) s = s + u[k][i] * u[k][j];
          f = s / h;
          for (let k: integer = i; k <= m; k++) u[k][j] = u[k][j] + f * u[k][i];
        }
        for (let j: integer = i; j <= m; j++) u[j][i] = u[j][i] / g;
      } else for (let j: integer = i; j <= m; j++) u[j][i] = 0;
      u[i][i] = u[i][i] + 1;
    }
  }
  // Erratum I/10:no-limit
  if (options.amended) eps = attainable(eps);
  eps = eps * x;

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
          if (withu) {
            for (let j: integer = 1; j <= m; j++) {
              y = u[j][l1];
              z = u[j][i];
              u[j][l1] = y * c + z * s;
              u[j][i] = -(y * s) + z * c;
            }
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
        if (withv) {
          for (let j: integer = 1; j <= n; j++) {
            x = v[j][i - 1];
            z = v[j][i];
            v[j][i - 1] = x * c + z * s;
            v[j][i] = -(x * s) + z * c;
          }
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
        if (withu) {
          for (let j: integer = 1; j <= m; j++) {
            y = u[j][i - 1];
            z = u[j][i];
            u[j][i - 1] = y * c + z * s;
            u[j][i] = -(y * s) + z * c;
          }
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
      if (withv) for (let j: integer = 1; j <= n; j++) v[j][k] = -v[j][k];
    }
  }
}

export default procedure(svd, {
  id: "I/10:svd",
  purpose: "Singular value decomposition",
  parameters: {
    m: input("integer", "the number of rows of A", { must: "m >= n" }),
    n: input("integer", "the number of its columns", { must: "n >= 0" }),
    withu: input("boolean", "whether U is wanted"),
    withv: input("boolean", "whether V is wanted"),
    eps: input(
      "real",
      "the relative size of a negligible element, not below the machine precision",
      { must: "eps >= 0" },
    ),
    tol: input("real", "the smallest positive real, divided by the machine precision", {
      must: "tol >= 0",
    }),
    a: input("real[m, n]", "the matrix A = U diag(q) Vᵀ"),
    q: output("real[n]", "the singular values, not negative and in no order"),
    u: output("real[m, n]", "U if withu, column k belonging to q[k]; otherwise work space"),
    v: output("real[n, n]", "V, not its transpose, column k belonging to q[k]", { used: "withv" }),
  },
  options: svdOptions,
  amendment: "keeps-bits",
});
