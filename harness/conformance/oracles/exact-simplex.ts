/** Linear programs solved without rounding, on a tableau of integers with one common denominator. */
import { list, type Dense } from "./dense.js";

export type Verdict = { status: "infeasible" | "unbounded" } | { status: "optimal"; value: number };

/** Doubles as integers, all multiplied by one power of 2, which is given too. */
function asIntegers(row: readonly number[]): [bigint[], bigint] {
  const parts = row.map((x) => {
    let shift = 0n;
    for (; !Number.isInteger(x); shift++) x *= 2;
    return { whole: BigInt(x), shift };
  });
  const most = parts.reduce((most, { shift }) => (shift > most ? shift : most), 0n);
  return [parts.map(({ whole, shift }) => whole << (most - shift)), 1n << most];
}

function quotient(a: bigint, b: bigint): number {
  const shift = 4 * (b.toString(16).length - a.toString(16).length) + 80;
  return Number((a << BigInt(shift)) / b) * 2 ** -shift;
}

/** Edmonds's integer pivoting: every division is exact, and the denominator stays positive. */
class Tableau {
  denominator = 1n;

  constructor(readonly rows: bigint[][]) {}

  pivot(r: number, c: number): void {
    const { rows, denominator } = this;
    if (rows[r][c] < 0n) rows[r] = rows[r].map((x) => -x);
    const pivot = rows[r][c];
    rows.forEach((row, i) => {
      if (i !== r) rows[i] = row.map((x, j) => (x * pivot - row[c] * rows[r][j]) / denominator);
    });
    this.denominator = pivot;
  }
}

export function exactRank(a: Dense): number {
  const tableau = new Tableau(a.map((row) => asIntegers(row)[0]));
  return a.filter((_, r) => {
    const c = tableau.rows[r].findIndex((x) => x !== 0n);
    if (c >= 0) tableau.pivot(r, c);
    return c >= 0;
  }).length;
}

/**
 * Minimises c·x subject to Ax = b, where x[k] is nonnegative, zero or free as kinds[k] is positive,
 * zero or negative. Two phases with artificial variables, and Bland's rule.
 */
export function solveExactly(a: Dense, b: number[], c: number[], kinds: number[]): Verdict {
  const split = (row: number[]): number[] =>
    row.flatMap((x, k) => (kinds[k] > 0 ? [x] : kinds[k] < 0 ? [x, -x] : []));
  const [m, n] = [a.length, split(c).length];
  const equations = a.map(
    (row, i) => asIntegers([...split(row), b[i]].map((x) => (b[i] < 0 ? -x : x)))[0],
  );
  const [costs, unit] = asIntegers([...split(c), 0]);
  const infeasibility = list(n + 1, (j) => equations.reduce((sum, row) => sum - row[j], 0n));
  const tableau = new Tableau([...equations, costs, infeasibility]);
  const { rows } = tableau;
  // An artificial variable has no column, since it never enters again.
  const basis = list(m, (i) => i - m);

  /** Minimises the objective in one row; false if it has no minimum. */
  function minimise(objective: number): boolean {
    for (;;) {
      const k = rows[objective].findIndex((x, j) => j < n && x < 0n);
      if (k < 0) return true;
      const [r] = list(m, (i) => i)
        .filter((i) => rows[i][k] > 0n)
        .sort(
          (i, j) =>
            Number(rows[i][n] * rows[j][k] - rows[j][n] * rows[i][k]) || basis[i] - basis[j],
        );
      if (r === undefined) return false;
      tableau.pivot(r, k);
      basis[r] = k;
    }
  }

  minimise(m + 1);
  if (rows[m + 1][n] !== 0n) return { status: "infeasible" };
  for (let r = 0; r < m; r++) {
    const k = rows[r].findIndex((x) => x !== 0n);
    if (basis[r] >= 0 || k < 0) continue;
    tableau.pivot(r, k);
    basis[r] = k;
  }
  if (!minimise(m)) return { status: "unbounded" };
  return { status: "optimal", value: quotient(-rows[m][n], tableau.denominator * unit) };
}
