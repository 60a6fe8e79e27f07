/** Judges a list of calls of lp's `problem`. Which pivots were chosen is free. */
import { EXCHANGING, LP, type Calls } from "../generators/simplex-calls.js";
import { ratiosIn, type Checks, type Ratios } from "../judging/checks.js";
import type { Vertex } from "../oracles/basis.js";
import {
  asColumn,
  columnOf,
  list,
  norm,
  table,
  transpose,
  unit,
  type Dense,
} from "../oracles/dense.js";
import { exactRank } from "../oracles/exact.js";
import { holds, innerProduct, product, ratio } from "../oracles/residuals.js";
import { solveExactly } from "../oracles/simplex.js";
import { Session } from "./simplex-session.js";

/** One call: its array u as sent and as returned, and what it did to the basis, if that is known. */
interface Call {
  u: number[];
  out: number[];
  fails: boolean;
  before?: number[];
  entered?: number[];
  left?: number[];
}

function judgeScale(s: Session, { u, out }: Call): void {
  const { m, variables, eps } = s;
  const { n, aa } = s.given;
  const bound = u[m];
  if (bound < 0) return;
  if (bound > 0) {
    for (const k of variables) s.note("scale", ratio(out[k] * (k > m ? bound : 1) - 1, eps));
    return;
  }
  const sizes = table(m, n, (i, k) => Math.abs((aa[i][k] * out[m + 1 + k]) / out[m - 1 - i]));
  s.note("scale", holds(variables.every((k) => out[k] > 0)));
  for (const line of [...sizes, ...transpose(sizes)])
    if (line.some((x) => x !== 0)) s.note("scale", ratio(Math.max(...line) - 1, eps));
}

/** Free variables must enter the basis and zero ones leave it, wherever the ranks allow. */
function judgeKinds(s: Session, { u, fails }: Call): void {
  const { m, a, variables, basis } = s;
  const kinds = (s.kinds = list(s.size, (k) => (k === m ? 0 : Math.sign(u[k]))));
  const rank = (chosen: number[]): number => exactRank(a.map((row) => chosen.map((k) => row[k])));
  const free = variables.filter((k) => kinds[k] < 0);
  s.ended = fails;
  if (rank(free) < free.length || rank(variables.filter((k) => kinds[k] !== 0)) < m) return;
  const sound = (k: number): boolean => kinds[k] > 0 || basis?.includes(k) === kinds[k] < 0;
  s.require("standard basis", !fails && (!basis || variables.every(sound)));
}

function judgeBasis(s: Session, { out }: Call): void {
  const { basis, kinds, variables } = s;
  if (!basis) return;
  const mark = (k: number): number => -1 - basis.indexOf(k) || Math.abs(kinds[k]);
  s.ended = basis.includes(-1) || variables.some((k) => out[k] !== mark(k));
  s.require("basis", !s.ended);
}

const mayEnter = ({ kinds }: Session, basis: number[], k: number): boolean =>
  kinds[k] !== 0 && !basis.includes(k);
const mayLeave = ({ kinds }: Session, basis: number[], k: number): boolean =>
  kinds[k] >= 0 && basis.includes(k);

function judgeExchange(s: Session, { u, out, fails, before, entered, left }: Call): void {
  if (!before) return;
  const { m } = s;
  const [entering, leaving] = [m + u[m], m + u[m + 1]];
  const due = [
    mayEnter(s, before, entering) ? u[m] : 0,
    mayLeave(s, before, leaving) ? u[m + 1] : 0,
  ];
  s.require("exchange", `${out.slice(m, m + 2)}` === `${due}` && fails === due.includes(0));
  if (s.basis)
    s.require("exchange", `${entered};${left}` === (fails ? ";" : `${entering};${leaving}`));
}

