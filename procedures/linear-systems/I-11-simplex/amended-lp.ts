/**
 * The amended `lp`: the same fifteen requests, but every test for zero is relative and leaves room
 * for rounding errors, phase 0 accepts what has no standard basis, and Bland's rule ends a cycle.
 */
import { abs, halt, macheps, round, sign, sqrt } from "../../algol/index.js";
import type { integer, Label, real, Vector } from "../../algol/index.js";
import { slackBasis, type Basis, type Rule } from "./amended-basis.js";
import type { Ap } from "./ap.js";
import { checkedProblem, type Problem } from "./cases.js";
import { requireFinite } from "./guards.js";
import type { P } from "./p.js";

type Request = (basis: Basis, u: Vector, fail: Label) => void;

const none: Rule = () => false;

/** Leaves by `fail`, with the reason in u[0]. */
function refuse({ m }: Basis, u: Vector, reason: integer, fail: Label): never {
  u[m] = reason;
  return fail();
}

function equilibrate({ m, n, x, scale, fetch }: Basis): void {
  for (let i: integer = 1; i <= m; i++) scale[m - i] = 0;
  for (let k: integer = 1; k <= n; k++) {
    fetch(k);
    let largest: real = 0;
    for (let i: integer = 1; i <= m; i++) if (abs(x[i]) > largest) largest = abs(x[i]);
    scale[m + k] = largest === 0 ? 1 : 1 / largest;
    for (let i: integer = 1; i <= m; i++) {
      const h: real = abs(x[i]) * scale[m + k];
      if (h > scale[m - i]) scale[m - i] = h;
    }
  }
  for (let i: integer = 1; i <= m; i++) if (scale[m - i] === 0) scale[m - i] = 1;
}

const setScale: Request = (basis, u) => {
  const { m, scale, variables } = basis;
  if (u[m] > 0) for (const k of variables) scale[m + k] = k < 0 ? 1 : 1 / u[m];
  // Erratum I/11:unset-scale
  else if (u[m] === 0 || scale[0] === 0) equilibrate(basis);
  for (const k of variables) requireFinite(scale[m + k]);
  for (const k of variables) u[m + k] = scale[m + k];
};

const phase0: Request = (basis, u, fail) => {
  const { m, vz, variables, kind, ad, ord, state } = basis;
  for (const k of variables) {
    kind[m + k] = sign(u[m + k]);
    if (ad[m + k] >= 0 && kind[m + k] >= 0) ad[m + k] = kind[m + k];
  }
  for (let i: integer = 1; i <= m; i++) {
    const k: integer = basis.variableAt(i);
    ord[i] = kind[m + k] < 0 ? k - vz : k;
  }
  for (const kp of variables) {
    if (kind[m + kp] >= 0 || ad[m + kp] < 0) continue;
    if (basis.pivotColumn(kp)) {
      basis.transform(pivotRow(basis, kp, true, u, fail), kp);
      ord[m] = kp - vz;
      state.is = 1;
    } else {
      // Erratum I/11:dependent-free-variables
      ad[m + kp] = 1;
    }
  }
  for (let ip: integer = 1; ip <= m; ip++) {
    while (ord[ip] >= -m && kind[m + ord[ip]] === 0) {
      const { kp, piv, noise } = basis.alongRow(ip, (h, best) => abs(h) > abs(best.piv));
      // A dependent equation keeps its zero variable in the basis, and phase 1 checks its value.
      // Erratum I/11:redundant-equation
      // Erratum I/11:redundancy-missed
      if (abs(piv) <= noise) break;
      basis.lx(kp);
      basis.transform(ip, kp);
    }
  }
  u[m] = state.step;
};

function pivotRow(basis: Basis, kp: integer, sr: boolean, u: Vector, fail: Label): integer {
  const ip: integer = basis.rowpiv(kp, sr);
  return ip !== 0 ? ip : refuse(basis, u, -2, fail);
}

/** The position of variable k in the basis; 0 if it is outside, or free. */
function positionOf({ m, ord }: Basis, k: real): integer {
  for (let i: integer = 1; i <= m; i++) if (ord[i] === k) return i;
  return 0;
}

const showBasis: Request = ({ m, variables, ad, state, variableAt }, u) => {
  for (const k of variables) u[m + k] = ad[m + k];
  for (let i: integer = 1; i <= m; i++) u[m + variableAt(i)] = -i;
  u[m] = state.step;
};

const exchange: Request = (basis, u, fail) => {
  const { m, ad, state } = basis;
  const kp: integer = round(u[m]);
  const ip: integer = positionOf(basis, u[m + 1]);
  if (ip === 0) u[m + 1] = 0;
  if (ad[m + kp] <= 0) u[m] = 0;
  if (ip === 0 || ad[m + kp] <= 0) fail();
  basis.lx(kp);
  basis.transform(ip, kp);
  state.is = 1;
};

/** x := L × u[1:m]. */
function takeSide({ m, x, p }: Basis, u: Vector): void {
  for (let i: integer = 1; i <= m; i++) x[i] = u[m + i];
  p(2, 0, x);
}

const setSide: Request = (basis, u) => {
  const { m, x, p, state } = basis;
  takeSide(basis, u);
  p(7, round(u[m]), x);
  if (u[m] === 1) state.sol = true;
};

const setSideToColumn: Request = ({ m, x, p, state, lx }, u) => {
  lx(round(u[m + 1]));
  p(7, round(u[m]), x);
  state.sol = true;
};

/** x := the basic variables for a right-hand side. Those for the first are kept in b. */
function solveFor({ m, b, x, p, state }: Basis, side: integer): void {
  if (side !== 1) return p(4, side, x);
  if (state.sol) p(4, 1, b);
  state.sol = false;
  for (let i: integer = 1; i <= m; i++) x[i] = b[i];
}

