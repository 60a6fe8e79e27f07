/** The Cholesky factor: section 3.1 of the introduction to Part I. */
import { HandbookError, NoAnswer } from "../../algol/errors.js";
import { copy, div, exponent, integerVector, machine, matrix } from "../../algol/index.js";
import { ref, scale, vector } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";
import { accSolve, choldet1, choldet1Acc, cholsol1Acc } from "../../index.js";
import { difference, frobenius, norm, table, times, transposeTimes } from "./arrays.js";
import { probed } from "./checks.js";
import { REFINED, sensitivity, type Factors } from "./factors.js";
import { applied, extent, scaled, type Scaling } from "./scaling.js";
import { amended, attempt, good, type Measured, type Routed, type Trail } from "./trail.js";

const notDefinite = (name: string, detail = ""): NoAnswer =>
  new NoAnswer("not-positive-definite", `${name} is not positive definite${detail}`);

/** The same scaling of rows and columns that brings the diagonal near 1. */
export function diagonalScaling(a: Matrix, name: string): Scaling {
  const rows = integerVector(a.rows);
  for (let i: integer = 1; i <= a.rows; i++) {
    if (a[i][i] <= 0) throw notDefinite(name, `: element ${i} of its diagonal is not positive`);
    rows[i] = div(exponent(a[i][i]), 2);
    // So large an element could overflow when scaled. It exceeds both diagonal elements by far.
    for (let j: integer = 1; j < i; j++) {
      if (a[i][j] !== 0 && exponent(a[i][j]) > rows[i] + rows[j] + 3) throw notDefinite(name);
    }
  }
  return { rows, columns: rows };
}

/** `f` has A on and above its diagonal, and L below. */
function asFactors(f: Matrix, p: Vector, trail: Trail): Factors {
  const n: integer = f.rows;
  return {
    refine(b) {
      const [x, bb] = [matrix(n, 1), matrix(n, 1)];
      trail.use(accSolve)(n, 1, f, p, b, REFINED, x, bb, ref<integer>());
      return { x, bb };
    },
    solve: (b) => cholsol1Acc(n, 1, f, p, b, b),
  };
}

/** ‖LLᵀ - A‖ / ‖A‖. */
export function factorResidual(a: Matrix, l: Matrix): real {
  const half: integer = div(extent([a]).top, 2);
  const [levelA, levelL] = [scaled(a, -2 * half), scaled(l, -half)];
  const error: real = probed(a.rows, (w) =>
    norm(difference(times(levelL, transposeTimes(levelL, w)), times(levelA, w))),
  );
  return error / frobenius([levelA]);
}

export function cholesky(
  a: Matrix,
  trail: Trail,
  name = "the matrix",
): Routed<Measured & { l: Matrix }> {
  const n: integer = a.rows;
  const scaling = diagonalScaling(a, name);
  const level = applied(a, scaling);
  const by = (decompose: typeof choldet1) => (): Measured & { l: Matrix } => {
    const [f, p] = [copy(level), vector(n)];
    const factored = attempt(() => {
      trail.use(decompose)(n, f, p, ref<real>(), ref<integer>(), undefined, amended);
      return true;
    });
    if (!factored) throw notDefinite(name, ` to the precision of ${machine.name}`);
    // A singular matrix gets this far if its last pivots are positive rounding errors.
    if (!attempt(() => sensitivity(level, asFactors(f, p, trail)) < 1)) {
      throw notDefinite(name, `: it is singular to the precision of ${machine.name}`);
    }
    const l = table(n, n, (i, j) =>
      j > i ? 0 : scale(j < i ? f[i][j] : 1 / p[i], scaling.rows[i]),
    );
    return { l, residual: factorResidual(a, l) };
  };
  return trail.first(n, [choldet1, choldet1Acc].map(by));
}

/** Whether rounding errors may be all that denies A a factor: a little more on its diagonal gives one. */
export function isNearlyDefinite(a: Matrix): boolean {
  const n: integer = a.rows;
  try {
    const f = applied(a, diagonalScaling(a, "the matrix"));
    for (let i: integer = 1; i <= n; i++) f[i][i] = f[i][i] + good(n) * f[i][i];
    choldet1Acc(n, f, vector(n), ref<real>(), ref<integer>(), undefined, amended);
    return true;
  } catch (error) {
    if (error instanceof HandbookError) return false;
    throw error;
  }
}
