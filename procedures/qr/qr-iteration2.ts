import { abs, finite, halt, input, procedure, sqrt } from "../algol/index.js";
import type { integer, Matrix, Options, real } from "../algol/index.js";
import { signedLength } from "./amendments.js";
import { delta, hessenberg, order } from "./parameters.js";

/**
 * Francis, Part 2, appendix B. The implicit double step, with shifts of sum σ and product ρ, on a
 * real Hessenberg matrix. It is the ancestor of the inner loop of `hqr`.
 *
 * Only rows and columns q to n change, where q starts the last unreduced block. The two diagonals
 * below the subdiagonal are used as work space, and count as zero afterwards. The paper's global
 * δ follows its parameters.
 */
export function qrIteration2(
  a: Matrix,
  n: integer,
  sigma: real,
  rho: real,
  delta: real,
  options: Options = {},
): void {
  // The step may start at a row p below q, if two small subdiagonal elements meet there.
  let p: integer = n - 2;
  // Erratum Francis:order-two
  if (options.amended && n < 3) p = 1;
  if (p < 1) halt("the search for p starts at row n - 2, outside the array");
  for (let i: integer = p - 1; i >= 1 && abs(a[i + 1][i]) > delta; i--) {
    const dividend: real =
      a[i + 1][i] *
      a[i + 2][i + 1] *
      (abs(a[i + 1][i + 1] + a[i + 2][i + 2] - sigma) + abs(a[i + 3][i + 2]));
    const divisor: real =
      a[i + 1][i + 1] * (a[i + 1][i + 1] - sigma) + a[i + 1][i + 2] * a[i + 2][i + 1] + rho;
    // Erratum Francis:zero-divisor
    if (!(options.amended && divisor === 0)) {
      if (!(abs(dividend / divisor) > delta)) break;
    }
    p = i;
  }
  let q: integer = p;
  for (let i: integer = p - 1; i >= 1 && abs(a[i + 1][i]) > delta; i--) q = i;

  for (let i: integer = p; i <= n - 1; i++) {
    // The first column of (A − ζ₁)(A − ζ₂) makes a bulge, which the later reflections chase out.
    let gamma1: real, gamma2: real, gamma3: real, eta: real;
    if (i === p) {
      gamma1 = a[p][p] * (a[p][p] - sigma) + a[p][p + 1] * a[p + 1][p] + rho;
      gamma2 = a[p + 1][p] * (a[p][p] + a[p + 1][p + 1] - sigma);
      // Erratum Francis:order-two
      if (!(options.amended && n < 3)) {
        gamma3 = a[p + 1][p] * a[p + 2][p + 1];
        a[p + 2][p] = 0;
      } else gamma3 = 0;
    } else {
      gamma1 = a[i][i - 1];
      gamma2 = a[i + 1][i - 1];
      gamma3 = i <= n - 2 ? a[i + 2][i - 1] : 0;
    }
    let kappa: real;
    // Erratum Francis:fourth-powers
    if (!options.amended) {
      kappa =
        gamma1 >= 0
          ? sqrt(gamma1 ** 2 + gamma2 ** 2 + gamma3 ** 2)
          : -sqrt(gamma1 ** 2 + gamma2 ** 2 + gamma3 ** 2);
    } else kappa = signedLength(gamma1, gamma2, gamma3);
    if (!finite(kappa)) halt("overflow");
    const alpha: real = kappa !== 0 ? gamma1 / kappa + 1 : 2;
    const psi1: real = kappa !== 0 ? gamma2 / (gamma1 + kappa) : 0;
    const psi2: real = kappa !== 0 ? gamma3 / (gamma1 + kappa) : 0;
    if (i !== q) a[i][i - 1] = i === p ? -a[i][i - 1] : -kappa;

    // The reflection, on the rows and then on the columns.
    for (let j: integer = i; j <= n; j++) {
      eta = alpha * (a[i][j] + psi1 * a[i + 1][j] + (i <= n - 2 ? psi2 * a[i + 2][j] : 0));
      a[i][j] = a[i][j] - eta;
      a[i + 1][j] = a[i + 1][j] - psi1 * eta;
      if (i <= n - 2) a[i + 2][j] = a[i + 2][j] - psi2 * eta;
    }
    for (let j: integer = q; j <= (i <= n - 2 ? i + 2 : n); j++) {
      eta = alpha * (a[j][i] + psi1 * a[j][i + 1] + (i <= n - 2 ? psi2 * a[j][i + 2] : 0));
      a[j][i] = a[j][i] - eta;
      a[j][i + 1] = a[j][i + 1] - psi1 * eta;
      if (i <= n - 2) a[j][i + 2] = a[j][i + 2] - psi2 * eta;
    }
    if (i <= n - 3) {
      eta = alpha * psi2 * a[i + 3][i + 2];
      a[i + 3][i] = -eta;
      a[i + 3][i + 1] = -(psi1 * eta);
      a[i + 3][i + 2] = a[i + 3][i + 2] - psi2 * eta;
    }
  }
}

export default procedure(qrIteration2, {
  id: "Francis:qrIteration2",
  purpose: "One implicit double QR step, on a real Hessenberg matrix",
  parameters: {
    a: hessenberg(
      "the upper Hessenberg matrix, before and after; only its last unreduced block changes, and the two diagonals below the subdiagonal are work space",
    ),
    n: order,
    sigma: input("real", "the sum of the two shifts"),
    rho: input("real", "their product"),
    delta,
  },
  options: {
    amended: "takes orders 1 and 2, and a zero divisor in the test for p; forms κ without squares",
  },
  amendment: "changes-bits",
});
