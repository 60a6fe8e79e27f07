/**
 * The step of the amended `comlr` and `comlr2`. Interchanges bound each multiplier of an LR step,
 * but not the product of many steps, and on a cyclic permutation that growth takes most of the
 * digits. Plane rotations in place of the eliminations cannot grow.
 */
import { abs, sqrt } from "../../algol/index.js";
import type { integer, Matrix, real } from "../../algol/index.js";

/** The unitary matrix [c, -s̄; s, c̄] in columns j - 1 and j. */
export interface Rotation {
  j: integer;
  cr: real;
  ci: real;
  sr: real;
  si: real;
}

/** Multiplies rows first to last of ar + i ai by a rotation, from the right. */
export function rotateColumns(
  rotation: Rotation,
  first: integer,
  last: integer,
  ar: Matrix,
  ai: Matrix,
): void {
  const { j, cr, ci, sr, si } = rotation;
  for (let i: integer = first; i <= last; i++) {
    const xr: real = ar[i][j - 1];
    const xi: real = ai[i][j - 1];
    const yr: real = ar[i][j];
    const yi: real = ai[i][j];
    ar[i][j - 1] = xr * cr - xi * ci + yr * sr - yi * si;
    ai[i][j - 1] = xr * ci + xi * cr + yr * si + yi * sr;
    ar[i][j] = yr * cr + yi * ci - xr * sr - xi * si;
    ai[i][j] = yi * cr - yr * ci + xr * si - xi * sr;
  }
}

/** The rotation whose first column lies along x and y, which are not both zero. */
function rotationAlong(j: integer, xr: real, xi: real, yr: real, yi: real): Rotation {
  const size: real = abs(xr) + abs(xi) + abs(yr) + abs(yi);
  [xr, xi, yr, yi] = [xr / size, xi / size, yr / size, yi / size];
  const r: real = sqrt(xr ** 2 + xi ** 2 + yr ** 2 + yi ** 2);
  return { j, cr: xr / r, ci: xi / r, sr: yr / r, si: yi / r };
}

/**
 * H = QR and H := RQ, for the block in rows l to en. Rows are changed out to column n, and columns
 * from row `top`. Gives the rotations whose product is Q.
 */
export function unitaryStep(
  top: integer,
  l: integer,
  en: integer,
  n: integer,
  hr: Matrix,
  hi: Matrix,
): Rotation[] {
  const rotations: Rotation[] = [];
  for (let i: integer = l + 1; i <= en; i++) {
    const rotation = rotationAlong(
      i,
      hr[i - 1][i - 1],
      hi[i - 1][i - 1],
      hr[i][i - 1],
      hi[i][i - 1],
    );
    const { cr, ci, sr, si } = rotation;
    for (let j: integer = i - 1; j <= n; j++) {
      const xr: real = hr[i - 1][j];
      const xi: real = hi[i - 1][j];
      const yr: real = hr[i][j];
      const yi: real = hi[i][j];
      hr[i - 1][j] = cr * xr + ci * xi + sr * yr + si * yi;
      hi[i - 1][j] = cr * xi - ci * xr + sr * yi - si * yr;
      hr[i][j] = cr * yr - ci * yi - sr * xr + si * xi;
      hi[i][j] = cr * yi + ci * yr - sr * xi - si * xr;
    }
    hr[i][i - 1] = hi[i][i - 1] = 0;
    rotations.push(rotation);
  }
  for (const rotation of rotations) rotateColumns(rotation, top, rotation.j, hr, hi);
  return rotations;
}
