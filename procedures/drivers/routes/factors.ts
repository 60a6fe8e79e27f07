/** Triangular factors, and the test that they are not those of a singular matrix. */
import { NoAnswer } from "../../algol/errors.js";
import { abs, copy, div, Exit, halt, machine, macheps } from "../../algol/index.js";
import { matrix, ref, sqrt, vector } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";
import { compdet, compsol, cxAccSolve, unsymAccSolve, unsymdet, unsymsol } from "../../index.js";
import { dot, list, maxNorm, relative, smaller, subscripts, table } from "./arrays.js";
import { backwardError, probe, probed } from "./checks.js";
import { amended, attempt, isGood, type Trail } from "./trail.js";

/** The `eps` of refinement. With `macheps` itself, the last digit's noise could pass for `ill`. */
export const REFINED: real = 4 * macheps;

export interface Factors {
  /** Overwrites B with the solution of AX = B. */
  solve(b: Matrix): void;
  /** The refined solution and its residual; or else the exit `ill`. */
  refine(b: Matrix): { x: Matrix; bb: Matrix };
}

export const singular = (): NoAnswer =>
  new NoAnswer("singular", `the matrix is singular to the precision of ${machine.name}`);

function trialSide(n: integer, width: integer): Matrix {
  const w = probe(n * width, 3);
  return table(n, width, (i, j) => w[(i - 1) * width + j]);
}

/** The size of element (i, j), where a complex element takes two columns. */
const sizeAt = (a: Matrix, width: integer, i: integer, j: integer): real =>
  width === 1 ? abs(a[i][j]) : abs(a[i][2 * j - 1]) + abs(a[i][2 * j]);

/**
 * What part of itself the solution of a test system changes by, with the last digits of A. The
 * right-hand side is in no special place, so for a singular A this is 1, whatever rounding has made
 * of the zero pivots. Small pivots alone would tell nothing, since they may only reflect the scaling.
 */
export function sensitivity(a: Matrix, factors: Factors): real {
  const n: integer = a.rows;
  const width: integer = div(a.columns, n);
  const side = trialSide(n, width);
  const sizesOf = (z: Matrix): Vector => list(n, (i) => sizeAt(z, width, i, 1));
  let refined: ReturnType<Factors["refine"]>;
  try {
    refined = factors.refine(side);
  } catch (error) {
    if (error instanceof Exit) return 1;
    throw error;
  }
  // Refinement compares norms, so a large component can hide one that has not settled.
  factors.solve(refined.bb);
  const [x, correction] = [sizesOf(refined.x), sizesOf(refined.bb)];
  for (let i: integer = 1; i <= n; i++) if (16 * correction[i] > x[i]) return 1;

  // It can also settle on a huge null vector. A change in A's last digits then changes all of x.
  const rounding = list(n, (i) => {
    let terms: real = 0;
    for (let j: integer = 1; j <= n; j++) terms = terms + sizeAt(a, width, i, j) * x[j];
    return macheps * terms;
  });
  const effect: real = probed(n, (w) => {
    const change = table(n, width, (i) => rounding[i] * w[i]);
    factors.solve(change);
    return maxNorm(sizesOf(change));
  });
  return effect < maxNorm(x) ? effect / maxNorm(x) : 1;
}

/** Whether some pivot is what little was left of much larger terms. */
function hasCancelledPivot(lu: Matrix): boolean {
  for (let k: integer = 2; k <= lu.rows; k++) {
    let terms: real = 0;
    for (let j: integer = 1; j < k; j++) terms = terms + abs(lu[k][j] * lu[j][k]);
    if (abs(lu[k][k]) <= sqrt(macheps) * terms) return true;
  }
  return false;
}

export interface RealFactors extends Factors {
  lu: Matrix;
  /** Has the sign of the determinant. */
  d1: real;
  /** The backward error of the trial solution before refinement, unless that overflowed. */
  residual?: real;
  /** Its `sensitivity`, likewise. */
  change?: real;
}

