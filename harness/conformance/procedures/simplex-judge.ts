/** Judges a list of calls of lp's `problem`. Which pivots were chosen is free. */
import { asColumn, columnOf, list, norm, table, unit, type Dense } from "../oracles/dense.js";
import { exactRank, solveExactly } from "../oracles/exact-simplex.js";
import { holds, innerProduct, product, ratio } from "../oracles/residuals.js";
import type { Ratios } from "./trial.js";

export interface Calls {
  m: number;
  n: number;
  eps: number;
  aa: Dense;
  rs: number;
  calls: number;
  cases: number[];
  u: (number | null)[][];
}

/** Gauss-Jordan elimination with interchanges. */
function inverseOf(a: Dense): Dense {
  const m = a.length;
  let rows = unit(m).map((row, i) => [...a[i], ...row]);
  for (let k = 0; k < m; k++) {
    const sizes = rows.map((row, i) => (i < k ? -1 : Math.abs(row[k])));
    const r = Math.max(k, sizes.indexOf(Math.max(...sizes)));
    [rows[k], rows[r]] = [rows[r], rows[k]];
    const pivot = rows[k].map((x) => x / rows[k][k]);
    rows = rows.map((row, i) => (i === k ? pivot : row.map((x, j) => x - row[k] * pivot[j])));
  }
  return rows.map((row) => row.slice(m));
}

const EXCHANGING = [2, 4, 9, 10, 14, 15];

/**
 * Variables are numbered here as they stand in u, from 0, with an empty column at m. A basis is
 * learnt from the next call of case 3; without one, only verdicts and residuals can be judged.
 */
