import {
  element,
  exit,
  finite,
  halt,
  input,
  omitted,
  output,
  procedure,
  ref,
} from "../../algol/index.js";
import type { integer, Label, Matrix, Options, real, Ref, Vector } from "../../algol/index.js";
import type { Refinement } from "../I-02-refinement/acc-solve.js";
import { stallGuard } from "../guards.js";
import { compsol } from "./compsol.js";
import { cxInnerprod } from "./cx-innerprod.js";

/**
 * I/7. `unsym acc solve` for a complex system, stored as for `compdet` and `compsol`.
 *
 * `a` is A itself; `aa` and `p` are what `compdet` made of a copy. The tests for convergence and
 * for `ill` are made on squared moduli, which must lie within the machine's range.
 */
export function cxAccSolve(
  n: integer,
  r: integer,
  a: Matrix,
  aa: Matrix,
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
  for (let j: integer = 1; j <= r + r; j++) {
    for (let i: integer = 1; i <= n; i++) {
      x[i][j] = 0;
      bb[i][j] = b[i][j];
    }
  }
  l.value = 0;
  let d0: real = 0;
  const stalled = stallGuard("L3");
  L3: for (;;) {
    compsol(n, r, aa, p, bb);
    l.value = l.value + 1;
    let d2: integer = 0;
    let d1: real = 0;
    for (let j: integer = 1; j <= r + r; j++) {
      for (let i: integer = 1; i <= n; i++) x[i][j] = x[i][j] + bb[i][j];
    }
    options.observe?.({ l: l.value, stage: "correction", x, bb });
    for (let j: integer = 1; j <= r; j++) {
      let xmax: real = 0;
      let bbmax: real = 0;
      const c: integer = j + j;
      const cc: integer = c - 1;
      for (let i: integer = 1; i <= n; i++) {
        let e: real = x[i][cc] ** 2 + x[i][c] ** 2;
        if (e > xmax) xmax = e;
        e = bb[i][cc] ** 2 + bb[i][c] ** 2;
        if (e > bbmax) bbmax = e;
        cxInnerprod(1, 1, n, b[i][cc], b[i][c], (k) => a[i][k + k - 1], (k) => a[i][k + k], (k) => x[k][cc], (k) => x[k][c], k, element(bb[i], cc), element(bb[i], c)); // prettier-ignore
      }
      if (!finite(xmax)) halt("overflow in the squares of a solution");
      if (bbmax > d1 * xmax) d1 = bbmax / xmax;
      if (bbmax > (2 * eps) ** 2 * xmax) d2 = 1;
    }
    options.observe?.({ l: l.value, stage: "residual", x, bb });
    if (d1 > d0 / 4 && l.value !== 1) ill();
    if (d2 === 1 && d1 === 0) stalled();
    d0 = d1;
    if (d2 === 1) continue L3;
    break;
  }
}

export default procedure(cxAccSolve, {
  id: "I/7:cxAccSolve",
  purpose: "Solves a complex system to working accuracy, after compdet",
  parameters: {
    n: input("integer", "the order of A", { must: "n >= 0" }),
    r: input("integer", "the number of right-hand sides", { must: "r >= 0" }),
    a: input("real[n, 2 * n]", "element (i, j) of A as a[i,2j-1] + i a[i,2j]"),
    aa: input("real[n, 2 * n]", "L and U, from compdet"),
    p: input("real[n]", "the interchanges, from compdet", {
      must: "value >= i && value <= n && value % 1 == 0",
    }),
    b: input("real[n, 2 * r]", "the right-hand sides by columns, likewise"),
    eps: input("real", "the machine precision", { must: "eps >= 0" }),
    x: output("real[n, 2 * r]", "the solutions, likewise"),
    bb: output("real[n, 2 * r]", "their residuals B − AX, accumulated in double length"),
    l: output("integer", "the number of passes, the first solution included", {
      incidental: "diagnostic",
    }),
    ill: exit("the corrections do not shrink: a is too ill-conditioned for this precision"),
  },
  options: { observe: "sees each pass twice: with its correction, then with the new residual" },
});
