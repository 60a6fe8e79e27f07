import { exit, inout, input, omitted, procedure, vector } from "../../algol/index.js";
import type { integer, Label, real, Vector } from "../../algol/index.js";

/**
 * I/3. `gjdef1` in packed storage, with the same results to the last bit. Element (i, j ≤ i) of A,
 * and then of its inverse, is a[i(i-1)/2 + j].
 */
export function gjdef2(n: integer, a: Vector, fail: Label = omitted): void {
  const h: Vector = vector(n);
  let m: integer = 0;
  for (let k: integer = n; k >= 1; k--) {
    const p: real = a[1];
    if (p <= 0) fail();
    let ii: integer = 1;
    for (let i: integer = 2; i <= n; i++) {
      // Row i is a[m+1] to a[ii].
      m = ii;
      ii = ii + i;
      const q: real = a[m + 1];
      h[i] = (i > k ? q : -q) / p;
      for (let ij: integer = m + 2; ij <= ii; ij++) a[ij - i] = a[ij] + q * h[ij - m];
    }
    m = m - 1;
    a[ii] = 1 / p;
    for (let i: integer = 2; i <= n; i++) a[m + i] = h[i];
  }
}

export default procedure(gjdef2, {
  id: "I/3:gjdef2",
  purpose: "Inverse of a packed positive definite matrix in place, by Gauss-Jordan",
  parameters: {
    n: input("integer", "the order of A", { must: "n >= 0" }),
    a: inout(
      "real[n * (n + 1) / 2]",
      "element (i, j ≤ i) of A in a[i(i-1)/2 + j]; then its inverse likewise",
    ),
    fail: exit("a is not positive definite"),
  },
});
