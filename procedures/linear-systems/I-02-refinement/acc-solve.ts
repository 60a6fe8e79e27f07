import { abs, exit, input, omitted, output, procedure, ref } from "../../algol/index.js";
import type { integer, Label, Matrix, Options, real, Ref, Vector } from "../../algol/index.js";
import { stallGuard } from "../guards.js";
import { cholsol1 } from "./cholsol1.js";
import { innerprod } from "./innerprod.js";

/** One pass of iterative refinement, as `observe` sees it. */
export interface Refinement {
  /** The number of the pass, from 1. */
  l: integer;
  /** What `bb` holds: the correction just added to `x`, or the residual of that `x`. */
  stage: "correction" | "residual";
  x: Matrix;
  bb: Matrix;
}

/**
 * I/2. Solves AX = B to working accuracy for a positive definite A, by iterative refinement with
 * residuals in double length.
 *
 * `a` and `p` come from `choldet1`: the upper triangle is A and the rest L. The passes end when no
 * correction exceeds 2 eps of its solution, or at `ill` when the corrections fail to halve.
 */
export function accSolve(
  n: integer,
  r: integer,
  a: Matrix,
  p: Vector,
  b: Matrix,
  eps: real,
  x: Matrix,
  bb: Matrix,
  l: Ref<integer>,
  ill: Label = omitted,
  options: Options<Refinement> = {},
): void {
  const k = ref<integer>();
  const [c, cc] = [ref<real>(), ref<real>()];
  for (let j: integer = 1; j <= r; j++) {
    for (let i: integer = 1; i <= n; i++) {
      x[i][j] = 0;
      bb[i][j] = b[i][j];
    }
  }
  l.value = 0;
  let d0: real = 3.0;
  const stalled = stallGuard("L3");
  L3: for (;;) {
    cholsol1(n, r, a, p, bb, bb);
    l.value = l.value + 1;
    let d2: integer = 0;
    let d1: real = 0;
    for (let j: integer = 1; j <= r; j++) {
      for (let i: integer = 1; i <= n; i++) x[i][j] = x[i][j] + bb[i][j];
    }
    options.observe?.({ l: l.value, stage: "correction", x, bb });
    for (let j: integer = 1; j <= r; j++) {
      let xmax: real = 0;
      let bbmax: real = 0;
      for (let i: integer = 1; i <= n; i++) {
        if (abs(x[i][j]) > xmax) xmax = abs(x[i][j]);
        if (abs(bb[i][j]) > bbmax) bbmax = abs(bb[i][j]);
        innerprod(1, 1, i - 1, -b[i][j], 0, (k) => a[k][i], (k) => x[k][j], k, c, cc); // prettier-ignore
        innerprod(i, 1, n, c.value, cc.value, (k) => a[i][k], (k) => x[k][j], k, c, cc); // prettier-ignore
        bb[i][j] = -c.value;
      }
      if (bbmax > d1 * xmax) d1 = bbmax / xmax;
      if (bbmax > 2 * eps * xmax) d2 = 1;
    }
    options.observe?.({ l: l.value, stage: "residual", x, bb });
    if (d1 > d0 / 2) ill();
    if (d2 === 1 && d1 === 0) stalled();
    d0 = d1;
    if (d2 === 1) continue L3;
    break;
  }
}

export default procedure(accSolve, {
  id: "I/2:accSolve",
  purpose: "Solves a positive definite system to working accuracy, after choldet1",
  parameters: {
    n: input("integer", "the order of A", { must: "n >= 0" }),
    r: input("integer", "the number of right-hand sides", { must: "r >= 0" }),
    a: input("real[n, n]", "A on and above the diagonal and L below it, from choldet1"),
    p: input("real[n]", "the reciprocals of the diagonal of L, from choldet1"),
    b: input("real[n, r]", "the right-hand sides, by columns"),
    eps: input("real", "the machine precision", { must: "eps >= 0" }),
    x: output("real[n, r]", "the solutions"),
    bb: output("real[n, r]", "their residuals B − AX, accumulated in double length"),
    l: output("integer", "the number of passes, the first solution included", {
      incidental: "diagnostic",
    }),
    ill: exit("the corrections do not shrink: a is too ill-conditioned for this precision"),
  },
  options: { observe: "sees each pass twice: with its correction, then with the new residual" },
});
