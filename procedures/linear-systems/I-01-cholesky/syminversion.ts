import { exit, inout, input, omitted, procedure } from "../../algol/index.js";
import type { integer, Label, Matrix, real } from "../../algol/index.js";

/** I/1. Inverts a symmetric A through LDLᵀ, without pivoting. Storage is as in `cholinversion1`. */
export function syminversion(n: integer, a: Matrix, fail: Label = omitted): void {
  // L, with D⁻¹ on its diagonal.
  for (let i: integer = 1; i <= n; i++) {
    const i1: integer = i + 1;
    for (let j: integer = 1; j <= i; j++) {
      const j1: integer = j + 1;
      let x: real = a[j][i];
      if (i === j) {
        for (let k: integer = j - 1; k >= 1; k--) {
          const y: real = a[i1][k];
          const z: real = (a[i1][k] = y * a[k + 1][k]);
          x = x - y * z;
        }
        if (x === 0) fail();
        a[i1][i] = 1 / x;
      } else {
        for (let k: integer = j - 1; k >= 1; k--) x = x - a[i1][k] * a[j1][k];
        a[i1][j] = x;
      }
    }
  }

  // L⁻¹, in its place.
  for (let i: integer = 2; i <= n; i++) {
    const i1: integer = i + 1;
    for (let j: integer = 2; j <= i; j++) {
      const j1: integer = j - 1;
      let x: real = -a[i1][j1];
      for (let k: integer = i - 1; k >= j; k--) x = x - a[i1][k] * a[k + 1][j1];
      a[i1][j1] = x;
    }
  }

  // A⁻¹ = L⁻ᵀD⁻¹L⁻¹.
  for (let j: integer = 1; j <= n; j++) {
    for (let i: integer = j; i <= n; i++) {
      const i1: integer = i + 1;
      let x: real = a[i1][j];
      if (i !== j) {
        for (let k: integer = i1; k <= n; k++) x = x + a[k + 1][i] * a[k + 1][j];
      } else {
        for (let k: integer = i1; k <= n; k++) {
          const y: real = a[k + 1][j];
          const z: real = (a[k + 1][j] = a[k + 1][k] * y);
          x = x + y * z;
        }
      }
      a[i1][j] = x;
    }
  }
}

export default procedure(syminversion, {
  id: "I/1:syminversion",
  purpose: "Inverse of a symmetric matrix, through LDLᵀ",
  parameters: {
    n: input("integer", "the order of A", { must: "n >= 0" }),
    a: inout(
      "real[n + 1, n]",
      "A on and above the diagonal, where it stays; element (i, j ≤ i) of the inverse ends in a[i+1,j]",
      { reads: "j >= i" },
    ),
    fail: exit("a leading minor of a is zero"),
  },
});
