import { abs, exit, inout, input, omitted, output, procedure, sqrt } from "../../algol/index.js";
import type { integer, Label, Options, real, Ref, Vector } from "../../algol/index.js";
import { makeRoom } from "../amendments.js";
import { requireScalable } from "../guards.js";

/**
 * I/1. Factorises a positive definite A as LLᵀ in packed storage, and finds its determinant
 * d1 × 2^d2.
 *
 * `a` holds the lower triangle row after row. L replaces it, with reciprocals on the diagonal. The
 * sums run upward, where those of `choldet1` run downward, so the two round differently.
 */
export function choldet2(
  n: integer,
  a: Vector,
  d1: Ref<real>,
  d2: Ref<integer>,
  fail: Label = omitted,
  options: Options = {},
): void {
  d1.value = 1;
  d2.value = 0;
  let p: integer = 0;
  for (let i: integer = 1; i <= n; i++) {
    const q: integer = p + 1;
    let r: integer = 0;
    for (let j: integer = 1; j <= i; j++) {
      let x: real = a[p + 1];
      for (let k: integer = q; k <= p; k++) {
        r = r + 1;
        x = x - a[k] * a[r];
      }
      r = r + 1;
      p = p + 1;
      if (i === j) {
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
        a[p] = 1 / sqrt(x);
      } else a[p] = x * a[r];
    }
  }
}

export default procedure(choldet2, {
  id: "I/1:choldet2",
  purpose: "Cholesky factor and determinant of a packed positive definite matrix",
  parameters: {
    n: input("integer", "the order of A", { must: "n >= 0" }),
    a: inout(
      "real[n * (n + 1) / 2]",
      "element (i, j ≤ i) of A = LLᵀ in a[i(i-1)/2 + j]; then L likewise, its diagonal as reciprocals",
    ),
    d1: output("real", "the determinant is d1 × 2^d2, with 1/16 ≤ |d1| < 1"),
    d2: output("integer", "the determinant's exponent, a multiple of 4"),
    fail: exit("a is not positive definite"),
  },
  options: { amended: "keeps the determinant from underflowing on a tiny pivot" },
  amendment: "keeps-bits",
});
