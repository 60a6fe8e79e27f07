import { exit, inout, input, omitted, procedure, vector } from "../../algol/index.js";
import type { integer, Label, Matrix, real, Vector } from "../../algol/index.js";

/**
 * I/3. Inverts a positive definite A in place by n Gauss-Jordan exchanges. Only the lower triangle
 * of `a` is read or written.
 *
 * Each exchange also moves the elements one place up and to the left, so the pivot is always
 * a[1,1] and after n of them all is back in order. At `fail`, `a` is left part way round.
 */
export function gjdef1(n: integer, a: Matrix, fail: Label = omitted): void {
  const h: Vector = vector(n);
  for (let k: integer = n; k >= 1; k--) {
    const p: real = a[1][1];
    if (p <= 0) fail();
    for (let i: integer = 2; i <= n; i++) {
      // The pivot's row is its column, negated in the rows beyond k, which are already exchanged.
      const q: real = a[i][1];
      h[i] = (i > k ? q : -q) / p;
      for (let j: integer = 2; j <= i; j++) a[i - 1][j - 1] = a[i][j] + q * h[j];
    }
    a[n][n] = 1 / p;
    for (let i: integer = 2; i <= n; i++) a[n][i - 1] = h[i];
  }
}

export default procedure(gjdef1, {
  id: "I/3:gjdef1",
  purpose: "Inverse of a positive definite matrix in place, by Gauss-Jordan",
  parameters: {
    n: input("integer", "the order of A", { must: "n >= 0" }),
    a: inout(
      "real[n, n]",
      "A on and below the diagonal; then its inverse there. The rest is left alone",
      {
        reads: "j <= i",
      },
    ),
    fail: exit("a is not positive definite"),
  },
});
