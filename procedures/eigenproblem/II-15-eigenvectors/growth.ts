import type { integer, Matrix, real } from "../../algol/index.js";

/**
 * For the amended back-substitutions. The factor by which a vector must shrink before it takes a
 * component of about size / divisor: 1, unless that component would be large. At equal roots each
 * row can multiply the vector by 1 / macheps, and a few such rows overflow.
 */
export function shrinkage(size: real, divisor: real): real {
  return size / 65536 > divisor ? divisor / size : 1;
}

/** Multiplies rows first to last of column j by f. */
export function shrink(h: Matrix, first: integer, last: integer, j: integer, f: real): void {
  if (f !== 1) for (let i: integer = first; i <= last; i++) h[i][j] = h[i][j] * f;
}
