/** From the arguments of `lp` to one table of constraints. */
import type { Matrix } from "../algol/arrays.js";
import { edition } from "../editions/edition.js";
import type { Machine } from "../machines/machine.js";
import { count } from "../algol/plural.js";
import { ArgumentError, isList, readList, readRows } from "./input.js";
import type { Program } from "./routes/simplex.js";

/** `lp` keeps two square arrays of the order of the rows; the dual program has the columns for rows. */
const MOST = 5000;

interface Given {
  c: unknown;
  a?: unknown;
  b?: unknown;
  aeq?: unknown;
  beq?: unknown;
  free?: unknown;
}

type Constraint = [coefficients: Matrix[number], bound: number];

function readConstraints(
  machine: Machine,
  given: Given,
  [left, right]: readonly (keyof Given)[],
  n: number,
): Constraint[] {
  const [rows, bounds] = [given[left] ?? [], given[right] ?? []];
  const b = readList(machine, right, bounds);
  const a = isList(rows) && rows.length === 0 ? undefined : readRows(machine, left, rows);
  const m = a?.rows ?? 0;
  if (a && a.columns !== n) {
    throw new ArgumentError(left, ` has ${count(a.columns, "column")}, but the costs number ${n}`);
  }
  if (b.columns !== m) {
    const found = count(b.columns, "element");
    throw new ArgumentError(right, ` has ${found}, but its matrix has ${count(m, "row")}`);
  }
  if (m > MOST) throw new ArgumentError(left, ` has ${m} rows, but the limit is ${MOST}`);
  return a ? Array.from({ length: m }, (_, i) => [a[i + 1], b[1][i + 1]]) : [];
}

function readFree(free: unknown, n: number): (j: number) => boolean {
  if (free === undefined) return () => false;
  if (isList(free) && free.length === n && Array.from(free).every((x) => typeof x === "boolean")) {
    return (j) => free[j - 1] === true;
  }
  throw new ArgumentError("free", ` must hold true or false for each of the ${n} variables`);
}

export function readProgram(machine: Machine, given: Given): Program {
  const { 1: c, columns: n } = readList(machine, "c", given.c);
  if (n === 0) throw new ArgumentError("c", " is empty");
  if (n > MOST) throw new ArgumentError("c", ` has ${n} elements, but the limit is ${MOST}`);
  const inequalities = readConstraints(machine, given, ["a", "b"], n);
  const rows = [...inequalities, ...readConstraints(machine, given, ["aeq", "beq"], n)];

  // The procedure needs a row, and 0 ≤ 0 will do.
  const m = Math.max(1, rows.length);
  const { matrix, vector } = edition(machine);
  const [a, b] = [matrix(m, n), vector(m)];
  rows.forEach(([coefficients, bound], i) => {
    for (let j = 1; j <= n; j++) a[i + 1][j] = coefficients[j];
    b[i + 1] = bound;
  });
  const equal = (i: number): boolean => i > inequalities.length && i <= rows.length;
  return { c, a, b, equal, free: readFree(given.free, n) };
}
