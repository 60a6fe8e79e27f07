/** Linear programs solved without rounding, on a tableau of integers with one common denominator. */
import { list, type Dense } from "./dense.js";
import { eliminate, quotient, wholeNumbers } from "./exact.js";

/** ax ≤ b, and aeq x = beq. */
interface Constraints {
  a: Dense;
  b: number[];
  aeq?: Dense;
  beq?: number[];
}

export type Optimum =
  | { status: "infeasible" | "unbounded" }
  | { status: "optimal"; objective: number; x: number[]; multipliers: number[] };

/** The constraints as inequalities alone: an equation is two of them. */
export function inequalities({ a, b, aeq = [], beq = [] }: Constraints): [Dense, number[]] {
  const negated = (row: number[]): number[] => row.map((x) => -x);
  return [
    [...a, ...aeq, ...aeq.map(negated)],
    [...b, ...beq, ...negated(beq)],
  ];
}

/** The simplex method with Bland's rule: dual steps to a feasible vertex, then primal ones. */
export function optimum(program: Constraints & { c: number[]; free?: boolean[] }): Optimum {
  const { c, free = [] } = program;
  const [a, b] = inequalities(program);
  // A free variable is the difference of two.
  const frees = list(c.length, (j) => j).filter((j) => free[j]);
  const widened = (row: number[]): number[] => [...row, ...frees.map((j) => -row[j])];
  const [m, n] = [a.length, c.length + frees.length];
  const { rows: given, exponent } = wholeNumbers([
    ...a.map((row, i) => [b[i], ...widened(row)]),
    [0, ...widened(c)],
  ]);
  // Column 0 holds the right-hand sides, and row m the costs. All are over `divisor`.
  const rows = given.map((row, i) => [...row, ...list(m, (k) => BigInt(k === i))]);
  const basis = list(m, (i) => n + 1 + i);
  let divisor = 1n;

  function exchange(i: number, j: number): void {
    if (rows[i][j] < 0n) rows[i] = rows[i].map((x) => -x);
    eliminate(rows, rows[i], j, divisor);
    [divisor, basis[i]] = [rows[i][j], j];
  }
  const inOrder = (): number[] => list(m, (i) => i).sort((i, k) => basis[i] - basis[k]);
  const firstNegative = (row: bigint[]): number => row.findIndex((x, j) => j > 0 && x < 0n);

  for (let i; (i = inOrder().find((k) => rows[k][0] < 0n)) !== undefined;) {
    const j = firstNegative(rows[i]);
    if (j < 0) return { status: "infeasible" };
    exchange(i, j);
  }
  for (let j: number; (j = firstNegative(rows[m])) >= 0;) {
    const blocking = inOrder().filter((i) => rows[i][j] > 0n);
    if (blocking.length === 0) return { status: "unbounded" };
    const sooner = (i: number, k: number): number =>
      rows[k][0] * rows[i][j] < rows[i][0] * rows[k][j] ? k : i;
    exchange(blocking.reduce(sooner), j);
  }
  const value = (j: number): number =>
    basis.includes(j) ? quotient(rows[basis.indexOf(j)][0], divisor) : 0;
  return {
    status: "optimal",
    objective: -quotient(rows[m][0], divisor, exponent),
    x: c.map((_, j) => value(1 + j) - (free[j] ? value(1 + c.length + frees.indexOf(j)) : 0)),
    multipliers: list(m, (i) => quotient(rows[m][n + 1 + i], divisor)),
  };
}

/** In lp's form: Ax = b, and x[k] is nonnegative, zero or free as kinds[k] is positive, zero or negative. */
export function solveExactly(a: Dense, b: number[], c: number[], kinds: number[]): Optimum {
  const kept = (row: number[]): number[] => row.filter((_, k) => kinds[k] !== 0);
  const free = kept(kinds).map((kind) => kind < 0);
  return optimum({ c: kept(c), a: [], b: [], aeq: a.map(kept), beq: b, free });
}
