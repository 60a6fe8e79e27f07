import { abs, finite, halt, input, procedure, sqrt, vector } from "../algol/index.js";
import type { integer, Matrix, Options, real } from "../algol/index.js";
import { safeRotation } from "./amendments.js";
import { add, complex, conj, modulus, mul, over, sub, times, type Complex } from "./complex.js";
import { delta, hessenberg, imaginaryParts, order } from "./parameters.js";

/**
 * Francis, Part 2, appendix B. One QR step with the complex shift ζ, on a complex Hessenberg matrix
 * whose subdiagonal is real and stays so.
 *
 * Only rows and columns q to n change, where q starts the last unreduced block. So the eigenvalues
 * survive, though the rows above are left behind. The paper's complex a and ζ come in two parts
 * each, and its global δ follows them.
 */
export function qrIteration1(
  ar: Matrix,
  ai: Matrix,
  n: integer,
  zetar: real,
  zetai: real,
  delta: real,
  options: Options = {},
): void {
  const a = (i: integer, j: integer): Complex => complex(ar[i][j], ai[i][j]);
  function assign(i: integer, j: integer, x: Complex): void {
    ar[i][j] = x.re;
    ai[i][j] = x.im;
  }
  const zeta = complex(zetar, zetai);
  const nu = vector(n - 1);
  const mu: Complex[] = [];

  let q: integer = n - 2;
  // Erratum Francis:order-two
  if (options.amended && n < 3) q = 1;
  if (q < 1) halt("the search for q starts at row n - 2, outside the array");
  for (let i: integer = q - 1; i >= 1 && abs(ar[i + 1][i]) > delta; i--) q = i;
  for (let i: integer = q; i <= n; i++) assign(i, i, sub(a(i, i), zeta));

  // Rotations of the rows reduce the block to a triangle with a real diagonal.
  for (let i: integer = q; i <= n - 1; i++) {
    let kappa: real;
    // Erratum Francis:exact-shift
    if (!options.amended) {
      kappa = sqrt(ar[i][i] ** 2 + ai[i][i] ** 2 + ar[i + 1][i] ** 2);
      if (!finite(kappa)) halt("overflow");
      mu[i] = over(a(i, i), kappa);
      nu[i] = ar[i + 1][i] / kappa;
    } else [kappa, mu[i], nu[i]] = safeRotation(a(i, i), ar[i + 1][i]);
    assign(i, i, complex(kappa, 0));
    for (let j: integer = i + 1; j <= n; j++) {
      const w = a(i, j);
      assign(i, j, add(mul(conj(mu[i]), a(i, j)), times(nu[i], a(i + 1, j))));
      assign(i + 1, j, sub(mul(mu[i], a(i + 1, j)), times(nu[i], w)));
    }
  }
  const last: real = modulus(a(n, n));
  // Erratum Francis:exact-shift
  if (!(options.amended && last === 0)) mu[n] = over(a(n, n), last);
  else mu[n] = complex(1, 0);
  assign(n, n, complex(last, 0));

  // Their inverses, on the columns.
  for (let j: integer = q; j <= n - 1; j++) {
    for (let i: integer = q; i <= j; i++) {
      const w = a(i, j);
      assign(i, j, add(mul(mu[j], a(i, j)), times(nu[j], a(i, j + 1))));
      assign(i, j + 1, sub(mul(conj(mu[j]), a(i, j + 1)), times(nu[j], w)));
    }
    ar[j + 1][j] = nu[j] * ar[j + 1][j + 1];
    // The scan has μ[j + 1], which would change the eigenvalues.
    assign(j + 1, j + 1, mul(conj(mu[j]), a(j + 1, j + 1)));
  }
  for (let i: integer = q; i <= n; i++) {
    assign(i, n, mul(mu[n], a(i, n)));
    assign(i, i, add(a(i, i), zeta));
  }
}

export default procedure(qrIteration1, {
  id: "Francis:qrIteration1",
  purpose: "One QR step with a complex shift, on a complex Hessenberg matrix",
  parameters: {
    ar: hessenberg(
      "the real parts of the upper Hessenberg matrix, before and after; only its last unreduced block changes",
    ),
    ai: imaginaryParts(),
    n: order,
    zetar: input("real", "the real part of the shift"),
    zetai: input("real", "its imaginary part"),
    delta,
  },
  options: {
    amended: "takes orders 1 and 2, and a shift that is an eigenvalue; forms κ without squares",
  },
  amendment: "changes-bits",
});
