/** What `options.amended` adds to II/11. */
import { abs, exponent, macheps, scale, tol } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";

/** Just above the smallest number, since the largest may be a little less than its reciprocal. */
function leastFactor(): real {
  return scale(tol * macheps, 4);
}

/**
 * The least and the greatest factor f that row and column i can take. f, d[i] and their reciprocals
 * must stay in range, and no element beside the block l..k may be taken beyond 1/tol.
 */
export function factorRange(
  i: integer,
  l: integer,
  k: integer,
  n: integer,
  a: Matrix,
  d: Vector,
): [real, real] {
  const edge: real = leastFactor();
  let least: real = d[i] < 1 ? edge / d[i] : edge;
  let inverse: real = d[i] > 1 ? edge * d[i] : edge;
  for (let j: integer = k + 1; j <= n; j++)
    if (tol * abs(a[i][j]) > least) least = tol * abs(a[i][j]);
  for (let j: integer = 1; j < l; j++)
    if (tol * abs(a[j][i]) > inverse) inverse = tol * abs(a[j][i]);
  return [least, 1 / inverse];
}

/**
 * If a factor has reached one end of the range, moves them all towards the other by a power of b.
 * That leaves the block as it is. True if they have moved, and so have room for another sweep.
 */
export function recentre(
  l: integer,
  k: integer,
  n: integer,
  b: integer,
  a: Matrix,
  d: Vector,
): boolean {
  if (k < l) return false;
  let [top, bottom]: real[] = [d[l], d[l]];
  for (let i: integer = l + 1; i <= k; i++) {
    if (d[i] > top) top = d[i];
    if (d[i] < bottom) bottom = d[i];
  }
  if (top * leastFactor() * b <= 1 && bottom >= leastFactor() * b) return false;

  const ranges: [real, real][] = [];
  for (let i: integer = l; i <= k; i++) ranges.push(factorRange(i, l, k, n, a, d));
  let f: real = 1;
  const slack: integer = 2 * exponent(b) + 2;
  const lean = (): integer => exponent(top * f) + exponent(bottom * f);
  while (lean() > slack && ranges.every(([least]) => f / b >= least)) f = f / b;
  while (lean() < -slack && ranges.every(([, most]) => f <= most / b)) f = f * b;
  for (let i: integer = l; i <= k; i++) {
    d[i] = d[i] * f;
    for (let j: integer = 1; j < l; j++) a[j][i] = a[j][i] * f;
    for (let j: integer = k + 1; j <= n; j++) a[i][j] = a[i][j] / f;
  }
  return f !== 1;
}

/** Takes a[i,i] out of the matrix, so that the scaling cannot spoil it. */
export function takeDiagonal(i: integer, a: Matrix): real {
  const x: real = a[i][i];
  a[i][i] = 0;
  return x;
}
