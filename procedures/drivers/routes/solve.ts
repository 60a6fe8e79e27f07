/** Linear equations, refined to working accuracy: section 5.1 of the introduction to Part I. */
import { NoAnswer } from "../../algol/errors.js";
import { div, identity, matrix, type integer, type Matrix } from "../../algol/index.js";
import { augmented, reversed, table, type Parts } from "./arrays.js";
import { backwardError } from "./checks.js";
import { complexFactors, realFactors, refinedIfNeeded, type Factors } from "./factors.js";
import { byReflections } from "./full-rank.js";
import { applied, equilibration, meanEquilibration, sizes, type Scaling } from "./scaling.js";
import { throughScaling } from "./sides.js";
import type { Measured, Routed, Trail } from "./trail.js";

type Method = (a: Matrix, b: Matrix, trail: Trail) => Matrix | undefined;

/** How the factors are used on sides of a given width. */
type Substitution = (factors: Factors, sides: Matrix, width: integer, trail: Trail) => Matrix;

const refined: Substitution = (factors, sides) => factors.refine(sides).x;

function eliminate(a: Matrix, b: Matrix, scaling: Scaling, trail: Trail, by = refined): Matrix {
  const factors = realFactors(applied(a, scaling), trail);
  return throughScaling(b, 1, scaling, trail, (sides) => by(factors, sides, 1, trail));
}

/** Another scaling and other pivots. A lower triangle, reversed, needs no interchanges. */
function eliminateBackwards(a: Matrix, b: Matrix, trail: Trail): Matrix {
  const backwards = reversed(a);
  return reversed(eliminate(backwards, reversed(b), meanEquilibration(backwards), trail));
}

/** The ways to solve a real system. The last is for one that defeats elimination, if not singular. */
export function realMethods(by = refined): Method[] {
  let foundSingular = false;
  const noting =
    (method: Method): Method =>
    (a, b, trail) => {
      try {
        return method(a, b, trail);
      } catch (error) {
        foundSingular ||= error instanceof NoAnswer && error.reason === "singular";
        throw error;
      }
    };
  return [
    noting((a, b, trail) => eliminate(a, b, equilibration(a), trail, by)),
    noting(eliminateBackwards),
    (a, b, trail) => (foundSingular ? undefined : byReflections(a, b, equilibration(a), trail)),
  ];
}

const sideBySide = (z: Parts): Matrix =>
  table(z[0].rows, 2 * z[0].columns, (i, j) => z[(j + 1) % 2][i][div(j + 1, 2)]);

function eliminateComplex(a: Parts, b: Parts, trail: Trail, by: Substitution): Parts {
  const scaling = equilibration(sizes(a));
  const factors = complexFactors(sideBySide(a.map((part) => applied(part, scaling))), trail);
  const x = throughScaling(sideBySide(b), 2, scaling, trail, (sides) =>
    by(factors, sides, 2, trail),
  );
  const part = (back: integer): Matrix => table(x.rows, b[0].columns, (i, j) => x[i][2 * j - back]);
  return [part(1), part(0)];
}

/** A complex system as a real one of twice the order. */
function inRealForm(method: Method, a: Parts, b: Parts, trail: Trail): Parts | undefined {
  const { rows: n, columns: r } = b[0];
  const stacked = table(2 * n, r, (i, j) => (i <= n ? b[0][i][j] : b[1][i - n][j]));
  const x = method(augmented(a), stacked, trail);
  return x && [table(n, r, (i, j) => x[i][j]), table(n, r, (i, j) => x[n + i][j])];
}

/** A and B are both real, or both complex. */
export function solve(
  a: Parts,
  b: Parts,
  trail: Trail,
  by = refined,
): Routed<Measured & { x: Parts }> {
  const checked = (x?: Parts): (Measured & { x: Parts }) | undefined =>
    x && { x, residual: backwardError(a, x, b) };
  const routes = realMethods(by).map((method) => () => {
    if (a.length === 2) return checked(inRealForm(method, a, b, trail));
    const x = method(a[0], b[0], trail);
    return checked(x && [x]);
  });
  if (a.length === 2) routes.unshift(() => checked(eliminateComplex(a, b, trail, by)));
  return trail.first(a[0].rows, routes);
}

export function inverse(a: Parts, trail: Trail): Routed<Measured & { x: Parts }> {
  const n: integer = a[0].rows;
  const unit = a.map((_, part: integer) => (part === 0 ? identity(n) : matrix(n, n)));
  return solve(a, unit, trail, refinedIfNeeded);
}
