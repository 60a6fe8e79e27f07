import { abs, exit, inout, input, omitted, output, procedure } from "../../algol/index.js";
import type { integer, Label, Matrix, Options, real, Ref, Vector } from "../../algol/index.js";
import { makeRoom } from "../amendments.js";
import { requireScalable } from "../guards.js";

/**
 * I/1. Factorises a symmetric A as LDLᵀ without square roots, and finds its determinant d1 × 2^d2.
 *
 * A is read from the upper triangle of `a`, which is kept. The unit triangle L goes below the
 * diagonal, and D⁻¹ into `p`. There is no pivoting: only a positive definite A is safe.
 */
export function symdet(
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
    for (let j: integer = 1; j <= i; j++) {
      let x: real = a[j][i];
      if (i === j) {
        for (let k: integer = j - 1; k >= 1; k--) {
          const y: real = a[i][k];
          const z: real = (a[i][k] = y * p[k]);
          x = x - y * z;
        }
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
        p[i] = 1 / x;
      } else {
        for (let k: integer = j - 1; k >= 1; k--) x = x - a[i][k] * a[j][k];
        a[i][j] = x;
      }
    }
  }
}

export default procedure(symdet, {
  id: "I/1:symdet",
  purpose: "LDLᵀ factors and determinant of a symmetric matrix",
  parameters: {
    n: input("integer", "the order of A", { must: "n >= 0" }),
    a: inout(
      "real[n, n]",
      "A = LDLᵀ on and above the diagonal, where it stays; L, whose diagonal is 1, is written below it",
      {
        reads: "j >= i",
      },
    ),
    p: output("real[n]", "the reciprocals of the diagonal of D"),
    d1: output("real", "the determinant is d1 × 2^d2, with 1/16 ≤ |d1| < 1"),
    d2: output("integer", "the determinant's exponent, a multiple of 4"),
    fail: exit("a leading minor of a is zero"),
  },
  options: { amended: "keeps the determinant from underflowing on a tiny pivot" },
  amendment: "keeps-bits",
});
