/** Plane rotations, of which the textbook steps are made. */
import type { integer, Matrix, real } from "../algol/index.js";
import { cabs } from "../eigenproblem/II-13-hessenberg/cabs.js";

/** A rotation in the plane (i, i + 1). */
export interface Rotation {
  i: integer;
  c: real;
  s: real;
}

export function rotateRows(n: integer, a: Matrix, { i, c, s }: Rotation, from: integer): void {
  for (let j: integer = from; j <= n; j++) {
    const x: real = a[i][j];
    a[i][j] = c * x + s * a[i + 1][j];
    a[i + 1][j] = c * a[i + 1][j] - s * x;
  }
}

export function rotateColumns(a: Matrix, { i, c, s }: Rotation, lastRow: integer): void {
  for (let k: integer = 1; k <= lastRow; k++) {
    const x: real = a[k][i];
    a[k][i] = c * x + s * a[k][i + 1];
    a[k][i + 1] = c * a[k][i + 1] - s * x;
  }
}

/** Rotates rows i and i + 1, which are zero before column j, so that a[i + 1, j] vanishes. */
export function annihilate(n: integer, a: Matrix, i: integer, j: integer): Rotation {
  if (a[i + 1][j] === 0) return { i, c: 1, s: 0 };
  const r: real = cabs(a[i][j], a[i + 1][j]);
  const rotation: Rotation = { i, c: a[i][j] / r, s: a[i + 1][j] / r };
  rotateRows(n, a, rotation, j + 1);
  a[i][j] = r;
  a[i + 1][j] = 0;
  return rotation;
}
