import { input, omitted, procedure } from "../algol/index.js";
import type { integer, Label, Matrix, real, Ref, Vector } from "../algol/index.js";
import { doubleShiftStep } from "./double-shift-step.js";
import { observe, order, search, spentHessenberg } from "./parameters.js";
import { findRoots, type SearchOptions } from "./search.js";
import { singleShiftStep } from "./single-shift-step.js";
import { unshiftedStep } from "./unshifted-step.js";

/**
 * Repeats one of the textbook steps until all the eigenvalues of `h` are found, so that its
 * convergence can be observed. A block of order 2 at the bottom is solved directly.
 *
 * Nothing helps a step that stalls, as each does on some matrices: the limit is then reached.
 */
export function repeatStep(
  n: integer,
  h: Matrix,
  shifts: integer,
  delta: real,
  limit: integer,
  wr: Vector,
  wi: Vector,
  count: Ref<integer>,
  fail: Label = omitted,
  options: SearchOptions = {},
): void {
  findRoots(n, h, undefined, delta, limit, wr, wi, count, fail, options, (n) => {
    if (shifts === 0) unshiftedStep(n, h);
    else if (shifts === 1) singleShiftStep(n, h, h[n][n]);
    else {
      const [x, y]: real[] = [h[n - 1][n - 1], h[n][n]];
      doubleShiftStep(n, h, x + y, x * y - h[n - 1][n] * h[n][n - 1]);
    }
  });
}

export default procedure(repeatStep, {
  id: "QR:repeatStep",
  purpose: "Eigenvalues of a Hessenberg matrix, by repeating a textbook QR step",
  parameters: {
    n: order,
    h: spentHessenberg("the upper Hessenberg matrix"),
    shifts: input("integer", "0: none; 1: h[n,n]; 2: the roots of the last 2 × 2 block", {
      must: "shifts >= 0 && shifts <= 2",
    }),
    ...search,
  },
  options: { observe },
});
