import { input, procedure } from "../algol/index.js";
import type { integer, Matrix, real } from "../algol/index.js";
import { hessenberg, order } from "./parameters.js";
import { unshiftedStep } from "./unshifted-step.js";

/**
 * The QR step with a real shift ζ: H − ζI = QR, and H becomes RQ + ζI.
 *
 * With ζ = h[n,n], each step roughly squares h[n, n - 1] once a simple real root is near.
 */
export function singleShiftStep(n: integer, h: Matrix, zeta: real): void {
  for (let i: integer = 1; i <= n; i++) h[i][i] = h[i][i] - zeta;
  unshiftedStep(n, h);
  for (let i: integer = 1; i <= n; i++) h[i][i] = h[i][i] + zeta;
}

export default procedure(singleShiftStep, {
  id: "QR:singleShiftStep",
  purpose: "One QR step with a real shift, on a Hessenberg matrix",
  parameters: {
    n: order,
    h: hessenberg("the upper Hessenberg matrix, before and after"),
    zeta: input("real", "the shift"),
  },
});
