import { abs, exit, input, omitted, output, procedure, sqrt } from "../../algol/index.js";
import type { integer, Label, Matrix, Options, real, Ref } from "../../algol/index.js";
import { makeRoom } from "../amendments.js";
import { requireScalable } from "../guards.js";

/**
 * I/4. Factorises a positive definite band matrix as LLᵀ, and finds its determinant d1 × 2^d2.
 *
 * a[i,k] is element (i, i-m+k) of A, so column m is the diagonal and the top left corner is not
 * used. `l` holds L likewise, with reciprocals on its diagonal, and may be `a` itself. At `fail`,
 * d1 and d2 hold the first leading minor that is not positive.
 */
export function chobanddet(
  n: integer,
  m: integer,
  a: Matrix,
  l: Matrix,
  d1: Ref<real>,
  d2: Ref<integer>,
  fail: Label = omitted,
  options: Options = {},
): void {
  d1.value = 1;
  d2.value = 0;
  for (let i: integer = 1; i <= n; i++) {
    // Row i starts at column p of the band, and its element j lies in column r of A.
    const p: integer = i > m ? 0 : m - i + 1;
    let r: integer = i - m + p;
    for (let j: integer = p; j <= m; j++) {
      const s: integer = j - 1;
      let q: integer = m - j + p;
      let y: real = a[i][j];
      for (let k: integer = p; k <= s; k++) {
        y = y - l[i][k] * l[r][q];
        q = q + 1;
      }
      if (j === m) {
        // Erratum I/4:determinant-underflow
        if (options.amended) makeRoom(d1, d2, y);
        d1.value = d1.value * y;
        if (y === 0) {
          d2.value = 0;
          fail();
        }
        requireScalable(d1.value);
        L1: while (abs(d1.value) >= 1) {
          d1.value = d1.value * 0.0625;
          d2.value = d2.value + 4;
        }
        L2: while (abs(d1.value) < 0.0625) {
          d1.value = d1.value * 16;
          d2.value = d2.value - 4;
        }
        if (y < 0) fail();
        l[i][j] = 1 / sqrt(y);
      } else l[i][j] = y * l[r][m];
      r = r + 1;
    }
  }
}

export default procedure(chobanddet, {
  id: "I/4:chobanddet",
  purpose: "Cholesky factor and determinant of a positive definite band matrix",
  parameters: {
    n: input("integer", "the order of A", { must: "n >= 0" }),
    m: input("integer", "the number of diagonals on each side of the main one", { must: "m >= 0" }),
    a: input("real[n, 0:m]", "the lower half of the band: a[i,k] is element (i, i-m+k)", {
      reads: "i + j > m",
    }),
    l: output(
      "real[n, 0:m]",
      "L of A = LLᵀ likewise, its diagonal as reciprocals in column m; not set where i + k ≤ m; may be the same array as a",
    ),
    d1: output("real", "the determinant is d1 × 2^d2, with 1/16 ≤ |d1| < 1"),
    d2: output("integer", "the determinant's exponent, a multiple of 4"),
    fail: exit("a is not positive definite"),
  },
  options: { amended: "keeps the determinant from underflowing on a tiny pivot" },
  amendment: "keeps-bits",
});
