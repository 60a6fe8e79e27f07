import { inout, input, output, procedure, sqrt } from "../../algol/index.js";
import type { integer, Matrix, Options, real } from "../../algol/index.js";
import { isMinute, minuteRotation } from "./amendments.js";

/**
 * II/8. Reduces a symmetric band matrix to tridiagonal form J = VᵀAV. Each rotation that clears an
 * element of the band makes one outside it, g, which further rotations chase off the matrix.
 *
 * a[i,j] is element (i, i + j). On return columns 0 and 1 hold J, with a[n,1] = 0, and the others
 * mean nothing. Without `matv`, `v` is not touched and may be any dummy, such as `a` itself.
 */
export function bandrd(
  n: integer,
  m: integer,
  matv: boolean,
  a: Matrix,
  v: Matrix,
  options: Options = {},
): void {
  let g: real = 0;
  if (matv) {
    for (let j: integer = 1; j <= n; j++) {
      for (let k: integer = 1; k <= n; k++) v[j][k] = j === k ? 1 : 0;
    }
  }
  for (let k: integer = 1; k <= n - 2; k++) {
    const maxr: integer = n - k < m ? n - k : m;
    endr: for (let r: integer = maxr; r >= 2; r--) {
      for (let j: integer = k + r; j <= n; j += m) {
        let b: real, c: real, s: real;
        let ugl: integer;
        // Erratum II/8:angle-overflow
        if (!(options.amended && isMinute(k, r, j, m, g, a))) {
          // The first rotation, in the plane (j - 1, j), clears a[k,r]. Each later one clears g.
          if (j === k + r) {
            if (a[k][r] === 0) continue endr;
            b = -(a[k][r - 1] / a[k][r]);
            ugl = k;
          } else {
            if (g === 0) continue endr;
            b = -(a[j - m - 1][m] / g);
            ugl = j - m;
          }
          s = 1 / sqrt(1 + b ** 2);
          c = b * s;
        } else [s, c, ugl] = minuteRotation(k, r, j, m, g, a);

        // The 2 × 2 block on the diagonal.
        const c2: real = c ** 2;
        const s2: real = s ** 2;
        const cs: real = c * s;
        let u: real = c2 * a[j - 1][0] - 2 * cs * a[j - 1][1] + s2 * a[j][0];
        const u1: real = s2 * a[j - 1][0] + 2 * cs * a[j - 1][1] + c2 * a[j][0];
        a[j - 1][1] = cs * (a[j - 1][0] - a[j][0]) + (c2 - s2) * a[j - 1][1];
        a[j - 1][0] = u;
        a[j][0] = u1;

        // The two columns above it.
        for (let l: integer = ugl; l <= j - 2; l++) {
          u = c * a[l][j - l - 1] - s * a[l][j - l];
          a[l][j - l] = s * a[l][j - l - 1] + c * a[l][j - l];
          a[l][j - l - 1] = u;
        }
        if (j !== k + r) a[j - m - 1][m] = c * a[j - m - 1][m] - s * g;

        // The two rows to its right, which may spill a new g.
        const maxl: integer = n - j < m - 1 ? n - j : m - 1;
        for (let l: integer = 1; l <= maxl; l++) {
          u = c * a[j - 1][l + 1] - s * a[j][l];
          a[j][l] = s * a[j - 1][l + 1] + c * a[j][l];
          a[j - 1][l + 1] = u;
        }
        if (j + m <= n) {
          g = -(s * a[j][m]);
          a[j][m] = c * a[j][m];
        }

        if (matv) {
          for (let l: integer = 1; l <= n; l++) {
            u = c * v[l][j - 1] - s * v[l][j];
            v[l][j] = s * v[l][j - 1] + c * v[l][j];
            v[l][j - 1] = u;
          }
        }
      }
    }
  }
  a[n][1] = 0;
}

export default procedure(bandrd, {
  id: "II/8:bandrd",
  purpose: "Reduces a symmetric band matrix to tridiagonal form",
  parameters: {
    n: input("integer", "the order of A", { must: "n >= 1" }),
    m: input("integer", "the number of diagonals above the main one", { must: "m >= 1" }),
    matv: input("boolean", "whether V is wanted"),
    a: inout(
      "real[n, 0:m]",
      "a[i,j] is element (i, i + j) of A. Then a[1:n,0] is the diagonal of J, and a[1:n-1,1] its superdiagonal; a[n,1], which is outside J, is set to 0, and the other columns mean nothing",
      {
        reads: "i + j <= n",
      },
    ),
    v: output("real[n * matv, n * matv]", "if matv, the orthogonal V for which J = VᵀAV", {
      used: "matv",
    }),
  },
  options: { amended: "finds a very small angle from its tangent, whose square cannot overflow" },
  amendment: "changes-bits",
});
