/** Triangular factors, and the test that they are not those of a singular matrix. */
import { NoAnswer } from "../../algol/errors.js";
import { abs, copy, halt, machine, macheps, matrix, ref, sqrt, vector } from "../../algol/index.js";
import type { integer, Matrix, real } from "../../algol/index.js";
import { Exit } from "../../algol/index.js";
import { compdet, compsol, cxAccSolve, unsymAccSolve, unsymdet, unsymsol } from "../../index.js";
import { table } from "./arrays.js";
import { backwardError, probe } from "./checks.js";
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

/**
 * Whether refinement settles on a right-hand side that is in no special place. If A is singular
 * there is no solution to settle on, whatever rounding has made of the zero pivot. The procedures
 * compare norms; one more correction shows whether a large component has hidden a restless one.
 */
export function settles(n: integer, width: integer, factors: Factors): boolean {
  try {
    const { x, bb } = factors.refine(trialSide(n, width));
    factors.solve(bb);
    for (let i: integer = 1; i <= n; i++) {
      if (16 * (abs(bb[i][1]) + abs(bb[i][width])) > abs(x[i][1]) + abs(x[i][width])) return false;
    }
    return true;
  } catch (error) {
    if (error instanceof Exit) return false;
    throw error;
  }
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
  const settled = attempt(() => settles(n, 1, factors));
  if (settled === false && residual !== undefined && !isGood(residual, n)) {
    halt("the elements grew too much in the elimination");
  }
  // The trial may also overflow because the inverse, though well determined, is enormous.
  if (!(settled ?? !hasCancelledPivot(lu))) throw singular();
  return { ...factors, lu, d1: d1.value, residual };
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
  if (!settles(n, 2, factors)) halt("refinement does not settle");
  return factors;
}
