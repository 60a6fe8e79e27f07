/** Rank, determinant and linear programs in whole numbers of any length: no rounding decides. */
import { ldexp } from "../../../procedures/machines/doubles.js";
import { fromDouble } from "../../../procedures/machines/dyadic.js";
import { list, width, type Dense } from "./dense.js";
import type { LinearProgram } from "../problems/problem.js";

/** The elements as multiples of one power of 2. */
function wholeNumbers(a: Dense): { rows: bigint[][]; exponent: number } {
  const parts = a.map((row) => row.map(fromDouble));
  const lowestBit = ({ m, e }: (typeof parts)[0][0]): number => e + bits(m & -m) - 1;
  const exponent = parts
    .flat()
    .reduce((least, x) => (x.m === 0n ? least : Math.min(least, lowestBit(x))), 0);
  return { rows: parts.map((row) => row.map(({ m, e }) => m << BigInt(e - exponent))), exponent };
}

const bits = (m: bigint): number => (m < 0n ? -m : m).toString(2).length;

/** m as a double of about 1, and a power of 2. */
function split(m: bigint): [number, number] {
  const length = bits(m);
  return [Number(m >> BigInt(length - 64)) / 2 ** 64, length];
}

function quotient(p: bigint, q: bigint, exponent = 0): number {
  const [[x, j], [y, k]] = [split(p), split(q)];
  return ldexp(x / y, j - k + exponent);
}

/** One step of Bareiss's elimination: each division, by the pivot before, is exact. */
function eliminate(rows: bigint[][], pivotRow: bigint[], column: number, before: bigint): void {
  for (const row of rows) {
    if (row === pivotRow) continue;
    const factor = row[column];
    row.forEach((x, j) => (row[j] = (x * pivotRow[column] - factor * pivotRow[j]) / before));
  }
}

/** The determinant is mantissa × 2^exponent, rounded once. It is 0 unless the rank is full. */
export function rankAndDeterminant(a: Dense): { rank: number; mantissa: number; exponent: number } {
  const { rows, exponent } = wholeNumbers(a);
  let [pivot, sign] = [1n, 1];
  for (let j = 0; j < width(a); j++) {
    const i = rows.findIndex((row) => row[j] !== 0n);
    if (i < 0) continue;
    const [pivotRow] = rows.splice(i, 1);
    eliminate(rows, pivotRow, j, pivot);
    [pivot, sign] = [pivotRow[j], i % 2 === 0 ? sign : -sign];
  }
  const [mantissa, length] = split(pivot);
  return {
    rank: a.length - rows.length,
    mantissa: rows.length === 0 ? sign * mantissa : 0,
    exponent: length + a.length * exponent,
  };
}

export type Optimum =
  | { status: "infeasible" | "unbounded" }
  | { status: "optimal"; objective: number; x: number[]; multipliers: number[] };

/** The constraints as inequalities alone: an equation is two of them. */
export function inequalities({ a, b, aeq = [], beq = [] }: LinearProgram): [Dense, number[]] {
  const negated = (row: number[]): number[] => row.map((x) => -x);
  return [
    [...a, ...aeq, ...aeq.map(negated)],
    [...b, ...beq, ...negated(beq)],
  ];
}

/** The simplex method with Bland's rule: dual steps to a feasible vertex, then primal ones. */
export function optimum(program: LinearProgram): Optimum {
  const { c, free = [] } = program;
  const [a, b] = inequalities(program);
  // A free variable is the difference of two.
  const widened = (row: number[]): number[] => [...row, ...row.map((x, j) => (free[j] ? -x : 0))];
  const [m, n] = [a.length, 2 * c.length];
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
    x: c.map((_, j) => value(1 + j) - value(1 + c.length + j)),
    multipliers: list(m, (i) => quotient(rows[m][n + 1 + i], divisor)),
  };
}
