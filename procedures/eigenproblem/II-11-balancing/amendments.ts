/** What `options.amended` adds to II/11. */
import { abs, tol } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";

/**
 * The least and the greatest factor f that row and column i can take. Neither f nor d[i] may leave
 * the range from tol to 1/tol, and no element beside the block l..k may be taken beyond it.
 */
export function factorRange(
  i: integer,
  l: integer,
  k: integer,
  n: integer,
  a: Matrix,
  d: Vector,
): [real, real] {
  let column: real = d[i] > 1 ? d[i] : 1;
  let row: real = d[i] < 1 ? 1 / d[i] : 1;
  for (let j: integer = 1; j < l; j++) if (abs(a[j][i]) > column) column = abs(a[j][i]);
  for (let j: integer = k + 1; j <= n; j++) if (abs(a[i][j]) > row) row = abs(a[i][j]);
  return [tol * row, 1 / (tol * column)];
}

/** Takes a[i,i] out of the matrix, so that the scaling cannot spoil it. */
export function takeDiagonal(i: integer, a: Matrix): real {
  const x: real = a[i][i];
  a[i][i] = 0;
  return x;
}
