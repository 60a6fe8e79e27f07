import { div, finite, halt, inout, input, procedure, vector } from "../../algol/index.js";
import type { integer, Matrix, real } from "../../algol/index.js";

/**
 * I/9. Replaces A by its inverse: `ortho1` without the refinement, and so without a copy of A.
 * There is no exit. A singular matrix gives a division by zero, or huge elements.
 */
export function ortho2(n: integer, a: Matrix): void {
  let s: real, t: real;
  const [p, q] = [vector(n), vector(div(n * (n + 1), 2))];

  // Each column is taken out of those after it. The rows of R go into q, one after another.
  let l: integer = 0;
  for (let i: integer = 1; i <= n; i++) {
    l = l + 1;
    s = 0;
    for (let j: integer = 1; j <= n; j++) {
      p[j] = t = a[j][i];
      s = s + t * t;
    }
    if (!finite(s)) halt("overflow in a column's sum of squares");
    q[l] = s;
    for (let g: integer = i + 1; g <= n; g++) {
      t = 0;
      for (let j: integer = 1; j <= n; j++) t = t + p[j] * a[j][g];
      l = l + 1;
      q[l] = t;
      t = t / s;
      for (let j: integer = 1; j <= n; j++) a[j][g] = a[j][g] - p[j] * t;
    }
  }

  // Back substitution in place leaves the transpose of the inverse.
  const nn: integer = n + 2;
  for (let i: integer = n; i >= 1; i--) {
    const h: integer = l - i;
    t = q[l];
    for (let j: integer = 1; j <= n; j++) {
      s = a[j][i];
      for (let g: integer = i + 1; g <= n; g++) s = s - q[g + h] * a[j][g];
      a[j][i] = s / t;
    }
    l = l + i - nn;
  }
  for (let i: integer = 1; i <= n; i++) {
    for (let j: integer = i + 1; j <= n; j++) {
      s = a[i][j];
      a[i][j] = a[j][i];
      a[j][i] = s;
    }
  }
}

export default procedure(ortho2, {
  id: "I/9:ortho2",
  purpose: "Inverse by orthogonalisation, in place",
  parameters: {
    n: input("integer", "the order of A", { must: "n >= 0" }),
    a: inout("real[n, n]", "A, replaced by its inverse"),
  },
});
