/**
 * The wording of `svd` and `minfit` that made Table 4, where it is not the listing's. It is fitted
 * to that table, which tells nothing of the cancellation or of how U and V were gathered.
 */
import { abs, sqrt } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";

export const asRun =
  "forms h as (f - g) × g, divides the sums of the row reduction by it, and finds the rotations of a QR step without a sum of squares";

/**
 * The reduction of the first n columns of a to a diagonal q and a superdiagonal e. The reflections
 * from the left act on all np columns. Gives the largest |q[i]| + |e[i]|.
 */
export function bidiagonalize(
  m: integer,
  n: integer,
  np: integer,
  tol: real,
  a: Matrix,
  q: Vector,
  e: Vector,
): real {
  let g: real = 0;
  let x: real = 0;
  for (let i: integer = 1; i <= n; i++) {
    const l: integer = i + 1;
    e[i] = g;
    let s: real = 0;
    for (let j: integer = i; j <= m; j++) s = s + a[j][i] ** 2;
    if (s < tol || s === 0) g = 0;
    else {
      g = a[i][i] < 0 ? sqrt(s) : -sqrt(s);
      a[i][i] = a[i][i] - g;
      const h: real = a[i][i] * g;
      for (let j: integer = l; j <= np; j++) {
        s = 0;
        for (let k: integer = i; k <= m; k++) s = s + a[k][i] * a[k][j];
        const f: real = s / h;
        for (let k: integer = i; k <= m; k++) a[k][j] = a[k][j] + f * a[k][i];
      }
    }
    q[i] = g;

    // The rows are reflected just as the columns were: each sum is divided by h.
    s = 0;
    if (i <= m) for (let j: integer = l; j <= n; j++) s = s + a[i][j] ** 2;
    if (s < tol || s === 0) g = 0;
    else {
      g = a[i][l] < 0 ? sqrt(s) : -sqrt(s);
      a[i][l] = a[i][l] - g;
      const h: real = a[i][l] * g;
      for (let j: integer = l; j <= m; j++) {
        s = 0;
        for (let k: integer = l; k <= n; k++) s = s + a[j][k] * a[i][k];
        const f: real = s / h;
        for (let k: integer = l; k <= n; k++) a[j][k] = a[j][k] + f * a[i][k];
      }
    }
    const y: real = abs(q[i]) + abs(e[i]);
    if (y > x) x = y;
  }
  return x;
}

/** The length z, cosine and sine of the direction (f, h). z has the sign of the larger element. */
export function rotation(f: real, h: real): [z: real, c: real, s: real] {
  if (h === 0) return [f, 1, 0];
  const flat = abs(f) >= abs(h);
  const t: real = flat ? h / f : f / h;
  const r: real = sqrt(1 + t * t);
  return flat ? [f * r, 1 / r, t / r] : [h * r, t / r, 1 / r];
}
