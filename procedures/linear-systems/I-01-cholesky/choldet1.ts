import { abs, exit, inout, input, omitted, output, procedure, sqrt } from "../../algol/index.js";
import type { integer, Label, Matrix, Options, real, Ref, Vector } from "../../algol/index.js";
import { makeRoom } from "../amendments.js";
import { requireScalable } from "../guards.js";

/**
 * I/1. Factorises a positive definite A as LLᵀ, and finds its determinant d1 × 2^d2.
 *
 * A is read from the upper triangle of `a`, which is kept. L goes below the diagonal, and the
 * reciprocals of its diagonal into `p`. At `fail`, d1 and d2 hold the first leading minor that is
 * not positive.
 */
export function choldet1(
  n: integer,
  a: Matrix,
  p: Vector,
  d1: Ref<real>,
  d2: Ref<integer>,
  fail: Label = omitted,
  options: Options = {},
): void {
  d1.value = 1;
  d2.value = 0;
  for (let i: integer = 1; i <= n; i++) {
    for (let j: integer = i; j <= n; j++) {
      let x: real = a[i][j];
      for (let k: integer = i - 1; k >= 1; k--) x = x - a[j][k] * a[i][k];
      if (j === i) {
        // Erratum I/1:determinant-underflow
        if (options.amended) makeRoom(d1, d2, x);
        d1.value = d1.value * x;
        if (x === 0) {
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
        if (x < 0) fail();
        p[i] = 1 / sqrt(x);
      } else a[j][i] = x * p[i];
    }
  }
}

export default procedure(choldet1, {
  id: "I/1:choldet1",
  purpose: "Cholesky factor and determinant of a positive definite matrix",
  parameters: {
    n: input("integer", "the order of A", { must: "n >= 0" }),
    a: inout(
      "real[n, n]",
      "A = LLᵀ on and above the diagonal, where it stays; L is written below it",
      {
        reads: "j >= i",
      },
    ),
    p: output("real[n]", "the reciprocals of the diagonal of L"),
    d1: output("real", "the determinant is d1 × 2^d2, with 1/16 ≤ |d1| < 1"),
    d2: output("integer", "the determinant's exponent, a multiple of 4"),
    fail: exit("a is not positive definite"),
  },
  options: { amended: "keeps the determinant from underflowing on a tiny pivot" },
  amendment: "keeps-bits",
});
