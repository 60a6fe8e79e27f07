/** The amendment of II/12 and II/17, whose tolerances suit only a matrix of about unit size. */
import { abs, exponent, scale } from "../algol/index.js";
import type { integer, Matrix, real } from "../algol/index.js";

/** Multiplies matrices of order n by radix↑k. */
export function rescale(n: integer, parts: Matrix[], k: integer): void {
  if (k === 0) return;
  for (const a of parts) {
    for (let i: integer = 1; i <= n; i++)
      for (let j: integer = 1; j <= n; j++) a[i][j] = scale(a[i][j], k);
  }
}

/** Brings their largest element between 1 and the radix. `rescale` by the result undoes it. */
export function toUnitSize(n: integer, parts: Matrix[]): integer {
  let largest: real = 0;
  for (const a of parts) {
    for (let i: integer = 1; i <= n; i++) {
      for (let j: integer = 1; j <= n; j++) if (abs(a[i][j]) > largest) largest = abs(a[i][j]);
    }
  }
  const k: integer = exponent(largest) - 1;
  rescale(n, parts, -k);
  return k;
}
