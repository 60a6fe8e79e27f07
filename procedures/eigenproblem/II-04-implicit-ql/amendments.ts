/** What `options.amended` adds to II/4. */
import { abs } from "../../algol/index.js";
import type { integer, real, Vector } from "../../algol/index.js";

/** The iterations on one eigenvalue after which the process is taken to be stalled. */
export const STALLED: integer = 10;

/**
 * Clears the elements of e[j..n − 1] that are negligible beside the whole matrix. The shift reaches
 * the top of a block through their products, and is lost on the way if those underflow.
 */
export function splitByNorm(j: integer, n: integer, macheps: real, d: Vector, e: Vector): void {
  let norm: real = 0;
  for (let i: integer = j; i <= n; i++) {
    if (abs(d[i]) > norm) norm = abs(d[i]);
    if (abs(e[i]) > norm) norm = abs(e[i]);
  }
  for (let i: integer = j; i < n; i++) if (abs(e[i]) <= macheps * norm) e[i] = 0;
}
