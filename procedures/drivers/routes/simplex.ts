/** One run of `lp`, with the refinement of what it finds. */
import { exitOf, halt, macheps, round, vector } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";
import { lp, lpStorage } from "../../index.js";
import { most, remainder, subscripts, table } from "./arrays.js";
import { amended, epsilon, type Trail } from "./trail.js";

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
export function simplex(program: Program, trail: Trail): Outcome {
  const { c, a, b, equal, free } = program;
  const { rows: m, columns: n } = a;
  const u = vector(m + most(m, n) + 1, { first: 0 });
  // The limit travels as a real, and half precision ends at 65504.
  const steps: integer = epsilon > 1e-4 ? 1024 : 1000 + 100 * (m + n);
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
    if (exitOf(() => ask(14, steps))) {
      if (u[m] >= 0) halt("lp has reached its limit of steps");
      outcome = { status: round(u[m]) === -1 ? "infeasible" : "unbounded" };
      return;
    }

    // The basic solution for the remainder is a correction. The slacks take up their own rows'.
    const [x, slack] = [vector(n), vector(m)];
    for (let pass: integer = 1; pass <= 3; pass++) {
      const r = remainder(a, x, b);
      ask(8, 0, m, (i) => (i > 0 ? r[i] - slack[i] : 0));
      for (let j: integer = 1; j <= n; j++) x[j] = x[j] + u[m + j];
      for (let i: integer = 1; i <= m; i++) slack[i] = slack[i] + u[m - i];
    }

    // So are the multipliers for what is left of the costs of the basic variables.
    ask(3, 0);
    const basic = new Set(subscripts(n).filter((j) => u[m + j] < 0));
    const [other, y] = [dual(program), vector(m)];
    for (let pass: integer = 1; pass <= 3; pass++) {
      const left = remainder(other.a, y, c);
      ask(11, 0, n, (j) => (basic.has(j) ? left[j] : 0));
      ask(13, 1);
      for (let i: integer = 1; i <= m; i++) y[i] = y[i] + u[m - i];
    }
    for (let j: integer = 1; j <= n; j++) if (x[j] < 0 && !free(j)) x[j] = 0;
    for (let i: integer = 1; i <= m; i++) if (y[i] < 0 && !equal(i)) y[i] = 0;
    outcome = { status: "optimal", x, y };
  };
  const { ap, p } = lpStorage(m, n, a);
  trail.use(lp)(m, n, macheps, problist, ap, p, amended);
  return outcome as Outcome;
}

/** The same, by way of the dual program. If that is infeasible, "unbounded" is only a guess. */
export function throughDual(program: Program, trail: Trail): Outcome {
  const found = simplex(dual(program), trail);
  if (found.status === "optimal") return { status: "optimal", x: found.y, y: found.x };
  return { status: found.status === "unbounded" ? "infeasible" : "unbounded" };
}

/** A step costs the square of the number of rows, so the way with fewer of them comes first. */
export const ways = ({ a }: Program): Way[] =>
  a.rows > a.columns ? [throughDual, simplex] : [simplex, throughDual];

export type Way = typeof simplex;
