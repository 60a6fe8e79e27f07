import { abs } from "../../algol/index.js";
import type { integer, real, Vector } from "../../algol/index.js";

/** What `options.amended` adds to II/18. */

/** `invit` and `cxinvit` lower the growth that they ask for by no more than this factor. */
export const MOST_CONCEDED: integer = 1024;

/** eps1, but no more than the error in a root of the block p..q that inverse iteration can bear. */
export function workingTolerance(
  p: integer,
  q: integer,
  c: Vector,
  b: Vector,
  macheps: real,
  eps1: real,
): real {
  let norm: real = 0;
  for (let i: integer = p; i <= q; i++) norm = norm + abs(c[i]) + abs(b[i]);
  return eps1 < macheps * norm ? eps1 : macheps * norm;
}

/** Splits T at the elements within a tolerance, and at those whose squares have underflowed. */
export function splitWithin(tolerance: real, n: integer, b: Vector, beta: Vector): void {
  for (let i: integer = 2; i <= n; i++)
    if (abs(b[i]) <= tolerance || beta[i] === 0) b[i] = beta[i] = 0;
}

/** Raises the pivots d[p..q] to eps3 in size, where they are less. */
export function raisePivots(p: integer, q: integer, d: Vector, eps3: real): void {
  for (let i: integer = p; i <= q; i++) if (abs(d[i]) < eps3) d[i] = d[i] < 0 ? -eps3 : eps3;
}

/** The least of eps3, 2 eps3, 4 eps3 ... that changes x when it is added. */
export function visibleStep(x: real, eps3: real): real {
  while (x + eps3 === x) eps3 = 2 * eps3;
  return eps3;
}

/**
 * Scales u + iv, solved part and right-hand side alike, when a back substitution has taken element
 * i far beyond the growth that is asked for.
 */
export function restrain(i: integer, n: integer, u: Vector, v?: Vector): void {
  const size: real = v ? abs(u[i]) + abs(v[i]) : abs(u[i]);
  if (size <= 2) return;
  for (let j: integer = 1; j <= n; j++) {
    u[j] = (2 * u[j]) / size;
    if (v) v[j] = (2 * v[j]) / size;
  }
}
