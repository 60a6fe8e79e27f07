/** The repairs that several contributions of Part I share. */
import { abs, sqrt, tol } from "../algol/index.js";
import type { integer, Matrix, real, Ref } from "../algol/index.js";

/** Before a tiny pivot x, raises the determinant's d1 above 1, so that d1 × x cannot underflow. */
export function makeRoom(d1: Ref<real>, d2: Ref<integer>, x: real): void {
  if (abs(x) < tol) {
    d1.value = d1.value * 16;
    d2.value = d2.value - 4;
  }
}

function length(rows: integer, element: (i: integer) => real): real {
  let s: real = 0;
  for (let i: integer = 1; i <= rows; i++) s = s + element(i) ** 2;
  return sqrt(s);
}

/** Whether column j of a depends on those before it, given the length that they have left of it. */
export function dependent(left: real, a: Matrix, rows: integer, j: integer, eps: real): boolean {
  return left <= 2 * rows * eps * length(rows, (i) => a[i][j]);
}

/**
 * Whether a correction, whose sum of squares is s, is far below ‖b‖/‖A‖. It is then no sign of
 * failure, even if the solution is no larger: b is all but orthogonal to the columns of A.
 */
export function harmless(
  s: real,
  a: Matrix,
  rows: integer,
  columns: integer,
  b: (i: integer) => real,
  eps: real,
): boolean {
  const norm: real = length(columns, (j) => length(rows, (i) => a[i][j]));
  return sqrt(s) <= sqrt(eps) * (length(rows, b) / norm);
}
