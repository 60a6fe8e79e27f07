import { sqrt } from "../../algol/index.js";
import type { integer, real, Vector } from "../../algol/index.js";

/** What the options of `tql1` and `tql2` share. */

/** One QL iteration, as `observe` sees it when it is over. */
export interface QlIteration {
  /** The row whose eigenvalue is sought. */
  l: integer;
  /** The iterations spent on it so far. */
  j: integer;
  /** The sum of the shifts, by which d[l..n] has been lowered. */
  f: real;
  d: Vector;
  /** The subdiagonal, in e[1..n − 1]. */
  e: Vector;
}

/** The shift of the printed tables: the same number as the listing's, rounded in another way. */
export function shiftAsRun(l: integer, d: Vector, e: Vector): real {
  const p: real = (d[l + 1] - d[l]) / 2;
  const r: real = sqrt(p * p + e[l] * e[l]);
  return d[l] + p + (p < 0 ? r : -r);
}
