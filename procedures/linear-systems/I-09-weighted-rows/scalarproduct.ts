import type { integer, Matrix, Options, real, Vector } from "../../algol/index.js";
import { accumulatedProduct } from "./as-run.js";

/**
 * s plus the product of row i of a with p[1..n]. The three procedures of I/9 that refine each
 * declare it, in the same words.
 */
export function scalarproduct(
  s: real,
  a: Matrix,
  i: integer,
  p: Vector,
  n: integer,
  options: Options,
): real {
  if (options.asRun) return accumulatedProduct(s, a, i, p, n);
  let t: real = s;
  for (let j: integer = 1; j <= n; j++) t = t + a[i][j] * p[j];
  return t;
}

export const refinementOptions = {
  asRun: "accumulates the residuals in double length, as the book advises",
  amended:
    "ends the refinement at a zero correction, accepts a solution that is zero or mere noise, and takes stop for a column that is dependent to working accuracy",
};
