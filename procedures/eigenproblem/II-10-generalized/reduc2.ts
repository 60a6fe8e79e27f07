import { exit, inout, input, omitted, procedure, sqrt } from "../../algol/index.js";
import type { integer, Label, Matrix, real, Vector } from "../../algol/index.js";

/**
 * II/10. Reduces ABx = λx and BAy = λy, with A symmetric and B = LLᵀ positive definite, to the
 * standard problem for Q = LᵀAL. `rebaka` recovers the vectors x, and `rebakb` the vectors y.
 *
 * A and B are read from upper triangles. Q takes the lower triangle of `a`, diagonal included. L goes
 * below the diagonal of `b` and into `dl`, where a later call with −n finds it.
 */
export function reduc2(n: integer, a: Matrix, b: Matrix, dl: Vector, fail: Label = omitted): void {
  if (n < 0) n = -n;
  else {
    // B = LLᵀ.
    let y: real = 0;
    for (let i: integer = 1; i <= n; i++) {
      for (let j: integer = i; j <= n; j++) {
        let x: real = b[i][j];
        for (let k: integer = i - 1; k >= 1; k--) x = x - b[i][k] * b[j][k];
        if (i === j) {
          if (x <= 0) fail();
          y = dl[i] = sqrt(x);
        } else b[j][i] = x / y;
      }
    }
  }
  // The lower triangle of AL is all that is needed.
  for (let i: integer = 1; i <= n; i++) {
    for (let j: integer = 1; j <= i; j++) {
      let x: real = a[j][i] * dl[j];
      for (let k: integer = j + 1; k <= i; k++) x = x + a[k][i] * b[k][j];
      for (let k: integer = i + 1; k <= n; k++) x = x + a[i][k] * b[k][j];
      a[i][j] = x;
    }
  }
  // Lᵀ times that is Q.
  for (let i: integer = 1; i <= n; i++) {
    const y: real = dl[i];
    for (let j: integer = 1; j <= i; j++) {
      let x: real = y * a[i][j];
      for (let k: integer = i + 1; k <= n; k++) x = x + a[k][j] * b[k][i];
      a[i][j] = x;
    }
  }
}

export default procedure(reduc2, {
  id: "II/10:reduc2",
  purpose: "Reduces ABx = λx or BAy = λy to a standard symmetric eigenproblem",
  parameters: {
    n: input("integer", "the order of A and B; negated if b and dl hold L already"),
    a: inout(
      "real[abs(n), abs(n)]",
      "A on and above the diagonal; then the lower triangle of LᵀAL is on and below it. The diagonal of A is lost, and the part above it is kept",
      { reads: "j >= i" },
    ),
    b: inout(
      "real[abs(n), abs(n)]",
      "B on and above the diagonal, which is kept; then b[i,j], for j < i, is that element of the lower triangular L with LLᵀ = B. If n < 0, only L is read",
      {
        reads: "n > 0 ? j >= i : j < i",
      },
    ),
    dl: inout("real[abs(n)]", "the diagonal of L itself, not its reciprocal; read only if n < 0", {
      reads: "n < 0",
    }),
    fail: exit("b is not positive definite"),
  },
});
