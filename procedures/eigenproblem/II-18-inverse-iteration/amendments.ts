/** What `options.amended` adds to II/18. */
import { abs, exponent, scale, sign, sqrt, tol } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";

/** The factor by which the growth that is asked for is lowered at a time. */
export const EASIER: integer = 4;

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

/** Whether a block of this norm would put eps3, or a square in the elimination, out of range. */
export function isOutOfRange(macheps: real, norm: real): boolean {
  return macheps * norm < sqrt(tol) || norm > 1 / sqrt(tol);
}

/**
 * Brings B = A − λI to about unit size, which leaves its null vector alone. Gives eps3 and ilambda
 * to match, and makes u the first starting vector again.
 */
export function toUnitSize(
  uk: integer,
  macheps: real,
  norm: real,
  [rlambda, ilambda]: real[],
  b: Matrix[],
  u: Vector,
): [real, real] {
  // A root that was found beside far larger ones can be larger than its block.
  for (const x of [rlambda, ilambda]) if (abs(x) > norm) norm = abs(x);
  const k: integer = -exponent(norm);
  for (const part of b) {
    for (let i: integer = 1; i <= uk; i++)
      for (let j: integer = i > 1 ? i - 1 : 1; j <= uk; j++) part[i][j] = scale(part[i][j], k);
  }
  const eps3: real = macheps * scale(norm, k);
  for (let i: integer = 1; i <= uk; i++) u[i] = eps3;
  // A complex root must stay one, or its pair would lose a column.
  const imaginary: real = scale(ilambda, k);
  return [eps3, imaginary !== 0 ? imaginary : sign(ilambda) * tol];
}

/** The growth of the starting vectors for one root. */
export interface Growth {
  /** The most that any has shown. */
  best: real;
  /** With less than this share of growtol, the number is no root of A even to half its digits. */
  least: real;
}

/**
 * The listing asks for a residual that is small beside the leading block. But a root is only as good
 * as the whole matrix allows, which may be larger by any factor.
 */
export function expectGrowth(growth: Growth, macheps: real, block: real, whole: real): void {
  growth.best = 0;
  growth.least = sqrt(macheps) < 1 / 1024 ? sqrt(macheps) : 1 / 1024;
  if (block < whole) growth.least = growth.least * (block / whole);
}

/** Notes the growth `norm`. True if the last starting vector has failed too, and yet one would serve. */
export function mustConcede(growth: Growth, isLast: boolean, norm: real, growtol: real): boolean {
  if (norm > growth.best) growth.best = norm;
  const { best, least } = growth;
  return isLast && best < growtol && best > 0 && best >= least * growtol;
}

/** Puts the first starting vector back in u + iv, and gives a growtol that the best will reach. */
export function concede(
  { best }: Growth,
  growtol: real,
  uk: integer,
  eps3: real,
  u: Vector,
  v: Vector,
): real {
  for (let i: integer = 1; i <= uk; i++) {
    u[i] = eps3;
    v[i] = 0;
  }
  while (growtol > best) growtol = growtol / EASIER;
  return growtol;
}

/** Makes column s zero. */
export function clearColumn(n: integer, s: integer, z: Matrix): void {
  for (let i: integer = 1; i <= n; i++) z[i][s] = 0;
}

/** The vector of root k of a zero block, in column s. */
export function unitColumn(n: integer, k: integer, s: integer, zr: Matrix, zi: Matrix): void {
  clearColumn(n, s, zr);
  clearColumn(n, s, zi);
  zr[k][s] = 1;
}
