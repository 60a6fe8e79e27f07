import { copy, matrix, omitted, procedure } from "../algol/index.js";
import type { integer, Label, Matrix, real, Ref, Vector } from "../algol/index.js";
import { forcedShifts, PATIENCE } from "./amendments.js";
import { add, complex, mul, type Complex } from "./complex.js";
import { observe, order, search, spentHessenberg } from "./parameters.js";
import { qrIteration2 } from "./qr-iteration2.js";
import { findRoots, hasSettled, lastRoots } from "./search.js";
import type { SearchOptions } from "./search.js";

/** Both roots if both have settled; twice the real part of one, if it alone has; or zeros. */
function chooseShifts(roots: Complex[], before: Complex[]): Complex[] {
  const settled = roots.filter((root, k: integer) => hasSettled(root, before[k]));
  if (settled.length === 2) return roots;
  const zeta = complex(settled.length === 1 ? settled[0].re : 0, 0);
  return [zeta, zeta];
}

/**
 * Francis's second method, by section 11 and appendix A of Part 2. The paper has it in prose only,
 * and with no limit on iterations.
 *
 * The roots of the last 2 × 2 block are compared with those that it had one iteration
 * earlier, even if the order has fallen since.
 */
export function qrMethod2(
  a: Matrix,
  n: integer,
  delta: real,
  limit: integer,
  wr: Vector,
  wi: Vector,
  count: Ref<integer>,
  fail: Label = omitted,
  options: SearchOptions = {},
): void {
  let before = matrix(n, n);
  findRoots(n, a, undefined, delta, limit, wr, wi, count, fail, options, (n, its) => {
    const roots = lastRoots(n, a);
    let zeta = chooseShifts(roots, lastRoots(n, before));
    // Erratum Francis:no-exceptional-shift
    if (options.amended && its >= PATIENCE) zeta = forcedShifts(its, roots, n, a);
    before = copy(a);
    qrIteration2(a, n, add(zeta[0], zeta[1]).re, mul(zeta[0], zeta[1]).re, delta, options);
  });
}

export default procedure(qrMethod2, {
  id: "Francis:qrMethod2",
  purpose: "Eigenvalues of a real Hessenberg matrix, by Francis's second method",
  parameters: { a: spentHessenberg("the upper Hessenberg matrix"), n: order, ...search },
  options: {
    amended:
      "amends qrIteration2; after 10 iterations for one root always shifts, every tenth time by exceptional amounts",
    observe,
  },
  amendment: "changes-bits",
});
