import type Big from "big.js";
import { real, sqrt } from "../../../procedures/index.js";
import type { integer } from "../../../procedures/index.js";
import type { Given } from "../given.js";

/** The length of x − truth. The differences are taken exactly, and only then rounded. */
export function distance(given: Given, x: readonly real[], truth: readonly Big[]): real {
  let sum: real = 0;
  for (let i: integer = 0; i < x.length; i++) {
    sum = sum + real(given.exact(x[i]).minus(truth[i]).toExponential(8)) ** 2;
  }
  return sqrt(sum);
}
