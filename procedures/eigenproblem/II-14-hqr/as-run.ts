/**
 * The earlier double step, which made the tables of II/11 and II/13 to II/15. It held the two shifts
 * as their sum and product, and never took a shift from the diagonal.
 */
import { abs } from "../../algol/index.js";
import type { integer, Matrix, real } from "../../algol/index.js";

/** The sum and the product of the shifts: exceptional ones, or the roots of (λ - x)(λ - y) = w. */
export function shiftsAsRun(
  its: integer,
  en: integer,
  x: real,
  y: real,
  w: real,
  h: Matrix,
): [real, real] {
  if (its === 0 || its % 10 !== 0) return [x + y, x * y - w];
  const s: real = abs(h[en][en - 1]) + abs(h[en - 1][en - 2]);
  return [1.5 * s, s * s];
}

/** p, q and r for a step that starts at row m, by equations (24) of II/14. */
export function firstColumnAsRun(
  m: integer,
  [sum, product]: real[],
  h: Matrix,
): [real, real, real] {
  const z: real = h[m][m];
  return [
    z * (z - sum) + product + h[m][m + 1] * h[m + 1][m],
    h[m + 1][m] * (z + h[m + 1][m + 1] - sum),
    h[m + 1][m] * h[m + 2][m + 1],
  ];
}
