/** What `options.amended` adds to `hqr` and `hqr2`. */
import { abs, div, sqrt, tol } from "../../algol/index.js";
import type { integer, Matrix, real } from "../../algol/index.js";

/** The listings give up on a root after 30 iterations. The amended forms change tack there. */
export const STALLED: integer = 30;

/** Where the amended forms give up. */
export const HOPELESS: integer = 300;

/** The largest modulus in rows and columns low to upp of a Hessenberg matrix. */
export function hessenbergNorm(low: integer, upp: integer, h: Matrix): real {
  let norm: real = 0;
  for (let i: integer = low; i <= upp; i++) {
    for (let j: integer = i > low ? i - 1 : i; j <= upp; j++) {
      if (abs(h[i][j]) > norm) norm = abs(h[i][j]);
    }
  }
  return norm;
}

/**
 * The first row of the active block, once the subdiagonal of rows l to en has been tested against the
 * norm too: where both neighbours are zero, and everywhere if the iteration has stalled.
 */
export function splitByNorm(
  l: integer,
  en: integer,
  its: integer,
  macheps: real,
  norm: real,
  h: Matrix,
): integer {
  // A block of order 2 takes no step, and its roots may be far smaller than the norm.
  if (l === en - 1 && abs(h[en][l] * h[l][en]) > tol) return l;
  for (let k: integer = en; k > l; k--) {
    const byNorm = its >= STALLED || (h[k - 1][k - 1] === 0 && h[k][k] === 0);
    if (byNorm && abs(h[k][k - 1]) <= macheps * norm) return k;
  }
  return l;
}

/**
 * By how much the count of iterations is set back while the listing tests it. From 30 on it seems
 * to be in the twenties, so that every tenth shift is exceptional, until at last it seems to be 30.
 */
export function reprieve(its: integer): integer {
  if (its < STALLED) return 0;
  return its === HOPELESS ? HOPELESS - STALLED : 10 * div(its, 10) - 20;
}

/** Whether the iteration has stalled, and the ordinary shifts, from (λ - x)(λ - y) = w, are real. */
export function isStalledOnRealShifts(its: integer, x: real, y: real, w: real): boolean {
  return its > STALLED && its % 10 !== 0 && ((y - x) / 2) ** 2 + w > 0;
}

/**
 * The x, y and w that take the shift nearer to x twice. Two real shifts that lie by different
 * clusters of roots favour neither; one of them, taken twice, does.
 */
export function nearerShiftTwice(x: real, y: real, w: real): [real, real, real] {
  const p: real = (y - x) / 2;
  const z: real = sqrt(p ** 2 + w);
  const shift: real = x - w / (p < 0 ? p - z : p + z);
  return [shift, shift, 0];
}
