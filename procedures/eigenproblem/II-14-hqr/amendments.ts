import { abs, sqrt } from "../../algol/index.js";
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
 * Of the real roots of (λ - x)(λ - y) = w, the one nearer to x. Two real shifts that lie by
 * different clusters of roots favour neither; one of them, taken twice, does.
 */
export function nearerRoot(x: real, y: real, w: real): real {
  const p: real = (y - x) / 2;
  const z: real = sqrt(p ** 2 + w);
  return x - w / (p < 0 ? p - z : p + z);
}
