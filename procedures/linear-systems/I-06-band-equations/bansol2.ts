import { input, procedure } from "../../algol/index.js";
import type { integer, Matrix, real } from "../../algol/index.js";
import { anyBand, rightHandSides, solution } from "./parameters.js";

/**
 * I/6, local to `symray`. Solves (A − lambda I)X = B in place, with the `a`, `m` and `int` that
 * `bandet2` has left. With e = 1 it solves UX = B instead, as inverse iteration's first step.
 */
export function bansol2(
  n: integer,
  m1: integer,
  m2: integer,
  e: integer,
  r: integer,
  a: Matrix,
  m: Matrix,
  int: Matrix<boolean>,
  b: Matrix,
): void {
  let y: real;
  // The interchanges and eliminations, repeated on B.
  if (e === 0) {
    for (let k: integer = 2; k <= n; k++) {
      for (let i: integer = m1; i >= 1; i--) {
        if (k > i) {
          const w: integer = k - i;
          if (int[k][i]) {
            for (let j: integer = 1; j <= r; j++) {
              y = b[k][j];
              b[k][j] = b[w][j];
              b[w][j] = y;
            }
          }
          y = m[k][i];
          for (let j: integer = 1; j <= r; j++) b[k][j] = b[k][j] - y * b[w][j];
        }
      }
    }
  }
  // Backward, with U.
  for (let j: integer = 1; j <= r; j++) {
    let l: integer = -m1;
    for (let i: integer = n; i >= 1; i--) {
      y = b[i][j];
      const w: integer = i + m1;
      for (let k: integer = 1 - m1; k <= l; k++) y = y - a[i][m1 + k] * b[k + w][j];
      b[i][j] = y / a[i][0];
      if (l < m2) l = l + 1;
    }
  }
}

export default procedure(bansol2, {
  id: "I/6:bansol2",
  purpose: "Solves a band system, after bandet2",
  parameters: {
    ...anyBand,
    ...solution,
    m: input("real[n, m1]", "the multipliers, from bandet2", {
      used: "e == 0 && m1 > 0",
      reads: "j < i",
    }),
    int: input("boolean[n, m1]", "the interchanges, from bandet2", {
      used: "e == 0 && m1 > 0",
      reads: "j < i",
    }),
    b: rightHandSides,
  },
});
