/** What `options.amended` adds to II/7. */
import { abs, exponent, macheps, scale, sqrt } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";

/** Whether f is negligible beside r. A machine that rounds to odd may never find r + f ≤ r. */
export function isNegligible(f: real, r: real): boolean {
  return f <= (macheps * r) / 4;
}

/** The shift from the 2 × 2 block of the last row and the row that is most strongly tied to it. */
export function strongestShift(n: integer, m: integer, a: Matrix): real {
  let l: integer = 1;
  for (let k: integer = 2; k <= m; k++) if (abs(a[n - k][k]) > abs(a[n - l][l])) l = k;
  const f: real = a[n - l][l];
  const g: real = a[n][0];
  // A minute f would not move the shift, and q² could overflow.
  if (f === 0 || abs(f) < macheps * abs(a[n - l][0] - g)) return g;
  const q: real = (a[n - l][0] - g) / (2 * f);
  const s: real = sqrt(q * q + 1);
  return g - f / (q < 0 ? q - s : q + s);
}

/** Brings b[first:last] near 1 by a power of the radix, and gives the power that undoes it. */
export function normalise(b: Vector, first: integer, last: integer): integer {
  let most: real = 0;
  for (let k: integer = first; k <= last; k++) if (abs(b[k]) > most) most = abs(b[k]);
  const power: integer = exponent(most);
  for (let k: integer = first; k <= last; k++) b[k] = scale(b[k], -power);
  return power;
}
