import { input, procedure } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";
import { anyBand, rightHandSides, solution } from "./parameters.js";

/**
 * I/6, local to `unsray`. Solves (A − lambda I)X = B in place, with the `a`, `m` and `int` that
 * `bandet1` has left. With e = 1 it solves UX = B instead, as inverse iteration's first step.
 */
export function bansol1(
  n: integer,
  m1: integer,
  m2: integer,
  e: integer,
  r: integer,
  a: Matrix,
  m: Matrix,
  int: Vector<integer>,
  b: Matrix,
): void {
  let x: real;
  let l: integer = m1;
  // The interchanges and eliminations, repeated on B.
  if (e === 0) {
    for (let k: integer = 1; k <= n; k++) {
      let i: integer = int[k];
      if (i !== k) {
        for (let j: integer = 1; j <= r; j++) {
          x = b[k][j];
          b[k][j] = b[i][j];
          b[i][j] = x;
        }
      }
      if (l < n) l = l + 1;
      for (i = k + 1; i <= l; i++) {
        x = m[k][i - k];
        for (let j: integer = 1; j <= r; j++) b[i][j] = b[i][j] - x * b[k][j];
      }
    }
  }
  // Backward, with U.
  for (let j: integer = 1; j <= r; j++) {
    l = -m1;
    for (let i: integer = n; i >= 1; i--) {
      x = b[i][j];
      const w: integer = i + m1;
      for (let k: integer = 1 - m1; k <= l; k++) x = x - a[i][m1 + k] * b[k + w][j];
      b[i][j] = x / a[i][0];
      if (l < m2) l = l + 1;
    }
  }
}

export default procedure(bansol1, {
  id: "I/6:bansol1",
  purpose: "Solves a band system, after bandet1",
  parameters: {
    ...anyBand,
    ...solution,
    m: input("real[n, m1]", "the multipliers, from bandet1", {
      used: "e == 0 && m1 > 0",
      reads: "i + j <= n",
    }),
    int: input("integer[n]", "the interchanges, from bandet1", {
      used: "e == 0",
      must: "value >= i && value <= min(n, i + m1)",
    }),
    b: rightHandSides,
  },
});