function putObjective({ m, x, obj, variableAt }: Basis, u: Vector): void {
  u[m] = obj[m];
  for (let i: integer = 1; i <= m; i++) u[m] = u[m] + x[i] * obj[m + variableAt(i)];
  requireFinite(u[m]);
}

function putSolution(basis: Basis, u: Vector): void {
  const { m, x, variables, variableAt } = basis;
  for (const k of variables) u[m + k] = 0;
  for (let i: integer = 1; i <= m; i++) u[m + variableAt(i)] = x[i];
  putObjective(basis, u);
}

const solution: Request = (basis, u) => {
  solveFor(basis, round(u[basis.m]));
  putSolution(basis, u);
};

const solutionForSide: Request = (basis, u) => {
  const { m, x, p } = basis;
  takeSide(basis, u);
  p(4, 0, x);
  for (let i: integer = 1; i <= m; i++) u[m + i] = x[i];
  putSolution(basis, u);
};

/** Brings kp in by the ratio test, unless the steps have reached their limit. Gives the pivot row. */
function primalStep(basis: Basis, kp: integer, limit: integer, u: Vector, fail: Label): integer {
  basis.pivotColumn(kp);
  const ip: integer = pivotRow(basis, kp, false, u, fail);
  // Erratum I/11:limit-in-phase-1
  // Erratum I/11:limit-in-phase-2
  if (basis.state.step >= limit) fail();
  basis.transform(ip, kp);
  return ip;
}

const phase1: Request = (basis, u, fail) => {
  const { m, b, v, ord, kind, scale, state, noise } = basis;
  const limit: integer = round(u[m]) + state.step;
  state.is = 1;
  for (;;) {
    u[m] = state.step;
    basis.bnorm();
    state.sol = false;
    let feasible = true;
    for (let i: integer = 1; i <= m; i++) {
      const negative = ord[i] >= -m && b[i] < -noise(i);
      v[i] = negative ? 1 / scale[m + ord[i]] : 0;
      if (negative) feasible = false;
      if (ord[i] >= -m && kind[m + ord[i]] === 0 && abs(b[i]) > noise(i))
        refuse(basis, u, -1, fail);
    }
    if (feasible) return;
    const best = basis.colpiv(basis.improves);
    if (best.piv > -best.noise) refuse(basis, u, -1, fail);
    primalStep(basis, best.kp, limit, u, fail);
  }
};

const oneStep: Request = (basis, u, fail) => {
  const { m, ad, state } = basis;
  const kp: integer = round(u[m]);
  if (ad[m + kp] <= 0) refuse(basis, u, 0, fail);
  basis.bnorm();
  primalStep(basis, kp, state.step + 1, u, fail);
  state.is = 1;
};

const setObjective: Request = ({ m, n, obj, state }, u) => {
  for (let k: integer = -m; k <= n; k++) obj[m + k] = u[m + k];
  state.is = 1;
};

// Erratum I/11:row-as-objective
const setObjectiveToRow: Request = ({ m, n, x, obj, state, fetch }, u) => {
  for (let k: integer = -m; k <= n; k++) {
    if (k > 0) fetch(k);
    obj[m + k] = k > 0 ? x[round(u[m])] : 0;
  }
  state.is = 1;
};

const showCosts: Request = (basis, u) => {
  basis.reducedCosts(none, u, u[basis.m] !== 0);
  solveFor(basis, 1);
  putObjective(basis, u);
};

const phases1And2: Request = (basis, u, fail) => {
  const { m, state } = basis;
  const limit: integer = round(u[m]) + state.step;
  phase1(basis, u, fail);
  for (;;) {
    basis.bnorm();
    const { kp, piv, noise } = basis.reducedCosts(basis.improves, u);
    u[m] = state.step;
    // Erratum I/11:small-costs
    if (piv >= -noise) return;
    state.is = primalStep(basis, kp, limit, u, fail);
  }
};

const dualStep: Request = (basis, u, fail) => {
  const { m, scale } = basis;
  const ip: integer = positionOf(basis, u[m]);
  // Erratum I/11:dual-step-refused
  if (ip === 0) refuse(basis, u, 0, fail);
  basis.reducedCosts(none, u);
  const nearer: Rule = (h, { kp, piv, noise }, k) =>
    h < -noise && (piv === 0 || h * u[m + kp] * scale[m + kp] <= piv * scale[m + k] * u[m + k]);
  const { kp, piv } = basis.alongRow(ip, nearer);
  if (piv >= 0) refuse(basis, u, -1, fail);
  basis.lx(kp);
  basis.transform(ip, kp);
};

/** Cases 1 to 15. */
const requests: Request[] = [
  setScale,
  phase0,
  showBasis,
  exchange,
  setSide,
  setSideToColumn,
  solution,
  solutionForSide,
  phase1,
  oneStep,
  setObjective,
  setObjectiveToRow,
  showCosts,
  phases1And2,
  dualStep,
];

export function amendedLp(
  m: integer,
  n: integer,
  eps: real,
  problist: (problem: Problem) => void,
  ap: Ap,
  p: P,
): void {
  const leastEps: real = sqrt(macheps * sqrt(macheps));
  const basis = slackBasis(m, n, eps < leastEps ? leastEps : eps, ap, p);
  problist(
    checkedProblem(m, n, (which, u, fail) => {
      if (which !== 1 && basis.scale[0] === 0)
        halt("case 1 must come first, to set the scale factors");
      requests[which - 1](basis, u, fail);
    }),
  );
}
