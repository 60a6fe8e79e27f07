/** Linear programs. Every verdict of `lp` is held to a certificate. */
import { exponent, finite, halt, machine, scale, sqrt, vector } from "../../algol/index.js";
import type { integer, real, Vector } from "../../algol/index.js";
import { dot, larger, list, maxNorm, most, table } from "./arrays.js";
import { applied, equilibration, meanEquilibration, NONE, type Scaling } from "./scaling.js";
import { dual, simplex, sumOfModuli, violation, type Outcome, type Program } from "./simplex.js";
import { attempt, epsilon, outOfRange, type Measured, type Routed, type Trail } from "./trail.js";

interface Solution extends Measured {
  status: Outcome["status"];
  x?: Vector;
}

/** The amended `lp` takes what is smaller than this, relatively, for rounding error. */
const TOLERANCE: real = sqrt(epsilon) * sqrt(sqrt(epsilon));

/** v[i] / radix↑(exponents[i] + top), with the `top` that levels it. */
function levelledVector(v: Vector, exponents: Vector<integer>): { v: Vector; top: integer } {
  const n: integer = v.length - 1;
  let top: integer = NONE;
  for (let i: integer = 1; i <= n; i++) if (v[i] !== 0) top = most(top, exponent(v[i]) - exponents[i]); // prettier-ignore
  if (top === NONE) top = 0;
  return { v: list(n, (i) => scale(v[i], -exponents[i] - top)), top };
}

/** A scaling that also weighs b and c, for bounds or costs that are far larger than the others. */
function tableauEquilibration({ c, a, b }: Program): Scaling {
  const { rows: m, columns: n } = a;
  const element = (i: integer, j: integer): real =>
    i <= m ? (j <= n ? a[i][j] : b[i]) : j <= n ? c[j] : 0;
  return meanEquilibration(table(m + 1, n + 1, element));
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
  const found = simplex(cone, trail);
  if (found.status !== "optimal") return halt("no certificate bears out the verdict");
  const terms: real = sumOfModuli(list(n, (j) => c[j] * found.x[j]));
  if (dot(c, found.x) > -0.5 || epsilon * (m + n) * terms > 0.5 || maxNorm(found.x) === 0) {
    halt("no certificate bears out the verdict");
  }
  return violation(cone, found.x);
}

/** The outcome for a scaled program, with the residual of its certificate. */
function certified(program: Program, outcome: Outcome, trail: Trail): Solution {
  const other = dual(program);
  if (outcome.status === "optimal") {
    const { x, y } = outcome;
    return { ...outcome, residual: larger(violation(program, x, y), violation(other, y, x)) };
  }
  // There is no feasible point exactly if the dual program has a ray (Farkas).
  if (outcome.status === "infeasible") return { ...outcome, residual: rayResidual(other, trail) };
  const point = simplex({ ...program, c: vector(program.a.columns) }, trail);
  if (point.status !== "optimal")
    return { status: "infeasible", residual: rayResidual(other, trail) };
  return { ...outcome, residual: larger(violation(program, point.x), rayResidual(program, trail)) };
}

function throughDual(program: Program, trail: Trail): Outcome {
  const found = simplex(dual(program), trail);
  if (found.status === "optimal") return { status: "optimal", x: found.y, y: found.x };
  return { status: found.status === "unbounded" ? "infeasible" : "unbounded" };
}

/** c·x, accumulated in double length. */
function cost(c: Vector, x: Vector): real {
  const value = attempt(() => {
    const total = machine.accumulator(0, 0);
    for (let j: integer = 1; j < c.length; j++) total.add(c[j], x[j]);
    return total.high();
  });
  if (value === undefined || !finite(value)) throw outOfRange();
  return value;
}

export function linearProgram(
  program: Program,
  trail: Trail,
): Routed<Solution> & { objective?: real } {
  const { rows: m, columns: n } = program.a;
  const by = (scalingOf: (program: Program) => Scaling, method: typeof simplex) => (): Solution => {
    const scaling = scalingOf(program);
    const b = levelledVector(program.b, scaling.rows);
    const c = levelledVector(program.c, scaling.columns);
    const level = { ...program, a: applied(program.a, scaling), b: b.v, c: c.v };
    const { x, status, residual } = certified(level, method(level, trail), trail);
    const unscale = (y: Vector): Vector =>
      list(n, (j) => {
        const xj: real = trail.restore(y[j], b.top - scaling.columns[j]);
        if (xj === 0 && y[j] !== 0 && y[j] ** 2 > epsilon * maxNorm(y) ** 2) throw outOfRange();
        return xj;
      });
    return { status, residual, x: x && unscale(x) };
  };
  const scalings = [
    ({ a }: Program) => meanEquilibration(a),
    tableauEquilibration,
    ({ a }: Program) => equilibration(a),
  ];
  const routes = [simplex, throughDual].flatMap((method) => scalings.map((of) => by(of, method)));
  const found = trail.first(m + n, routes, (m + n) * larger(TOLERANCE, 100 * epsilon));
  return { ...found, objective: found.x ? cost(program.c, found.x) : undefined };
}
