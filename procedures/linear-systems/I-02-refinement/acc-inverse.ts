import {
  abs,
  element,
  exit,
  inout,
  input,
  matrix,
  omitted,
  output,
  procedure,
  ref,
  vector,
} from "../../algol/index.js";
import type { integer, Label, Matrix, Options, real, Ref, Vector } from "../../algol/index.js";
import { cholinversion1 } from "./cholinversion1.js";
import { innerprod } from "./innerprod.js";

/**
 * I/2. Inverts a positive definite A to working accuracy, improving X by X(I − AX) with the
 * residual in double length.
 *
 * Storage is as in `cholinversion1`. The passes end when the correction is within 2 eps of X, or
 * at `ill` when it fails to halve.
 */
export function accInverse(
  n: integer,
  eps: real,
  a: Matrix,
  l: Ref<integer>,
  fail: Label = omitted,
  ill: Label = omitted,
  options: Options<{ l: integer; a: Matrix }> = {},
): void {
  const k = ref<integer>();
  const [c, d] = [ref<real>(), ref<real>()];
  const b: Matrix = matrix(n, n);
  const z: Vector = vector(n);
  let e: real = 1;
  l.value = 0;
  cholinversion1(n, a, fail);
  L1: for (;;) {
    options.observe?.({ l: l.value, a });

    // B = I − AX. Only one triangle of each factor is stored, so each sum has three legs.
    for (let i: integer = 1; i <= n; i++) {
      for (let j: integer = 1; j <= n; j++) {
        const j1: integer = j + 1;
        if (j >= i) {
          innerprod(1, 1, i, i === j ? -1 : 0, 0, (k) => a[k][i], (k) => a[j1][k], k, c, d); // prettier-ignore
          innerprod(i + 1, 1, j, c.value, d.value, (k) => a[i][k], (k) => a[j1][k], k, c, d); // prettier-ignore
          innerprod(j1, 1, n, c.value, d.value, (k) => a[i][k], (k) => a[k + 1][j], k, c, d); // prettier-ignore
        } else {
          innerprod(1, 1, j, 0, 0, (k) => a[k][i], (k) => a[j1][k], k, c, d); // prettier-ignore
          innerprod(j1, 1, i, c.value, d.value, (k) => a[k][i], (k) => a[k + 1][j], k, c, d); // prettier-ignore
          innerprod(i + 1, 1, n, c.value, d.value, (k) => a[i][k], (k) => a[k + 1][j], k, c, d); // prettier-ignore
        }
        b[i][j] = -c.value;
      }
    }

    // X = X + XB, a row at a time: later rows of XB do not need this row of X.
    let xmax: real = 0;
    let zmax: real = 0;
    for (let i: integer = 1; i <= n; i++) {
      for (let j: integer = 1; j <= i; j++) {
        innerprod(1, 1, i, 0, 0, (k) => a[i + 1][k], (k) => b[k][j], k, c, d); // prettier-ignore
        innerprod(i + 1, 1, n, c.value, d.value, (k) => a[k + 1][i], (k) => b[k][j], k, element(z, j), d); // prettier-ignore
      }
      for (let j: integer = 1; j <= i; j++) {
        c.value = abs(a[i + 1][j]);
        d.value = abs(z[j]);
        if (c.value > xmax) xmax = c.value;
        if (d.value > zmax) zmax = d.value;
        a[i + 1][j] = a[i + 1][j] + z[j];
      }
    }
    l.value = l.value + 1;
    d.value = zmax / xmax;
    if (d.value > e / 2) ill();
    e = d.value;
    if (d.value > 2 * eps) continue L1;
    break;
  }
}

export default procedure(accInverse, {
  id: "I/2:accInverse",
  purpose: "Inverse of a positive definite matrix, to working accuracy",
  parameters: {
    n: input("integer", "the order of A", { must: "n >= 1" }),
    eps: input("real", "the machine precision", { must: "eps >= 0" }),
    a: inout(
      "real[n + 1, n]",
      "A on and above the diagonal, where it stays; element (i, j ≤ i) of the inverse ends in a[i+1,j]",
      { reads: "j >= i" },
    ),
    l: output("integer", "the number of corrections", { incidental: "diagnostic" }),
    fail: exit("a is not positive definite"),
    ill: exit("the corrections do not shrink: a is too ill-conditioned for this precision"),
  },
  options: { observe: "sees a before each correction, l being the number made so far" },
});
