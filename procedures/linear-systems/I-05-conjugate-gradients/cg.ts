import { exit, exp, finite, halt, inout, input, omitted, output } from "../../algol/index.js";
import { procedure, round, sqrt, vector } from "../../algol/index.js";
import type { integer, Label, Options, real, Ref, Vector } from "../../algol/index.js";

/** Step k of the conjugate gradient method, as `observe` sees it. */
export interface GradientStep {
  k: integer;
  x: Vector;
  /** The squared length of the recursive residual. */
  rr: real;
  /** Its squared distance from the true residual, when that was last formed. */
  rfe: real;
}

export interface GradientOptions extends Options<GradientStep> {
  /** Makes all nn steps, unless the residual becomes exactly zero. */
  allSteps?: boolean;
}

function inprod(n: integer, x: Vector, y: Vector): real {
  let s: real = 0;
  for (let j: integer = 1; j <= n; j++) s = s + x[j] * y[j];
  return s;
}

/** Forms the next increment b from the last, and adds it to c. */
function lincom(n: integer, x: real, y: real, a: Vector, b: Vector, c: Vector): void {
  for (let j: integer = 1; j <= n; j++) {
    b[j] = (x * b[j] - a[j]) * y;
    c[j] = c[j] + b[j];
  }
}

/**
 * I/5. Solves Ax + b = 0 (mind the sign) for a positive definite A, by conjugate gradients.
 *
 * A is known only through `op`. A negative n says that `x` holds a first guess. The steps end when
 * the residual has sunk to its own rounding error, or after nn of them. The coefficients q and e
 * form a qd line whose eigenvalues tend to those of A.
 */
export function cg(
  n: integer,
  p: integer,
  b: Vector,
  op: (n: integer, v: Vector, av: Vector) => void,
  x: Vector,
  nn: Ref<integer>,
  q: Vector,
  e: Vector,
  indef: Label = omitted,
  options: GradientOptions = {},
): void {
  const order: integer = n > 0 ? n : -n;
  const [r, dr, dx, ar] = [vector(order), vector(order), vector(order), vector(order)];
  if (n < 0) {
    n = -n;
    op(n, x, ar);
    for (let j: integer = 1; j <= n; j++) r[j] = ar[j] + b[j];
  } else {
    for (let j: integer = 1; j <= n; j++) {
      x[j] = 0;
      r[j] = b[j];
    }
  }
  let [rr, rfe, qk]: real[] = [0, 0, 0];
  const sqn: integer = round(sqrt(n));
  let ksqn: integer = sqn;
  let alpha: real = 1;
  let f1: real = exp(1 / n);
  const f2: real = f1 ** 2;
  for (let j: integer = 1; j <= n; j++) dx[j] = dr[j] = 0;

  reg: for (let k: integer = 0; k <= nn.value; k++) {
    // Every sqn steps, the true residual is formed, and alpha = exp((k/n)²) eases the test.
    if (k === ksqn) {
      ksqn = ksqn + sqn;
      alpha = alpha * f1;
      f1 = f1 * f2;
      op(n, x, ar);
      rfe = 0;
      for (let j: integer = 1; j <= n; j++) rfe = rfe + (ar[j] + b[j] - r[j]) ** 2;
    }
    op(n, r, ar);
    const oldrr: real = rr;
    rr = inprod(n, r, r);
    const rar: real = inprod(n, r, ar);
    if (!finite(rr) || !finite(rar)) halt("overflow in the residual");
    const ek: real = k === 0 ? 0.0 : (qk * rr) / oldrr;
    if (k > 0 && k <= p) {
      q[k] = qk;
      e[k] = ek;
    }
    options.observe?.({ k, x, rr, rfe });
    if (!options.allSteps) {
      if (rr <= alpha * rfe) nn.value = k;
    } else if (rr === 0) nn.value = k;
    if (k === nn.value) break reg;
    qk = rar / rr - ek;
    if (qk <= 0) indef();
    lincom(n, ek, 1 / qk, r, dx, x);
    lincom(n, ek, 1 / qk, ar, dr, r);
  }
  for (let j: integer = 1; j <= n; j++) if (!finite(x[j])) halt("overflow in x");
}

export default procedure(cg, {
  id: "I/5:cg",
  purpose: "Solves Ax + b = 0 for a sparse positive definite A, by conjugate gradients",
  parameters: {
    n: input("integer", "the order of A, negated if x holds a first guess", { must: "n != 0" }),
    p: input("integer", "how many of the coefficients q and e to keep", { must: "p >= 0" }),
    b: input("real[abs(n)]", "the constant terms"),
    op: input("procedure", "op(n, v, av) sets av to Av, and leaves v alone"),
    x: inout("real[abs(n)]", "a first guess if n < 0; then the solution", { reads: "n < 0" }),
    nn: inout("integer", "the limit on steps; then the number made", {
      must: "nn >= 0",
      incidental: "diagnostic",
    }),
    q: output(
      "real[p]",
      "q[k] = (r, Ar)/(r, r) − e[k-1], with e[0] = 0 and r the residual before step k; set for k ≤ nn",
      { used: "p > 0" },
    ),
    e: output(
      "real[p]",
      "e[k] = q[k] times the ratio of (r, r) after step k to (r, r) before it; set for k ≤ nn",
      { used: "p > 0" },
    ),
    indef: exit("A is not positive definite, or too ill-conditioned for this precision"),
  },
  options: {
    allSteps: "switches the stopping test off, as for the figures and the last column of Table 3",
    observe: "sees x and the squared residual at each step",
  },
});
