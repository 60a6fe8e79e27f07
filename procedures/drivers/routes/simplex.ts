/** One run of `lp`, with the refinement and the check of what it finds. */
import { abs, exitOf, halt, macheps, round, vector } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";
import { lp, lpStorage } from "../../index.js";
import { dot, larger, list, maxNorm, most, relative, remainder, table } from "./arrays.js";
import { amended, type Trail } from "./trail.js";

/** Minimise c·x with Ax ≤ b and x ≥ 0; but row i is an equation if `equal`, and x[j] may be `free`. */
export interface Program {
  c: Vector;
  a: Matrix;
  b: Vector;
  equal: (i: integer) => boolean;
  free: (j: integer) => boolean;
}

/** x and the multipliers y of the rows, or why there are none. */
export type Outcome =
  { status: "optimal"; x: Vector; y: Vector } | { status: "infeasible" | "unbounded" };

/** The program that the multipliers solve. Its minimum is minus that of the first. */
export function dual({ c, a, b, equal, free }: Program): Program {
  return { c: b, a: table(a.columns, a.rows, (j, i) => -a[i][j]), b: c, equal: free, free: equal };
}

/** The program must be scaled already, and have a row and a column. */
export function simplex({ c, a, b, equal, free }: Program, trail: Trail): Outcome {
  const { rows: m, columns: n } = a;
  const u = vector(m + most(m, n) + 1, { first: 0 });
  let outcome: Outcome | undefined;

  const problist: Parameters<typeof lp>[3] = (problem) => {
    /** Sets u[0], u[-1], …, u[-m] and u[1], …, u[last], and puts the case. */
    function ask(
      which: integer,
      head: real,
      last: integer = 0,
      element: (k: integer) => real = () => 0,
    ): void {
      for (let k: integer = -m; k <= last; k++) u[m + k] = k === 0 ? head : element(k);
      problem(which, u);
    }
    const side = (values: Vector) => (i: integer): real => (i > 0 ? values[i] : 0); // prettier-ignore

    ask(1, 1);
    ask(2, 0, n, (k) => (k < 0 ? (equal(-k) ? 0 : 1) : free(k) ? -1 : 1));
    ask(5, 1, m, side(b));
    ask(11, 0, n, side(c));
    if (exitOf(() => ask(14, 1000 + 100 * (m + n)))) {
      if (u[m] >= 0) halt("lp has reached its limit of steps");
      outcome = { status: round(u[m]) === -1 ? "infeasible" : "unbounded" };
      return;
    }
    ask(13, 1);
    const y = list(m, (i) => u[m - i]);

    // The basic solution for the remainder is a correction. The slacks take up their own rows'.
    const [x, slack] = [vector(n), vector(m)];
    for (let pass: integer = 1; pass <= 3; pass++) {
      const r = remainder(a, x, b);
      ask(8, 0, m, (i) => (i > 0 ? r[i] - slack[i] : 0));
      for (let j: integer = 1; j <= n; j++) x[j] = x[j] + u[m + j];
      for (let i: integer = 1; i <= m; i++) slack[i] = slack[i] + u[m - i];
    }
    for (let j: integer = 1; j <= n; j++) if (x[j] < 0 && !free(j)) x[j] = 0;
    for (let i: integer = 1; i <= m; i++) if (y[i] < 0 && !equal(i)) y[i] = 0;
    outcome = { status: "optimal", x, y };
  };
  const { ap, p } = lpStorage(m, n, a);
  trail.use(lp)(m, n, macheps, problist, ap, p, amended);
  return outcome as Outcome;
}

export function sumOfModuli(x: Vector): real {
  let total: real = 0;
  for (let i: integer = 1; i < x.length; i++) total = total + abs(x[i]);
  return total;
}

/** By how much x breaks a row, or leaves slack in one that has a multiplier, relative to that row. */
export function violation({ a, b, equal }: Program, x: Vector, y?: Vector): real {
  const slack = remainder(a, x, b);
  const length: real = maxNorm(x);
  const sizes = list(a.rows, (i) => sumOfModuli(a[i]) * length + abs(b[i]));
  let worst: real = 0;
  for (let i: integer = 1; i <= a.rows; i++) {
    if (slack[i] < 0 || equal(i)) worst = larger(relative(abs(slack[i]), sizes[i]), worst);
  }
  if (!y) return worst;
  const gap: real = dot(list(a.rows, (i) => abs(y[i])), list(a.rows, (i) => abs(slack[i]))); // prettier-ignore
  return larger(relative(gap, maxNorm(y) * dot(sizes, list(a.rows, (i) => (y[i] === 0 ? 0 : 1)))), worst); // prettier-ignore
}
