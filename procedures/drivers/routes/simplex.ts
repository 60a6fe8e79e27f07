/** One run of `lp`, with the refinement of what it finds. */
import { abs, exitOf, halt, macheps, round, shortRange, vector } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";
import { lp, lpStorage } from "../../index.js";
import { maxNorm, most, remainder, subscripts, table } from "./arrays.js";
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

/** Σ |u[i] v[i]|. */
export function terms(u: Vector, v: Vector): real {
  let total: real = 0;
  for (let i: integer = 1; i < u.length; i++) total = total + abs(u[i] * v[i]);
  return total;
}

/**
 * x and the slacks of its rows, numbered as `lp` numbers its variables: j for x[j], and -i for the
 * slack of row i. What is no more than a rounding error is given as 0.
 */
function significantValues({ a, b }: Program, x: Vector): (k: integer) => real {
  const slack = remainder(a, x, b);
  const noise: real = 4 * epsilon * maxNorm(x);
  return (k) => {
    if (k > 0) return abs(x[k]) <= noise ? 0 : x[k];
    const own: real = 4 * epsilon * (terms(a[-k], x) + abs(b[-k]));
    return abs(slack[-k]) <= own + noise * maxNorm(a[-k]) ? 0 : slack[-k];
  };
}

/** How often a vertex that `lp` calls optimal is looked at more closely, and improved. */
const MOST_ROUNDS: integer = 30;

/** The program must be scaled already, and have a row and a column. */
export function simplex(program: Program, trail: Trail): Outcome {
  const { c, a, b, equal, free } = program;
  const { rows: m, columns: n } = a;
  const other = dual(program);
  const variables: integer[] = [...subscripts(m).map((i): integer => -i), ...subscripts(n)];
  /** 1 for a variable that is nonnegative, 0 for one that is zero, and -1 for a free one. */
  const kind = (k: integer): integer => (k < 0 ? (equal(-k) ? 0 : 1) : free(k) ? -1 : 1);
  const u = vector(m + most(m, n) + 1, { first: 0 });
  // The limit travels as a real, which in half precision holds no large integer.
  const steps: integer = shortRange ? 1024 : 1000 + 100 * (m + n);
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

    /** The basic solution for the remainder is a correction. The slacks take up their own rows'. */
    function vertex(): Vector {
      const [x, slack] = [vector(n), vector(m)];
      for (let pass: integer = 1; pass <= 3; pass++) {
        const r = remainder(a, x, b);
        ask(8, 0, m, (i) => (i > 0 ? r[i] - slack[i] : 0));
        for (let j: integer = 1; j <= n; j++) x[j] = x[j] + u[m + j];
        for (let i: integer = 1; i <= m; i++) slack[i] = slack[i] + u[m - i];
      }
      return x;
    }

    /** So are the multipliers for what is left of the costs of the basic variables. */
    function multipliers(basic: Set<integer>): Vector {
      const y = vector(m);
      for (let pass: integer = 1; pass <= 3; pass++) {
        const left = remainder(other.a, y, c);
        ask(11, 0, n, (k) => (k > 0 && basic.has(k) ? left[k] : 0));
        ask(13, 1);
        for (let i: integer = 1; i <= m; i++) y[i] = y[i] + u[m - i];
      }
      return y;
    }

    /**
     * `lp` overlooks what is small beside the largest cost or bound. Given the refined reduced costs
     * for its objective, it sees them; and a dual step mends a bound. Tells whether it has moved.
     */
    function improve(basic: Set<integer>, x: Vector, y: Vector): boolean {
      const [value, dualValue] = [significantValues(program, x), significantValues(other, y)];
      const cost = (k: integer): real => (basic.has(k) ? 0 : dualValue(-k));
      const entering = variables.some((k) => (kind(k) > 0 ? cost(k) < 0 : kind(k) < 0 && cost(k) !== 0)); // prettier-ignore
      const leaving = [...basic].find((k) => kind(k) > 0 && value(k) < 0);
      if (!entering && leaving === undefined) return false;
      ask(11, 0, n, cost);
      ask(3, 0);
      const before: real = u[m];
      exitOf(() => (entering ? ask(14, steps) : ask(15, leaving ?? 0)));
      ask(3, 0);
      return u[m] !== before;
    }

    ask(1, 1);
    ask(2, 0, n, (k) => kind(k));
    ask(5, 1, m, side(b));
    ask(11, 0, n, side(c));
    if (exitOf(() => ask(14, steps))) {
      if (u[m] >= 0) halt("lp has reached its limit of steps");
      outcome = { status: round(u[m]) === -1 ? "infeasible" : "unbounded" };
      return;
    }
    for (let rounds: integer = 1; !outcome; rounds++) {
      ask(3, 0);
      const basic = new Set(variables.filter((k) => u[m + k] < 0));
      const [x, y] = [vertex(), multipliers(basic)];
      if (rounds < MOST_ROUNDS && improve(basic, x, y)) continue;
      for (let j: integer = 1; j <= n; j++) if (x[j] < 0 && !free(j)) x[j] = 0;
      for (let i: integer = 1; i <= m; i++) if (y[i] < 0 && !equal(i)) y[i] = 0;
      outcome = { status: "optimal", x, y };
    }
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