export function judgeCalls(
  { m, n, aa, rs, cases, u: sent }: Calls,
  { u: replies, failed }: { u: Dense; failed: boolean[] },
  eps: number,
): Ratios {
  const ratios: Ratios = {};
  const note = (name: string, value: number): void =>
    void (ratios[name] = Math.max(ratios[name] ?? 0, value));
  const size = m + n + 1;
  const variables = list(size, (k) => k).filter((k) => k !== m);
  const a = table(m, size, (i, k) => (k > m ? aa[i][k - m - 1] : Number(k === m - 1 - i)));
  const columns = (chosen: number[]): Dense => a.map((row) => chosen.map((k) => row[k]));
  const sides = list(rs + 1, () => list(m, () => 0));
  let kinds = list(size, (k) => Number(k !== m));
  let c = list(size, () => 0);
  let basis: number[] | undefined = list(m, (i) => m - 1 - i);
  let minimum: number | undefined;
  let steps = 0;

  function basisAfter(call: number): number[] | undefined {
    const next = cases.findIndex((x, k) => k > call && (x === 3 || EXCHANGING.includes(x)));
    return cases[next] === 3 ? list(m, (i) => replies[next].indexOf(-1 - i)) : undefined;
  }

  /** A basis's solution and reduced costs, and the errors in them that rounding explains. */
  function solve(basis: number[]) {
    // Columns of length 1 keep the scale of aa out of the condition number.
    const lengths = list(size, (k) => norm(columnOf(a, k)) || 1);
    const inverse = inverseOf(a.map((row) => basis.map((k) => row[k] / lengths[k])));
    const error = m * m * eps * norm(inverse) ** 2;
    const tableau = product(inverse, a).map((row, i) => row.map((x) => x / lengths[basis[i]]));
    const x = inverse.map((row) => innerProduct(row, sides[1]));
    const prices = basis.map((k) => c[k]);
    const costs = list(size, (k) => c[k] - innerProduct(prices, columnOf(tableau, k)));
    const priceSize = norm(basis.map((k) => c[k] / lengths[k]));
    const costRatio = (k: number, wrong: number): number =>
      ratio(wrong, error * (priceSize * lengths[k] + Math.abs(c[k])));
    const worst = (values: number[]): number => Math.max(0, ...values);
    return {
      costRatio,
      costs,
      objective: c[m] + basis.reduce((sum, k, i) => sum + (c[k] * x[i]) / lengths[k], 0),
      objectiveError: error * (Math.abs(c[m]) + priceSize * norm(sides[1])),
      infeasibility: ratio(
        worst(x.map((y, i) => (kinds[basis[i]] < 0 ? 0 : -y))),
        error * norm(sides[1]),
      ),
      dualInfeasibility: worst(
        variables.map((k) => (kinds[k] > 0 && costs[k] < 0 ? costRatio(k, costs[k]) : 0)),
      ),
      /** The sign of the pivot with which k would enter at i; 0 if rounding may decide. */
      pivotSign: (i: number, k: number): number =>
        Math.abs(tableau[i][k]) * lengths[basis[i]] > 1000 * error * lengths[k]
          ? Math.sign(tableau[i][k])
          : 0,
      feasibleAt: (i: number): boolean => x[i] >= 0,
    };
  }

  function judgeSolution(out: number[], b: number[]): void {
    const x = list(size, (k) => (k === m ? 0 : out[k]));
    const terms = a.map((row) => innerProduct(row.map(Math.abs), x.map(Math.abs)));
    const residual = product(a, asColumn(x), asColumn(b));
    note("Ax − b", ratio(norm(residual), size * eps * (norm(terms) + norm(b))));
    const allowed = size * eps * (Math.abs(c[m]) + innerProduct(c.map(Math.abs), x.map(Math.abs)));
    note("objective", ratio(out[m] - c[m] - innerProduct(c, x), allowed));
    if (basis) note("basic", holds(variables.every((k) => x[k] === 0 || basis?.includes(k))));
  }

  function judgeCosts(out: number[], at: number[], all: boolean): void {
    const { costs, costRatio } = solve(at);
    for (const k of variables)
      note(
        "reduced costs",
        kinds[k] !== 0 || all ? costRatio(k, out[k] - costs[k]) : holds(out[k] === 0),
      );
  }

  function judgeScale(bound: number, out: number[]): void {
    if (bound < 0) return;
    if (bound > 0) {
      for (const k of variables) note("scale", ratio(out[k] * (k > m ? bound : 1) - 1, eps));
      return;
    }
    const scaled = table(m, n, (i, k) => Math.abs((aa[i][k] * out[m + 1 + k]) / out[m - 1 - i]));
    note("scale", holds(variables.every((k) => out[k] > 0)));
    for (const line of [...scaled, ...list(n, (k) => columnOf(scaled, k))])
      if (line.some((x) => x !== 0)) note("scale", ratio(Math.max(...line) - 1, eps));
  }

  for (const [call, which] of cases.entries()) {
    const [u, out, fails] = [sent[call] as number[], replies[call], failed[call]];
    const before = basis;
    const named = m + u[m];
    if (EXCHANGING.includes(which)) basis = basisAfter(call);
    else note("fail", holds(fails === false));
    if (![1, 3, 7, 8, 13].includes(which)) minimum = undefined;
    const entered = basis?.filter((k) => !before?.includes(k));
    const left = before?.filter((k) => !basis?.includes(k));
    const mayEnter = kinds[named] !== 0 && !before?.includes(named);
    const mayLeave = (k: number): boolean => kinds[k] >= 0 && Boolean(before?.includes(k));

    if ([2, 3, 9, 14].includes(which) && !fails) {
      note("steps", holds(Number.isInteger(out[m]) && out[m] >= steps));
      if (which !== 3 && before && entered) note("steps", holds(out[m] >= steps + entered.length));
      steps = out[m];
    }
    if ([4, 10, 15].includes(which) && !fails) steps++;

    if (which === 1) judgeScale(u[m], out);
    if (which === 2) {
      kinds = list(size, (k) => (k === m ? 0 : Math.sign(u[k])));
      const free = variables.filter((k) => kinds[k] < 0);
      const standard =
        exactRank(columns(free)) === free.length &&
        exactRank(columns(variables.filter((k) => kinds[k] !== 0))) === m;
      if (standard) note("standard basis", holds(!fails));
      if (fails) break;
      if (standard && basis) {
        const sound = (k: number): boolean => kinds[k] > 0 || basis?.includes(k) === kinds[k] < 0;
        note("standard basis", holds(variables.every(sound)));
      }
    }
    if (which === 3 && basis) {
      const mark = (k: number): number => -1 - (basis?.indexOf(k) ?? 0) || Math.abs(kinds[k]);
      note("basis", holds(!basis.includes(-1) && variables.every((k) => out[k] === mark(k))));
      if (ratios.basis > 0) break;
    }
    if (which === 4 && before) {
      const leaving = m + u[m + 1];
      const expected = [mayEnter ? u[m] : 0, mayLeave(leaving) ? u[m + 1] : 0];
      note(
        "exchange",
        holds(`${out.slice(m, m + 2)}` === `${expected}` && fails === expected.includes(0)),
      );
      if (basis)
        note("exchange", holds(`${entered};${left}` === (fails ? ";" : `${named};${leaving}`)));
    }
    if (which === 5) sides[u[m]] = u.slice(m + 1, 2 * m + 1);
    if (which === 6) sides[u[m]] = columnOf(aa, u[m + 1] - 1);
    if (which === 7) judgeSolution(out, u[m] > 0 ? sides[u[m]] : unit(m)[-u[m] - 1]);
    if (which === 7 && u[m] === 1 && minimum !== undefined && !basis)
      note(
        "minimum",
        ratio(out[m] - minimum, size ** 2 * eps * norm(c) * (1 + norm(out.slice(0, size)))),
      );
    if (which === 8) judgeSolution(out, u.slice(m + 1, 2 * m + 1));
    if (which === 10 && before) {
      const { pivotSign, feasibleAt, infeasibility } = solve(before);
      const blocked = before.some(
        (k, i) => kinds[k] > 0 && feasibleAt(i) && pivotSign(i, named) > 0,
      );
      note(
        "primal step",
        holds(fails ? out[m] === (mayEnter ? -2 : 0) && !(mayEnter && blocked) : mayEnter),
      );
      if (basis) note("primal step", holds(`${entered}` === (fails ? "" : `${named}`)));
      if (basis && infeasibility < 1) note("feasible", solve(basis).infeasibility);
    }
    if (which === 11) c = u.slice(0, size);
    if (which === 12) c = list(size, (k) => (k > m ? a[u[m] - 1][k] : 0));
    if (which === 13 && basis) {
      judgeCosts(out, basis, u[m] !== 0);
      const { objective, objectiveError } = solve(basis);
      note("objective", ratio(out[m] - objective, objectiveError));
    }
    if (which === 15 && before) {
      const { pivotSign, dualInfeasibility } = solve(before);
      if (!mayLeave(named)) note("dual step", holds(fails));
      else if (dualInfeasibility < 1) {
        const open = variables.some((k) => kinds[k] > 0 && pivotSign(before.indexOf(named), k) < 0);
        note("dual step", holds(!fails || (out[m] === -1 && !open)));
        judgeCosts(out, before, false);
        if (basis) note("dual step", holds(`${left}` === (fails ? "" : `${named}`)));
        if (basis) note("optimal", solve(basis).dualInfeasibility);
      }
    }
    if (which === 9 || which === 14) {
      const exact = solveExactly(a, sides[1], which === 9 ? c.map(() => 0) : c, kinds);
      const code = { optimal: undefined, infeasible: -1, unbounded: -2 }[exact.status];
      // The listing counts a step more or less against its limit.
      const atLimit = out[m] >= Math.max(0, steps + u[m] - 1) && u[m] < 10 * size;
      note("verdict", holds(fails ? out[m] === code || atLimit : code === undefined));
      if (fails || exact.status !== "optimal") continue;
      if (which === 14) minimum = c[m] + exact.value;
      if (!basis) continue;
      const { infeasibility, dualInfeasibility, objective, objectiveError } = solve(basis);
      note("feasible", infeasibility);
      if (minimum === undefined) continue;
      note("optimal", dualInfeasibility);
      note("minimum", ratio(objective - minimum, objectiveError));
      judgeCosts(out, basis, false);
    }
  }
  return ratios;
}
