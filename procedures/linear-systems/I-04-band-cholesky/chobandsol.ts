import { input, output, procedure } from "../../algol/index.js";
import type { integer, Matrix, real } from "../../algol/index.js";

/** I/4. Solves AX = B for r right-hand sides, with the `l` that `chobanddet` has left. */
export function chobandsol(
  n: integer,
  m: integer,
  r: integer,
  l: Matrix,
  b: Matrix,
  x: Matrix,
): void {
  const s: integer = m - 1;
  for (let j: integer = 1; j <= r; j++) {
    // Forward, with L.
    for (let i: integer = 1; i <= n; i++) {
      const p: integer = i > m ? 0 : m - i + 1;
      let q: integer = i;
      let y: real = b[i][j];
      for (let k: integer = s; k >= p; k--) {
        q = q - 1;
        y = y - l[i][k] * x[q][j];
      }
      x[i][j] = y * l[i][m];
    }
    // Backward, with Lᵀ.
    for (let i: integer = n; i >= 1; i--) {
      const p: integer = n - i > m ? 0 : m - n + i;
      let y: real = x[i][j];
      let q: integer = i;
      for (let k: integer = s; k >= p; k--) {
        q = q + 1;
        y = y - l[q][k] * x[q][j];
      }
      x[i][j] = y * l[i][m];
    }
  }
}

export default procedure(chobandsol, {
  id: "I/4:chobandsol",
  purpose: "Solves a positive definite band system, after chobanddet",
  parameters: {
    n: input("integer", "the order of A", { must: "n >= 0" }),
    m: input("integer", "the number of diagonals on each side of the main one", { must: "m >= 0" }),
    r: input("integer", "the number of right-hand sides", { must: "r >= 0" }),
    l: input(
      "real[n, 0:m]",
      "element (i, i-m+k) of L in l[i,k], its diagonal as reciprocals, from chobanddet",
      { reads: "i + j > m" },
    ),
    b: input("real[n, r]", "the right-hand sides, by columns"),
    x: output("real[n, r]", "the solutions; may be the same array as b"),
  },
});
