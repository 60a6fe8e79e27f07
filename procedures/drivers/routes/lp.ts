/** Linear programs. Every verdict of `lp` is held to a certificate. */
import { abs, div, exponent, finite, machine, scale, vector } from "../../algol/index.js";
import type { integer, real, Vector } from "../../algol/index.js";
import { larger, list, maxNorm, most, remainder, table } from "./arrays.js";
import { certified, type Solution } from "./certificates.js";
import { applied, equilibration, meanEquilibration, NONE, type Scaling } from "./scaling.js";
import { ways, type Program, type Way } from "./simplex.js";
import { attempt, epsilon, lenient, outOfRange, TOLERANCE } from "./trail.js";
import type { Routed, Trail } from "./trail.js";

/** The longer way is not tried if it has more rows than this, and many times those of the shorter. */
const MOST_IN_VAIN: integer = 100;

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

function solveScaled(program: Program, scaling: Scaling, way: Way, trail: Trail): Solution {
  const b = levelledVector(program.b, scaling.rows);
  const c = levelledVector(program.c, scaling.columns);
  const level = { ...program, a: applied(program.a, scaling), b: b.v, c: c.v };
  const found = certified(level, way, trail);
  const { x } = found;
  if (!x) return found;
  const restored = list(program.a.columns, (j) => {
    const xj: real = trail.restore(x[j], b.top - scaling.columns[j]);
    if (xj === 0 && abs(x[j]) > TOLERANCE * maxNorm(x)) throw outOfRange();
    return xj;
  });
  return { ...found, x: restored };
}

/**
 * A bound such as 1e30, written for none at all, would make the others look like rounding errors.
 * This leaves out the inequalities with bounds far above the rest, and sees whether they mattered.
 */
function withoutFarBounds(program: Program, scaling: Scaling, trail: Trail): Solution | undefined {
  const { a, b, equal } = program;
  const size = (i: integer): integer => exponent(b[i]) - scaling.rows[i];
  const sizes: integer[] = [];
  for (let i: integer = 1; i <= a.rows; i++) if (b[i] !== 0) sizes.push(size(i));
  sizes.sort((e, f) => e - f);
  const gap: integer = div(-exponent(epsilon), 2);
  const edge = sizes.findLast((e, k: integer) => k > 0 && e - sizes[k - 1] > gap);
  if (edge === undefined) return undefined;

  const far = (i: integer): boolean => b[i] > 0 && !equal(i) && size(i) >= edge;
  const near: Program = {
    ...program,
    a: table(a.rows, a.columns, (i, j) => (far(i) ? 0 : a[i][j])),
    b: list(a.rows, (i) => (far(i) ? 0 : b[i])),
  };
  const solved = (p: Program): Solution => solveScaled(p, scaling, ways(p)[0], trail);
  const found = solved(near);
  if (found.status === "infeasible") return found;
  const point = found.x ? found : solved({ ...near, c: vector(a.columns) });
  if (!point.x) return undefined;
  const slack = remainder(a, point.x, b);
  for (let i: integer = 1; i <= a.rows; i++) if (far(i) && !(slack[i] >= 0)) return undefined;
  if (found.x) return found;
  // Whether a ray escapes the far bounds too does not depend on where they are.
  const ray = solved({ ...program, b: vector(a.rows) });
  if (ray.status !== "unbounded") return undefined;
  return { ...ray, residual: larger(ray.residual, point.residual) };
}

export function linearProgram(
  program: Program,
  trail: Trail,
): Routed<Solution> & { objective?: real } {
  const { a, c } = program;
  const scalings = [meanEquilibration(a), tableauEquilibration(program), equilibration(a)];
  const order: integer = a.rows + a.columns;
  const long: integer = most(a.rows, a.columns);
  const lopsided = long > MOST_IN_VAIN && long > 4 * (order - long);
  const routes = ways(program)
    .slice(0, lopsided ? 1 : 2)
    .flatMap((way) => scalings.map((scaling) => () => solveScaled(program, scaling, way, trail)));
  const found = trail.first(
    order,
    [() => withoutFarBounds(program, scalings[0], trail), ...routes],
    lenient(order),
  );
  return { ...found, objective: found.x ? cost(c, found.x) : undefined };
}
