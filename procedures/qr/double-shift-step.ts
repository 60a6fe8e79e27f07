import { input, matrix, procedure } from "../algol/index.js";
import type { integer, Matrix, real } from "../algol/index.js";
import { hessenberg, order } from "./parameters.js";
import { annihilate, rotateColumns, rotateRows } from "./rotation.js";

/**
 * Two QR steps at once, with shifts of sum σ and product ρ, done the slow way: it forms
 * Γ = H² − σH + ρI = QR, and replaces H by QᵀHQ. All is real even if the shifts are conjugate.
 *
 * `qrIteration2` reaches the same matrix, up to signs, from the first column of Γ alone.
 */
export function doubleShiftStep(n: integer, h: Matrix, sigma: real, rho: real): void {
  const [a, gamma] = [matrix(n, n), matrix(n, n)];
  for (let j: integer = 1; j <= n; j++)
    for (let i: integer = 1; i <= j + 1 && i <= n; i++) a[i][j] = h[i][j];

  for (let i: integer = 1; i <= n; i++) {
    for (let j: integer = 1; j <= n; j++) {
      let x: real = i === j ? rho : 0;
      for (let k: integer = 1; k <= n; k++) x = x + a[i][k] * (k === j ? a[k][j] - sigma : a[k][j]);
      gamma[i][j] = x;
    }
  }

  // Γ has two diagonals below its own. Each rotation that clears them is a factor of Q.
  for (let j: integer = 1; j < n; j++) {
    for (let i: integer = j + 1 < n ? j + 1 : j; i >= j; i--) {
      const rotation = annihilate(n, gamma, i, j);
      rotateRows(n, a, rotation, 1);
      rotateColumns(a, rotation, n);
    }
  }

  // QᵀHQ is sure to be Hessenberg only if Γ is far from singular, and good shifts make it singular.
  // So what is left below the subdiagonal is rotated away, where dropping it might change the roots.
  for (let j: integer = 1; j <= n - 2; j++)
    for (let i: integer = n - 1; i > j; i--) rotateColumns(a, annihilate(n, a, i, j), n);

  for (let j: integer = 1; j <= n; j++)
    for (let i: integer = 1; i <= j + 1 && i <= n; i++) h[i][j] = a[i][j];
}

export default procedure(doubleShiftStep, {
  id: "QR:doubleShiftStep",
  purpose: "One explicit double QR step, on a Hessenberg matrix",
  parameters: {
    n: order,
    h: hessenberg("the upper Hessenberg matrix, before and after"),
    sigma: input("real", "the sum of the two shifts"),
    rho: input("real", "their product"),
  },
});
