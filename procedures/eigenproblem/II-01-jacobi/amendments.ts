/** What `options.amended` adds to II/1. */
import { abs, macheps } from "../../algol/index.js";
import type { real } from "../../algol/index.js";

/** Whether g is negligible beside h. A machine that rounds to odd may never find |h| + g = |h|. */
export function isNegligible(g: real, h: real): boolean {
  return g < (macheps * abs(h)) / 4;
}
