import { exit, inout, input, omitted, procedure, sqrt } from "../../algol/index.js";
import type { integer, Label, Matrix, real } from "../../algol/index.js";

/**
 * I/1. Inverts a positive definite A through its Cholesky factor.
 *
 * `a` has one spare row. A is read from its upper triangle, which is kept; the lower triangle of
 * the inverse is written one row down, element (i, j) in a[i+1,j].
 */
export function cholinversion1(n: integer, a: Matrix, fail: Label = omitted): void {
  let y: real = 0;

  // L, with reciprocals on its diagonal.
  for (let i: integer = 1; i <= n; i++) {
    const i1: integer = i + 1;
    for (let j: integer = i; j <= n; j++) {
      const j1: integer = j + 1;
      let x: real = a[i][j];
      for (let k: integer = i - 1; k >= 1; k--) x = x - a[j1][k] * a[i1][k];
      if (j === i) {
        if (x <= 0) fail();
        a[i1][i] = y = 1 / sqrt(x);
      } else a[j1][i] = x * y;
    }
  }

  // L⁻¹, in its place.
  for (let i: integer = 1; i <= n; i++) {
    for (let j: integer = i + 1; j <= n; j++) {
      let z: real = 0;
      const j1: integer = j + 1;
      for (let k: integer = j - 1; k >= i; k--) z = z - a[j1][k] * a[k + 1][i];
      a[j1][i] = z * a[j1][j];
    }
  }

  // A⁻¹ = L⁻ᵀL⁻¹.
  for (let i: integer = 1; i <= n; i++) {
    for (let j: integer = i; j <= n; j++) {
      let z: real = 0;
      const j1: integer = n + 1;
      for (let k: integer = j + 1; k <= j1; k++) z = z + a[k][j] * a[k][i];
      a[j + 1][i] = z;
    }
  }
}

export default procedure(cholinversion1, {
  id: "I/1:cholinversion1",
  purpose: "Inverse of a positive definite matrix",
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
