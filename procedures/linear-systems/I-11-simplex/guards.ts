import { finite, halt } from "../../algol/index.js";
import type { real } from "../../algol/index.js";

/** Only IEEE arithmetic goes on after an overflow, and a NaN would pass every test of `lp`. */
export function requireFinite(y: real): void {
  if (!finite(y)) halt("overflow");
}
