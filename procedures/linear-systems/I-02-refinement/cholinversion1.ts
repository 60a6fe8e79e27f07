import { element, exit, inout, input, omitted, procedure, ref, sqrt } from "../../algol/index.js";
import type { integer, Label, Matrix, real } from "../../algol/index.js";
import { innerprod } from "./innerprod.js";

/**
 * I/2, local to `acc inverse`. The `cholinversion1` of I/1 with its inner products accumulated.
 * A is read from the upper triangle of `a`, which is kept; element (i, j ≤ i) of the inverse is
 * written to a[i+1,j].
 */
export function cholinversion1(n: integer, a: Matrix, fail: Label = omitted): void {
  const k = ref<integer>();
  const [x, xx] = [ref<real>(), ref<real>()];
  let y: real = 0;

  // L, with reciprocals on its diagonal.
  for (let i: integer = 1; i <= n; i++) {
    const i1: integer = i + 1;
    for (let j: integer = i; j <= n; j++) {
      const j1: integer = j + 1;
      innerprod(1, 1, i - 1, -a[i][j], 0, (k) => a[i1][k], (k) => a[j1][k], k, x, xx); // prettier-ignore
      x.value = -x.value;
      if (j === i) {
        if (x.value <= 0) fail();
        a[i1][i] = y = 1 / sqrt(x.value);
      } else a[j1][i] = x.value * y;
    }
  }

  // L⁻¹, in its place.
  for (let i: integer = 1; i <= n; i++) {
    for (let j: integer = i + 1; j <= n; j++) {
      const j1: integer = j + 1;
      innerprod(i, 1, j - 1, 0, 0, (k) => a[j1][k], (k) => a[k + 1][i], k, x, xx); // prettier-ignore
      a[j1][i] = -(a[j1][j] * x.value);
    }
  }

  // A⁻¹ = L⁻ᵀL⁻¹.
  for (let i: integer = 1; i <= n; i++) {
    for (let j: integer = i; j <= n; j++) {
      innerprod(j + 1, 1, n + 1, 0, 0, (k) => a[k][j], (k) => a[k][i], k, element(a[j + 1], i), xx); // prettier-ignore
    }
  }
}

export default procedure(cholinversion1, {
  id: "I/2:cholinversion1",
  purpose: "Inverse of a positive definite matrix, with accumulated inner products",
  parameters: {
    n: input("integer", "the order of A", { must: "n >= 0" }),
    a: inout(
      "real[n + 1, n]",
      "A on and above the diagonal, where it stays; element (i, j ≤ i) of the inverse ends in a[i+1,j]",
      { reads: "j >= i" },
    ),
    fail: exit("a is not positive definite"),
  },
});
