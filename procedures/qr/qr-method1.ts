import { copy, matrix, omitted, procedure } from "../algol/index.js";
import type { integer, Label, Matrix, real, Ref, Vector } from "../algol/index.js";
import { forcedShifts, PATIENCE } from "./amendments.js";
import { complex } from "./complex.js";
import { imaginaryParts, observe, order, search, spentHessenberg } from "./parameters.js";
import { qrIteration1 } from "./qr-iteration1.js";
import { findRoots, hasSettled, lastRoots } from "./search.js";
import type { SearchOptions } from "./search.js";

/**
 * Francis's first method, in the form that section 11 of Part 2 gives for a complex matrix. The
 * paper has it in prose only, and with no limit on iterations.
 *
 * The shift is the root of the last 2 × 2 block that is nearer to a[n,n], if that has settled, and
 * otherwise zero. As in appendix A, settled means near to the root that this block had one
 * iteration earlier.
 */
export function qrMethod1(
  ar: Matrix,
  ai: Matrix,
  n: integer,
  delta: real,
  limit: integer,
  wr: Vector,
  wi: Vector,
  count: Ref<integer>,
  fail: Label = omitted,
  options: SearchOptions = {},
): void {
  let [br, bi] = [matrix(n, n), matrix(n, n)];
  findRoots(n, ar, ai, delta, limit, wr, wi, count, fail, options, (n, its) => {
    const [, lambda] = lastRoots(n, ar, ai);
    const [, before] = lastRoots(n, br, bi);
    let zeta = hasSettled(lambda, before) ? lambda : complex(0, 0);
    // Erratum Francis:no-exceptional-shift
    if (options.amended && its >= PATIENCE) [zeta] = forcedShifts(its, [lambda], n, ar, ai);
    [br, bi] = [copy(ar), copy(ai)];
    qrIteration1(ar, ai, n, zeta.re, zeta.im, delta, options);
  });
}

export default procedure(qrMethod1, {
  id: "Francis:qrMethod1",
  purpose: "Eigenvalues of a complex Hessenberg matrix, by Francis's first method",
  parameters: {
    ar: spentHessenberg("the real parts of the upper Hessenberg matrix"),
    ai: imaginaryParts("work space"),
    n: order,
    ...search,
  },
  options: {
    amended:
      "amends qrIteration1; after 10 iterations for one root always shifts, every tenth time by an exceptional amount",
    observe,
  },
  amendment: "changes-bits",
});
