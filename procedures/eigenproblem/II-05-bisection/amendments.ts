/** What `options.amended` adds to the Sturm counts of `bisect` and `tristurm`. */
import { abs, sign } from "../../algol/index.js";
import type { real } from "../../algol/index.js";

/** The pivot q, raised to eps × |b| in size if it is less, so that b² / q cannot overflow. */
export function raisedPivot(q: real, eps: real, b: real): real {
  return abs(q) < eps * abs(b) ? sign(q) * eps * abs(b) : q;
}
