import { element, finite, halt, inout, input, procedure, ref, round } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";
import { cxInnerprod } from "./cx-innerprod.js";

/**
 * I/7, local to `cx acc solve`. Solves a complex AX = B in place, with the `a` and `int` that
 * `compdet` has left. Element (i, j) of B is b[i,2j-1] + i b[i,2j].
 */
export function compsol(n: integer, r: integer, a: Matrix, int: Vector, b: Matrix): void {
  const j = ref<integer>();
  const [x, y] = [ref<real>(), ref<real>()];
  for (let i: integer = 1; i <= n; i++) {
    if (int[i] !== i) {
      for (let j: integer = r + r; j >= 1; j--) {
        x.value = b[i][j];
        b[i][j] = b[round(int[i])][j];
        b[round(int[i])][j] = x.value;
      }
    }
  }
  for (let k: integer = r + r; k >= 2; k -= 2) {
    // Forward, with L.
    const kk: integer = k - 1;
    for (let i: integer = 1; i <= n; i++) {
      cxInnerprod(1, 1, i - 1, b[i][kk], b[i][k], (j) => a[i][j + j - 1], (j) => a[i][j + j], (j) => b[j][kk], (j) => b[j][k], j, x, y); // prettier-ignore
      const p: integer = i + i;
      const pp: integer = p - 1;
      const z: real = a[i][pp] ** 2 + a[i][p] ** 2;
      if (!finite(z)) halt("overflow in the square of a pivot");
      b[i][kk] = (x.value * a[i][pp] + y.value * a[i][p]) / z;
      b[i][k] = (y.value * a[i][pp] - x.value * a[i][p]) / z;
    }
    // Backward, with U.
    for (let i: integer = n; i >= 1; i--) {
      cxInnerprod(i + 1, 1, n, b[i][kk], b[i][k], (j) => a[i][j + j - 1], (j) => a[i][j + j], (j) => b[j][kk], (j) => b[j][k], j, element(b[i], kk), element(b[i], k)); // prettier-ignore
    }
  }
}

export default procedure(compsol, {
  id: "I/7:compsol",
  purpose: "Solves a complex system, after compdet",
  parameters: {
    n: input("integer", "the order of A", { must: "n >= 0" }),
    r: input("integer", "the number of right-hand sides", { must: "r >= 0" }),
    a: input("real[n, 2 * n]", "L and U, from compdet"),
    int: input("real[n]", "the interchanges, from compdet", {
      must: "value >= i && value <= n && value % 1 == 0",
    }),
    b: inout(
      "real[n, 2 * r]",
      "element i of right-hand side j as b[i,2j-1] + i b[i,2j]; then the solutions likewise",
    ),
  },
});
