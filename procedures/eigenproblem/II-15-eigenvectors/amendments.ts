/** What `options.amended` adds to the back-substitutions of II/15. */
import { shortRange, type integer, type Matrix, type real } from "../../algol/index.js";

/**
 * The factor by which a vector must shrink before it takes a component of about size / divisor: 1,
 * unless that component would be large. At equal roots each row
 * can multiply the vector by 1 / macheps, and a few such rows overflow.
 */
export function shrinkage(size: real, divisor: real): real {
  return size / (shortRange ? 16 : 65536) > divisor ? divisor / size : 1;
}

/** Multiplies rows first to last of column j by f. */
export function shrink(h: Matrix, first: integer, last: integer, j: integer, f: real): void {
  if (f !== 1) for (let i: integer = first; i <= last; i++) h[i][j] = h[i][j] * f;
}

/** Shrinks the real vector in column en, with what is still to be solved above it. Gives the factor. */
export function shrinkReal(en: integer, size: real, divisor: real, h: Matrix): real {
  const f: real = shrinkage(size, divisor);
  shrink(h, 1, en, en, f);
  return f;
}

/** Likewise for the complex vector in columns en - 1 and en, which is known from row `first` down. */
export function shrinkComplex(
  first: integer,
  en: integer,
  size: real,
  divisor: real,
  h: Matrix,
): real {
  const f: real = shrinkReal(en, size, divisor, h);
  shrink(h, first, en, en - 1, f);
  return f;
}