function judgeSolution(s: Session, out: number[], b: number[]): void {
  const { m, a, c, size, variables, basis, eps } = s;
  const x = list(size, (k) => (k === m ? 0 : out[k]));
  const terms = a.map((row) => innerProduct(row.map(Math.abs), x.map(Math.abs)));
  const residual = product(a, asColumn(x), asColumn(b));
  s.note("Ax − b", ratio(norm(residual), size * eps * (norm(terms) + norm(b))));
  const allowed = size * eps * (Math.abs(c[m]) + innerProduct(c.map(Math.abs), x.map(Math.abs)));
  s.note("objective", ratio(out[m] - c[m] - innerProduct(c, x), allowed));
  if (basis) s.note("basic", holds(variables.every((k) => x[k] === 0 || basis.includes(k))));
}

function judgeStoredSolution(s: Session, { u, out }: Call): void {
  const { m, c, size, minimum, eps } = s;
  judgeSolution(s, out, u[m] > 0 ? s.sides[u[m]] : unit(m)[-u[m] - 1]);
  if (u[m] !== 1 || minimum === undefined || s.basis) return;
  const allowed = size ** 2 * eps * norm(c) * (1 + norm(out.slice(0, size)));
  s.note("minimum", ratio(out[m] - minimum, allowed));
}

function judgeCosts(s: Session, out: number[], { costs, costRatio }: Vertex, all = false): void {
  for (const k of s.variables) {
    const isGiven = s.kinds[k] !== 0 || all;
    s.note("reduced costs", isGiven ? costRatio(k, out[k] - costs[k]) : holds(out[k] === 0));
  }
}

function judgeReducedCosts(s: Session, { u, out }: Call): void {
  if (!s.basis) return;
  const vertex = s.vertex(s.basis);
  judgeCosts(s, out, vertex, u[s.m] !== 0);
  s.note("objective", ratio(out[s.m] - vertex.objective, vertex.objectiveError));
}

function judgePrimalStep(s: Session, { u, out, fails, before, entered }: Call): void {
  if (!before) return;
  const { m, kinds, basis } = s;
  const named = m + u[m];
  const { pivotSign, feasibleAt, infeasibility } = s.vertex(before);
  const blocked = before.some((k, i) => kinds[k] > 0 && feasibleAt(i) && pivotSign(i, named) > 0);
  if (!mayEnter(s, before, named)) s.require("primal step", fails && out[m] === 0);
  else s.require("primal step", !fails || (out[m] === -2 && !blocked));
  if (!basis) return;
  s.require("primal step", `${entered}` === (fails ? "" : `${named}`));
  if (infeasibility < 1) s.note("feasible", s.vertex(basis).infeasibility);
}

function judgeDualStep(s: Session, { u, out, fails, before, left }: Call): void {
  if (!before) return;
  const { m, kinds, basis } = s;
  const named = m + u[m];
  if (!mayLeave(s, before, named)) return s.require("dual step", fails);
  const vertex = s.vertex(before);
  if (!(vertex.dualInfeasibility < 1)) return;
  const row = before.indexOf(named);
  const open = s.variables.some((k) => kinds[k] > 0 && vertex.pivotSign(row, k) < 0);
  s.require("dual step", !fails || (out[m] === -1 && !open));
  judgeCosts(s, out, vertex);
  if (!basis) return;
  s.require("dual step", `${left}` === (fails ? "" : `${named}`));
  s.note("optimal", s.vertex(basis).dualInfeasibility);
}

/** Phase 1, or both phases, against the exact answer. */
function judgePhases(s: Session, { u, out, fails }: Call, minimises: boolean): void {
  const { m, c, basis } = s;
  const exact = solveExactly(s.a, s.sides[1], minimises ? c : c.map(() => 0), s.kinds);
  const code = { optimal: undefined, infeasible: -1, unbounded: -2 }[exact.status];
  // The listing counts a step more or less against its limit.
  const atLimit = out[m] >= Math.max(0, s.steps + u[m] - 1) && u[m] < 10 * s.size;
  s.require("verdict", fails ? out[m] === code || atLimit : code === undefined);
  if (fails || exact.status !== "optimal") return;
  if (minimises) s.minimum = c[m] + exact.objective;
  if (!basis) return;
  const vertex = s.vertex(basis);
  s.note("feasible", vertex.infeasibility);
  if (s.minimum === undefined) return;
  s.note("optimal", vertex.dualInfeasibility);
  s.note("minimum", ratio(vertex.objective - s.minimum, vertex.objectiveError));
  judgeCosts(s, out, vertex);
}

