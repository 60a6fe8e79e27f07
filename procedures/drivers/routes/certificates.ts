/**
 * What bears out a verdict on a linear program. Each row is judged by the sizes of its own terms,
 * which no scaling of rows or columns changes: so it is judged as the user wrote it.
 */
import { abs, halt, sqrt, vector } from "../../algol/index.js";
import type { integer, real, Vector } from "../../algol/index.js";
import { dot, larger, list, maxNorm, relative, remainder, smaller, table } from "./arrays.js";
import { dual, terms, ways, type Outcome, type Program, type Way } from "./simplex.js";
import { epsilon, TOLERANCE, type Measured, type Trail } from "./trail.js";

export interface Solution extends Measured {
  status: Outcome["status"];
  x?: Vector;
  /** The terms of c·x, relative to those that cancel to give it. The less, the fewer digits are sure. */
  firmness?: real;
}

const rowSizes = ({ a, b }: Program, x: Vector): Vector =>
  list(a.rows, (i) => terms(a[i], x) + abs(b[i]));

/** By how much x breaks a row, or leaves slack in one that has a multiplier. */
function violation(program: Program, x: Vector, y?: Vector): real {
  const { a, b, equal } = program;
  const [slack, sizes] = [remainder(a, x, b), rowSizes(program, x)];
  let worst: real = 0;
  for (let i: integer = 1; i <= a.rows; i++) {
    if (slack[i] >= 0 && !equal(i) && (!y || y[i] === 0)) continue;
    worst = larger(relative(abs(slack[i]), sizes[i]), worst);
  }
  return worst;
}

/** At a degenerate vertex, zeros come out as rounding errors. They are cleared, if that fits better. */
function cleared(program: Program, x: Vector, y?: Vector): Vector {
  let [best, least] = [x, violation(program, x, y)];
  const levels: real[] = [epsilon * sqrt(epsilon), epsilon, TOLERANCE];
  for (const level of levels) {
    if (least <= epsilon) break;
    const noise: real = level * maxNorm(x);
    const other = list(x.length - 1, (j) => (abs(x[j]) <= noise ? 0 : x[j]));
    const error: real = violation(program, other, y);
    if (error < least) [best, least] = [other, error];
  }
  return best;
}

/** How well a direction along which c·x falls for ever keeps to the constraints. */
function rayResidual(program: Program, trail: Trail): real {
  const { c, a, equal } = program;
  const { rows: m, columns: n } = a;
  const cone: Program = {
    ...program,
    a: table(m + 1, n, (i, j) => (i <= m ? a[i][j] : -c[j])),
    b: list(m + 1, (i) => (i <= m ? 0 : 1)),
    equal: (i) => i <= m && equal(i),
  };
  const found = ways(program)[0](cone, trail);
  if (found.status !== "optimal") return halt("no certificate bears out the verdict");
  const ray = cleared(cone, found.x);
  if (dot(c, ray) > -0.5 || epsilon * (m + n) * terms(c, ray) > 0.5) {
    halt("no certificate bears out the verdict");
  }
  return violation(cone, ray);
}

/** The solution of a scaled program, with the residual of its certificate. */
export function certified(program: Program, way: Way, trail: Trail): Solution {
  const outcome = way(program, trail);
  const other = dual(program);
  if (outcome.status === "optimal") {
    const x = cleared(program, outcome.x, outcome.y);
    const y = cleared(other, outcome.y, x);
    const cancelling: real = terms(y, rowSizes(program, x));
    return {
      status: "optimal",
      x,
      residual: larger(violation(program, x, y), violation(other, y, x)),
      firmness: cancelling === 0 ? 1 : smaller(terms(program.c, x), cancelling) / cancelling,
    };
  }
  // There is no feasible point exactly if the dual program has a ray (Farkas).
  const point =
    outcome.status === "unbounded"
      ? way({ ...program, c: vector(program.a.columns) }, trail)
      : outcome;
  if (point.status !== "optimal")
    return { status: "infeasible", residual: rayResidual(other, trail) };
  const feasible: real = violation(program, cleared(program, point.x));
  return { status: "unbounded", residual: larger(feasible, rayResidual(program, trail)) };
}
