/** How the program behind the tables of II/3 differed from the listings. */
import { sqrt } from "../../algol/index.js";
import type { integer, real, Vector } from "../../algol/index.js";

/** Takes the shift from d[l], and gives it: the listing's number, rounded in another way. */
export function shiftAsRun(l: integer, d: Vector, e: Vector): real {
  const p: real = (d[l + 1] - d[l]) / 2;
  const r: real = sqrt(p * p + e[l] * e[l]);
  const h: real = d[l] + p + (p < 0 ? r : -r);
  d[l] = d[l] - h;
  return h;
}