/** The factors of an equilibrated real matrix. */
export function realFactors(a: Matrix, trail: Trail): RealFactors {
  const n: integer = a.rows;
  const [lu, int, d1] = [copy(a), vector(n), ref<real>()];
  // With eps = 0 only a zero pivot fails. A small one may be sound, and refinement will tell.
  const factored = attempt(() => {
    trail.use(unsymdet)(n, 0, lu, d1, ref<integer>(), int, undefined, amended);
    return true;
  });
  if (!factored) throw singular();
  const factors: Factors = {
    solve: (b) => unsymsol(n, b.columns, lu, int, b),
    refine(b) {
      const [x, bb] = [matrix(n, b.columns), matrix(n, b.columns)];
      trail.use(unsymAccSolve)(n, b.columns, a, lu, int, b, REFINED, x, bb, ref<integer>());
      return { x, bb };
    },
  };

  const residual = attempt(() => {
    const x = trialSide(n, 1);
    factors.solve(x);
    return backwardError([a], [x], [trialSide(n, 1)]);
  });
  const change = attempt(() => sensitivity(a, factors));
  const settled = change === undefined ? undefined : change < 1;
  if (settled === false && residual !== undefined && !isGood(residual, n)) {
    halt("the elements grew too much in the elimination");
  }
  // The trial may also overflow because the inverse, though well determined, is enormous.
  if (!(settled ?? !hasCancelledPivot(lu))) throw singular();
  return { ...factors, lu, d1: d1.value, residual, change };
}

/** The factors of an equilibrated complex matrix, with real and imaginary parts side by side. */
export function complexFactors(a: Matrix, trail: Trail): Factors {
  const n: integer = a.rows;
  const [lu, int] = [copy(a), vector(n)];
  trail.use(compdet)(n, lu, ref<real>(), ref<real>(), ref<integer>(), int, undefined, amended);
  const factors: Factors = {
    solve: (b) => compsol(n, b.columns >> 1, lu, int, b),
    refine(b) {
      const [x, bb] = [matrix(n, b.columns), matrix(n, b.columns)];
      trail.use(cxAccSolve)(n, b.columns >> 1, a, lu, int, b, REFINED, x, bb, ref<integer>());
      return { x, bb };
    },
  };
  if (sensitivity(a, factors) >= 1) halt("refinement does not settle");
  return factors;
}

/** Up to this order refinement costs little, and makes exact what can be. */
const ALWAYS_REFINED: integer = 50;

/**
 * The solution for many right-hand sides, refined only if it needs to be. A mixture of its columns
 * is held to the refined solution for the same mixture of the sides.
 */
export function refinedIfNeeded(
  factors: Factors,
  sides: Matrix,
  width: integer,
  trail: Trail,
): Matrix {
  const n: integer = sides.rows;
  if (n <= ALWAYS_REFINED) return factors.refine(sides).x;
  const count: integer = div(sides.columns, width);
  const x = copy(sides);
  trail.use(width === 1 ? unsymsol : compsol);
  factors.solve(x);
  // Each column is to count alike, however small.
  const sizes = list(count, (k) => maxNorm(list(n, (i) => sizeAt(x, width, i, k))));
  const least: real = subscripts(count).reduce((min: real, k) => smaller(sizes[k], min), sizes[1]);
  const error: real = probed(count, (w) => {
    const weights = list(count, (k) => w[k] * (least / sizes[k]));
    const mixed = (z: Matrix): Matrix =>
      table(n, width, (i, p) => dot(weights, list(count, (k) => z[i][(k - 1) * width + p]))); // prettier-ignore
    const [rough, refined] = [mixed(x), factors.refine(mixed(sides)).x];
    const gap = table(n, width, (i, p) => rough[i][p] - refined[i][p]);
    const [apart, size] = [gap, refined].map((z) => list(n, (i) => sizeAt(z, width, i, 1)));
    return relative(maxNorm(apart), maxNorm(size));
  });
  return isGood(error, n) ? x : factors.refine(sides).x;
}
