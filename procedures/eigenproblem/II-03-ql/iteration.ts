import type { integer, real, Vector } from "../../algol/index.js";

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
