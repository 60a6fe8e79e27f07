/** What `options.amended` adds to II/3. */
import { abs, shortRange, sqrt } from "../../algol/index.js";
import type { integer, real, Vector } from "../../algol/index.js";

/** Whether p = (d[l+1] − d[l]) / 2e[l] is so large that its square may overflow. */
export function isPHuge(l: integer, macheps: real, d: Vector, e: Vector): boolean {
  return abs(e[l]) < (shortRange ? sqrt(macheps) / 2 : macheps) * abs(d[l + 1] - d[l]);
}

/** Takes the shift from d[l], and gives it, where p² + 1 would be p². */
export function shiftWithoutP(l: integer, d: Vector, e: Vector): real {
  const g: real = d[l];
  d[l] = e[l] * (e[l] / (d[l + 1] - g));
  return g - d[l];
}
