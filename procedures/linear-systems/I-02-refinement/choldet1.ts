import {
  abs,
  exit,
  inout,
  input,
  omitted,
  output,
  procedure,
  ref,
  sqrt,
} from "../../algol/index.js";
import type { integer, Label, Matrix, Options, real, Ref, Vector } from "../../algol/index.js";
import { makeRoom } from "../amendments.js";
import { requireScalable } from "../guards.js";
import { innerprod } from "./innerprod.js";

/**
 * I/2. The `choldet1` of I/1 with its inner products accumulated: A = LLᵀ, and the determinant
 * d1 × 2^d2. A is read from the upper triangle of `a`, which is kept. L goes below the diagonal,
 * and the reciprocals of its diagonal into `p`.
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
  const k = ref<integer>();
  const [x, xx] = [ref<real>(), ref<real>()];
  d1.value = 1;
  d2.value = 0;
  for (let i: integer = 1; i <= n; i++) {
    for (let j: integer = i; j <= n; j++) {
      innerprod(1, 1, i - 1, -a[i][j], 0, (k) => a[i][k], (k) => a[j][k], k, x, xx); // prettier-ignore
      x.value = -x.value;
      if (j === i) {
        // Erratum I/2:determinant-underflow
        if (options.amended) makeRoom(d1, d2, x.value);
        d1.value = d1.value * x.value;
        if (x.value <= 0) fail();
        requireScalable(d1.value);
        L1: while (abs(d1.value) >= 1) {
          d1.value = d1.value * 0.0625;
          d2.value = d2.value + 4;
        }
        L2: while (abs(d1.value) < 0.0625) {
          d1.value = d1.value * 16;
          d2.value = d2.value - 4;
        }
        p[i] = 1 / sqrt(x.value);
      } else a[j][i] = x.value * p[i];
    }
  }
}

export default procedure(choldet1, {
  id: "I/2:choldet1",
  purpose: "Cholesky factor and determinant, with accumulated inner products",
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
