import { procedure } from "../algol/index.js";
import type { integer, Matrix } from "../algol/index.js";
import { hessenberg, order } from "./parameters.js";
import { annihilate, rotateColumns, type Rotation } from "./rotation.js";

/**
 * The QR step: factorises the Hessenberg matrix H as QR, and replaces it by RQ = QᵀHQ.
 *
 * Step after step, h[i + 1, i] shrinks by the factor |λ(i + 1) / λ(i)|, where the eigenvalues are in
 * order of falling modulus. What lies below the subdiagonal is neither read nor written.
 */
export function unshiftedStep(n: integer, h: Matrix): void {
  const q: Rotation[] = [];
  for (let i: integer = 1; i < n; i++) q.push(annihilate(n, h, i, i));
  for (const rotation of q) rotateColumns(h, rotation, rotation.i + 1);
}

export default procedure(unshiftedStep, {
  id: "QR:unshiftedStep",
  purpose: "One QR step without a shift, on a Hessenberg matrix",
  parameters: { n: order, h: hessenberg("the upper Hessenberg matrix, before and after") },
});