const judges: Record<number, (s: Session, call: Call) => unknown> = {
  [LP.scale]: judgeScale,
  [LP.kinds]: judgeKinds,
  [LP.basis]: judgeBasis,
  [LP.exchange]: judgeExchange,
  [LP.rightSide]: ({ m, sides }, { u }) => (sides[u[m]] = u.slice(m + 1, 2 * m + 1)),
  [LP.columnAsRightSide]: ({ m, a, sides }, { u }) => (sides[u[m]] = columnOf(a, m + u[m + 1])),
  [LP.solution]: judgeStoredSolution,
  [LP.solutionForGivenSide]: (s, { u, out }) =>
    judgeSolution(s, out, u.slice(s.m + 1, 2 * s.m + 1)),
  [LP.feasible]: (s, call) => judgePhases(s, call, false),
  [LP.primalStep]: judgePrimalStep,
  [LP.objective]: (s, { u }) => (s.c = u.slice(0, s.size)),
  [LP.rowAsObjective]: (s, { u }) => (s.c = s.a[u[s.m] - 1].map((x, k) => (k > s.m ? x : 0))),
  [LP.reducedCosts]: judgeReducedCosts,
  [LP.minimise]: (s, call) => judgePhases(s, call, true),
  [LP.dualStep]: judgeDualStep,
};

/** The cases that change nothing on which the minimum depends. */
const READING: number[] = [
  LP.scale,
  LP.basis,
  LP.solution,
  LP.solutionForGivenSide,
  LP.reducedCosts,
];
/** The cases that return the number of steps so far, and those that make just one. */
const COUNTING: number[] = [LP.kinds, LP.basis, LP.feasible, LP.minimise];
const SINGLE_STEPS: number[] = [LP.exchange, LP.primalStep, LP.dualStep];

function countSteps(s: Session, which: number, { out, before, entered }: Call): void {
  if (SINGLE_STEPS.includes(which)) s.steps++;
  if (!COUNTING.includes(which)) return;
  const least = s.steps + (before && entered ? entered.length : 0);
  s.require("steps", Number.isInteger(out[s.m]) && out[s.m] >= least);
  s.steps = out[s.m];
}

/** A basis is learnt from the next call that asks for it; without one, only verdicts and residuals are judged. */
export function examineCalls(
  given: Calls,
  { u: replies, failed }: { u: Dense; failed: boolean[] },
  eps: number,
): Checks {
  const { m, cases } = given;
  const s = new Session(given, eps);

  function basisAfter(k: number): number[] | undefined {
    const next = cases.findIndex((x, j) => j > k && (x === LP.basis || EXCHANGING.includes(x)));
    return cases[next] === LP.basis ? list(m, (i) => replies[next].indexOf(-1 - i)) : undefined;
  }

  for (let k = 0; k < cases.length && !s.ended; k++) {
    s.call = k;
    const [which, before] = [cases[k], s.basis];
    if (EXCHANGING.includes(which)) s.basis = basisAfter(k);
    else s.require("fail", failed[k] === false);
    if (!READING.includes(which)) s.minimum = undefined;
    const call: Call = {
      u: given.u[k] as number[],
      out: replies[k],
      fails: failed[k],
      before,
      entered: s.basis?.filter((j) => !before?.includes(j)),
      left: before?.filter((j) => !s.basis?.includes(j)),
    };
    if (!call.fails) countSteps(s, which, call);
    judges[which]?.(s, call);
  }
  return s.checks;
}

export const judgeCalls = (...call: Parameters<typeof examineCalls>): Ratios =>
  ratiosIn(examineCalls(...call));
