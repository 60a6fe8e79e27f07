/** The tridiagonal form that `tred1` makes, its roots, and their check where there are no vectors. */
import { abs, copy, macheps, scale, vector } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";
import { tql1, trbak1, tred1 } from "../../index.js";
import { column, copyOf, difference, frobenius, larger, norm, relative } from "./arrays.js";
import { table, times } from "./arrays.js";
import { probed } from "./checks.js";
import { amended, epsilon, TOL, type Trail } from "./trail.js";

/** The diagonal d, the subdiagonal e from e[2], its squares, and the reflections for `trbak1`. */
export interface Tridiagonal {
  d: Vector;
  e: Vector;
  e2: Vector;
  reflections: Matrix;
}

/** Of a levelled symmetric matrix, which is left as it is. */
export function reduced(a: Matrix, trail: Trail): Tridiagonal {
  const n: integer = a.rows;
  const [d, e, e2, reflections] = [vector(n), vector(n), vector(n), copy(a)];
  trail.use(tred1)(n, TOL, reflections, d, e, e2, amended);
  return { d, e, e2, reflections };
}

/** In ascending order. */
export function allRoots(t: Tridiagonal, trail: Trail): Vector {
  const [d, e] = [copyOf(t.d), copyOf(t.e)];
  const n: integer = d.length - 1;
  const found = ({ l }: { l: integer }): integer => l - 1;
  trail.use(tql1)(n, macheps, d, e, undefined, trail.watching(n, found));
  return d;
}

/** How many roots are below x: the negative pivots of T − xI, none let so small as to overflow. */
export function countBelow({ d, e }: Tridiagonal, x: real): integer {
  let count: integer = 0;
  let pivot: real = 1;
  for (let i: integer = 1; i < d.length; i++) {
    let term: real = abs(e[i]) / macheps;
    if (abs(pivot) > macheps * abs(e[i])) term = (e[i] / pivot) * e[i];
    else if (pivot < 0) term = -term;
    pivot = d[i] - x - term;
    if (pivot < 0) count++;
  }
  return count;
}

/** ‖AQ − QT‖, where Q is the product of the reflections. */
function reductionError(a: Matrix, { d, e, reflections }: Tridiagonal): real {
  const n: integer = a.rows;
  return probed(n, (w) => {
    const z = table(
      n,
      2,
      (i, j) =>
      j === 1 ? w[i] : d[i] * w[i] + (i > 1 ? e[i] * w[i - 1] : 0) + (i < n ? e[i + 1] * w[i + 1] : 0), // prettier-ignore
    );
    trbak1(n, 1, 2, reflections, e, z, amended);
    return norm(difference(times(a, column(z, 1)), column(z, 2)));
  });
}

/**
 * How far `values` × radix↑k may be from roots `first`, `first` + 1, … of A, relative to ‖A‖. Each
 * is enclosed by Sturm counts on T, in an interval that is doubled until it holds that root.
 */
export function rootsResidual(
  a: Matrix,
  t: Tridiagonal,
  values: Vector,
  k: integer,
  first: integer,
): real {
  const size: real = frobenius([a]);
  if (size === 0) return norm(values);
  let radius: real = epsilon * size;
  for (let j: integer = 1; j < values.length; j++) {
    const x: real = scale(values[j], k);
    const place: integer = first + j - 1;
    while (
      radius < size &&
      !(countBelow(t, x - radius) < place && countBelow(t, x + radius) >= place)
    ) {
      radius = 2 * radius;
    }
  }
  return relative(larger(radius, reductionError(a, t)), size);
}
