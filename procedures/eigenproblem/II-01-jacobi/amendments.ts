/** What `options.amended` adds to II/1. */
import { abs, macheps, shortRange, sqrt } from "../../algol/index.js";
import type { real } from "../../algol/index.js";

/** Whether g is negligible beside h. A machine that rounds to odd may never find |h| + g = |h|. */
export function isNegligible(g: real, h: real): boolean {
  // In a short range the square of theta would overflow long before.
  if (shortRange) return g < 50 * sqrt(macheps) * abs(h);
  return g < (macheps * abs(h)) / 4;
}
