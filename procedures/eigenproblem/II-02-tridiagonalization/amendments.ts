/** What `options.amended` adds to II/2: each row is scaled, exactly, before it is squared. */
import { abs, exponent, finite, scale } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";

/** Multiplies v[from..to] by radix^t. */
export function scaleRow(v: Vector, from: integer, to: integer, t: integer): void {
  for (let k: integer = from; k <= to; k++) v[k] = scale(v[k], t);
}

/** Divides v[from..to] by radix^t to bring it near 1, and gives t. A row within tol is left alone. */
export function normaliseRow(v: Vector, from: integer, to: integer, tol: real): integer {
  let largest: real = 0;
  for (let k: integer = from; k <= to; k++) if (abs(v[k]) > largest) largest = abs(v[k]);
  if (largest <= tol || !finite(largest)) return 0;
  const t: integer = exponent(largest);
  scaleRow(v, from, to, -t);
  return t;
}

/** Gives e[i] and its square their true size again. */
export function restoreSubdiagonal(e: Vector, e2: Vector, i: integer, t: integer): void {
  e[i] = scale(e[i], t);
  if (e2 !== e) e2[i] = scale(e2[i], 2 * t);
}

/** `trbak1`'s reflection i. It divides by the two factors of h in turn: h may be out of range. */
export function reflectWithoutH(
  i: integer,
  m1: integer,
  m2: integer,
  a: Matrix,
  e: Vector,
  z: Matrix,
): void {
  const u = a[i];
  for (let j: integer = m1; j <= m2; j++) {
    let s: real = 0;
    for (let k: integer = 1; k < i; k++) s = s + u[k] * z[k][j];
    s = s / u[i - 1] / e[i];
    for (let k: integer = 1; k < i; k++) z[k][j] = z[k][j] + s * u[k];
  }
}
