/** What `options.amended` adds to II/8. */
import { abs, macheps } from "../../algol/index.js";
import type { integer, Matrix, real } from "../../algol/index.js";

/** The element that the rotation in the plane (j − 1, j) is to clear, and its neighbour. */
function pair(k: integer, r: integer, j: integer, m: integer, g: real, a: Matrix): [real, real] {
  return j === k + r ? [a[k][r], a[k][r - 1]] : [g, a[j - m - 1][m]];
}

/** Whether that rotation is so small that its cosine is 1, and b² may overflow. */
export function isMinute(
  k: integer,
  r: integer,
  j: integer,
  m: integer,
  g: real,
  a: Matrix,
): boolean {
  const [y, x] = pair(k, r, j, m, g, a);
  return y !== 0 && abs(y) < macheps * abs(x);
}

/** s, c and ugl for such a rotation. */
export function minuteRotation(
  k: integer,
  r: integer,
  j: integer,
  m: integer,
  g: real,
  a: Matrix,
): [real, real, integer] {
  const [y, x] = pair(k, r, j, m, g, a);
  return [-(y / x), 1, j === k + r ? k : j - m];
}
