import type { Source } from "../generators/random.js";
import { withSigns } from "../generators/signs.js";
import {
  ask,
  callsFor,
  forVariables,
  LP,
  program,
  solving,
  type Calls,
  type Request,
} from "../generators/simplex-calls.js";
import type { Checks } from "../judging/checks.js";
import {
  asColumn,
  columnOf,
  dot,
  list,
  norm,
  table,
  transpose,
  unit,
  type Dense,
} from "../oracles/dense.js";
import { exactRank } from "../oracles/exact.js";
import { distanceRatio, holds, product, productRatio, ratio } from "../oracles/residuals.js";
import { examineCalls } from "./simplex-judge.js";
import { trial, type Trial } from "./trial.js";

/** With eps at the machine precision, rounding errors would decide some verdicts. */
const roomy = (source: Source): number => 256 * source.macheps;

/** Solves a program, then asks for everything else, and solves it again with other data. */
function everyCase(source: Source, m: number): Calls {
  const n = source.integer(1, m + 2);
  const task = program(source, m, n);
  const { aa, b, c } = task;
  const a = aa.map((row, i) => [...list(m, (k) => Number(k === m - 1 - i)), ...row]);
  const rank = (chosen: (kind: number) => boolean): number =>
    exactRank(a.map((row) => row.filter((_, k) => chosen(task.kinds[k]))));
  const standard =
    rank((kind) => kind < 0) === task.kinds.filter((kind) => kind < 0).length &&
    rank((kind) => kind !== 0) === m;
  const nonnegative = task.kinds.map(() => 1);
  const variable = (): number => source.pick([-source.integer(1, m), source.integer(1, n)]);
  return callsFor(aa, roomy(source), [
    ...solving(standard ? task : { ...task, kinds: nonnegative }),
    ...[
      ask(LP.solution, 1),
      ask(LP.reducedCosts, 1),
      ask(LP.reducedCosts, 0),
      ask(LP.solution, -source.integer(1, m)),
    ],
    ...[
      ask(LP.columnAsRightSide, 2, source.integer(1, n)),
      ask(LP.solution, 2),
      ask(LP.solutionForGivenSide, 0, ...source.vector(m)),
    ],
    ...[
      forVariables(LP.kinds, m, nonnegative),
      ask(LP.rightSide, 1, ...b.map(Math.abs)),
      ask(LP.feasible, 1000),
      ask(LP.solution, 1),
    ],
    ...[ask(LP.primalStep, variable()), ask(LP.primalStep, variable()), ask(LP.solution, 1)],
    ...[forVariables(LP.objective, m, c.map(Math.abs), source.element()), ask(LP.minimise, 1000)],
    ...[ask(LP.dualStep, variable()), ask(LP.dualStep, variable()), ask(LP.reducedCosts, 1)],
  ]);
}

const small = [
  [3, 0, 1],
  [1, 3, 3],
];
const start = [
  ask(LP.scale, 0),
  ask(LP.rightSide, 1, 2, 1),
  forVariables(LP.objective, 2, [0, 0, -3, -1, -2], 5),
];
const kinds = (...signs: number[]): Request => forVariables(LP.kinds, 2, signs);
const posed = (b: number[], c: number[]): Request[] => [
  ask(LP.scale, 0),
  ask(LP.rightSide, 1, ...b),
  forVariables(LP.objective, 2, [0, 0, ...c]),
  ask(LP.minimise, 9),
];

/** The book says that no test depends on the scaling of the rows. */
const LIGHT = 2 ** -30;

const chosen: Record<string, [Dense, ...Request[]]> = {
  "multipliers kept from step to step": [
    small,
    ...start,
    ask(LP.minimise, 9),
    ask(LP.solution, 1),
    ask(LP.solution, 1),
  ],
  "uniform scale, then kept": [
    small,
    ask(LP.scale, 4),
    ask(LP.scale, -1),
    ...start.slice(1),
    ask(LP.minimise, 9),
  ],
  "a zero row and column": [
    small.map((row, i) => row.map((x) => x * (1 - i))),
    ...start,
    ask(LP.minimise, 9),
  ],
  exchanges: [
    small,
    ...start,
    ask(LP.exchange, 1, -1),
    ask(LP.solution, 1),
    ask(LP.exchange, 2, -2),
    ask(LP.exchange, -1, 1),
    ask(LP.reducedCosts, 1),
  ],
  "exchanges refused": [
    small,
    ...start,
    kinds(1, -1, 0, 1, 1),
    ask(LP.exchange, 1, -2),
    ask(LP.exchange, 3, -1),
    ask(LP.exchange, -2, 2),
  ],
  "a zero variable may not enter": [small, ...start, kinds(1, 1, 0, 1, 1), ask(LP.primalStep, 1)],
  "a row as the objective": [
    small,
    ...start,
    kinds(1, -1, 1, 1, -1),
    ask(LP.rowAsObjective, 1),
    ask(LP.minimise, 9),
  ],
  "a column as the right side": [
    small,
    ...start,
    ask(LP.solution, 1),
    ask(LP.columnAsRightSide, 1, 3),
    ask(LP.solution, 1),
    ask(LP.minimise, 9),
  ],
  "kinds changed and changed back": [
    small,
    ...start,
    kinds(0, 0, -1, 0, 1),
    kinds(-1, 1, 0, 1, 1),
    ask(LP.minimise, 9),
  ],
  "dual steps": [
    small,
    ...start,
    ask(LP.minimise, 9),
    ask(LP.rightSide, 1, 4, 1),
    ask(LP.dualStep, 3),
    ask(LP.dualStep, 1),
    ask(LP.dualStep, 2),
  ],
  "steps in phase 1": [
    small,
    ask(LP.scale, 0),
    ask(LP.rightSide, 1, -2, 1),
    ask(LP.primalStep, 1),
    ask(LP.primalStep, 1),
    ask(LP.primalStep, -2),
  ],
  infeasible: [
    small,
    ask(LP.scale, 0),
    ask(LP.rightSide, 1, -2, 1),
    ask(LP.feasible, 9),
    ask(LP.minimise, 9),
    ask(LP.dualStep, -1),
  ],
  unbounded: [
    [[-1, 1]],
    ask(LP.scale, 0),
    forVariables(LP.objective, 1, [0, -1, 0]),
    ask(LP.minimise, 9),
    ask(LP.primalStep, 1),
  ],
  "limit in phase 1": [
    unit(3).map((row) => row.map((x) => 0 - x)),
    ask(LP.scale, 0),
    ask(LP.rightSide, 1, -1, -2, -3),
    ask(LP.feasible, 1),
  ],
  "limit in phase 2": [small, ...start, ask(LP.minimise, 1), ask(LP.minimise, 9)],
  "a redundant equation": [[[1], [1]], ask(LP.scale, 0), kinds(0, 0, 1)],
  "two right sides in turn": [
    small,
    ...start,
    ask(LP.columnAsRightSide, 2, 3),
    ...[2, 1, 1, 2, 1].map((side) => ask(LP.solution, side)),
  ],
  "a zero in the row of a dual step": [
    table(2, 2, (i) => 2 + i),
    ...posed([2, 1], [-3, -3]),
    ask(LP.dualStep, 1),
    ask(LP.dualStep, -1),
  ],
  // prettier-ignore
  "a light row": [[[3 * LIGHT, 0], [-1, -1]], ...posed([3 * LIGHT, 2], [-2, 0])],
  // prettier-ignore
  "a light program": [[[-LIGHT, 2 * LIGHT], [0, 2 * LIGHT]], ...posed([-2 * LIGHT, -2 * LIGHT], [1, 0])],
  "two zero variables in a row": [small, ask(LP.scale, 0), kinds(0, 0, 1, 1, 1)],
  "dependent free variables": [[[1, 2]], ask(LP.scale, 0), forVariables(LP.kinds, 1, [1, -1, -1])],
};

interface Factors {
  case: number;
  ind: number;
  x: number[];
  m: number;
  rs: number;
  rl: Dense;
}

/** The cases of p, which keeps the basis as L and R. */
const P = {
  start: 1,
  timesL: 2,
  timesLTransposed: 3,
  solve: 4,
  solveTransposed: 5,
  newColumn: 6,
  storeSide: 7,
} as const;

function factors(source: Source, m: number, which: number, ind?: number): Factors {
  const rs = 2;
  const ranges: Record<number, number[]> = {
    [P.timesL]: [0, m],
    [P.solve]: [-m, rs],
    [P.solveTransposed]: [1, m + 1],
    [P.newColumn]: [1, m],
    [P.storeSide]: [1, rs],
  };
  const [least, most] = ranges[which] ?? [1, 1];
  const [r, l, sides] = [source.positiveDefinite(m), source.fullRank(m), source.matrix(m, rs)];
  const rl = r.map((row, i) => [...row.map((x, j) => (j < i ? 0 : x)), ...l[i], ...sides[i]]);
  return { case: which, ind: ind ?? source.integer(least, most), x: source.vector(m), m, rs, rl };
}

function judgeFactors(args: Factors, out: { x: number[]; rl: Dense }, eps: number): Checks {
  const { case: which, ind, x, m, rs, rl } = args;
  const upper = (a: Dense): Dense => table(m, 2 * m + rs, (i, j) => (j < i ? 0 : a[i][j]));
  const part = (a: Dense, from: number, to: number): Dense =>
    upper(a).map((row) => row.slice(from, to));
  const [r, l] = [part(rl, 0, m), part(rl, m, 2 * m)];
  const same = (a: Dense, b: Dense): number => holds(`${a}` === `${b}`);
  if (which === P.start)
    return {
      "R = L = I": same(
        upper(out.rl),
        table(m, 2 * m + rs, (i, j) => Number(j === i || j === m + i)),
      ),
    };
  if (which === P.storeSide)
    return {
      stored: same(
        upper(out.rl),
        upper(rl).map((row, i) => row.with(2 * m + ind - 1, x[i])),
      ),
    };
  if (which === P.newColumn) {
    // The new rows span the old ones: the old matrix is a multiple of the new, by a small factor.
    const old = upper(rl).map((row, i) => [
      ...row.slice(0, m).toSpliced(ind - 1, 1),
      x[i],
      ...row.slice(m),
    ]);
    const now = upper(out.rl);
    const back = old.map((row) => combination(now, row));
    return {
      "the same rows": productRatio(back, now, old, eps),
      "no growth": ratio(norm(back), m),
      "no loss": ratio(norm(now), m * norm(old)),
    };
  }
  const kept = same(upper(out.rl), upper(rl));
  const [before, after] = [asColumn(x), asColumn(out.x)];
  if (which === P.timesL && ind > 0)
    return { kept, column: same(after, asColumn(columnOf(l, ind - 1))) };
  if (which === P.timesL || which === P.timesLTransposed)
    return {
      kept,
      product: productRatio(which === P.timesL ? l : transpose(l), before, after, eps),
    };
  if (which === P.solve) {
    const g = ind === 0 ? before : asColumn(columnOf(rl, ind > 0 ? 2 * m + ind - 1 : m - ind - 1));
    return { kept, "Rx − g": productRatio(r, after, g, eps) };
  }
  return {
    kept: kept + same(after.slice(0, ind - 1), before.slice(0, ind - 1)),
    "Rᵀx − g": productRatio(transpose(r).slice(ind - 1), after, before.slice(ind - 1), eps),
  };
}

/** The multiples of the rows of a that come nearest to a given row, by Gram-Schmidt done twice. */
function combination(a: Dense, row: number[]): number[] {
  const n = row.length;
  const reduce = (x: number[], others: Dense): number[] =>
    [...others, ...others].reduce((y, q) => {
      const factor = dot(y.slice(0, n), q) / dot(q.slice(0, n), q);
      return y.map((z, j) => z - factor * q[j]);
    }, x);
  const basis: Dense = [];
  unit(a.length).forEach((e, i) => basis.push(reduce([...a[i], ...e], basis)));
  return reduce([...row, ...a.map(() => 0)], basis)
    .slice(n)
    .map((y) => -y);
}

/** Factors R whose first column is to go. */
// prettier-ignore
const triangles: Record<string, Dense> = {
  "a large pivot, a tie and a zero": [[1, 4, 1, 2], [0, 1, 1.25, 3], [0, 0, 1, 1], [0, 0, 0, 0]],
  "a tiny pivot": [[1, 2 ** -16, 1, 2], [0, 1, 0, 3], [0, 0, 1, 1], [0, 0, 0, 1]],
};

const column = (source: Source, m: number, wz: number) => {
  const k = source.integer(1, 3);
  return { wz, x: source.vector(m), k, m, aa: source.matrix(m, 3) };
};

const trials: Trial[] = [
  withSigns(
    trial({
      procedure: "I/11:lp",
      generate: everyCase,
      special: Object.entries(chosen).map(([name, [aa, ...requests]]) => ({
        name,
        args: (source) => callsFor(aa, roomy(source), requests),
      })),
      upTo: 20,
      judge: examineCalls,
    }),
  ),
  trial({
    procedure: "I/11:ap",
    generate: (source, m) => column(source, m, source.integer(-1, 1)),
    special: [-1, 0, 1].map((wz) => ({
      name: `wz = ${wz}`,
      args: (source) => column(source, 3, wz),
    })),
    judge({ wz, x, k, aa }, r: { x: number[]; sk: number }, eps): Checks {
      const a = columnOf(aa, k - 1);
      if (wz < 0) return { column: holds(`${r.x}` === `${a}`) };
      return {
        product: distanceRatio(
          [[r.sk]],
          product([x], asColumn(a)),
          eps,
          a.length * norm(x) * norm(a),
        ),
        "x is kept": holds(`${r.x}` === `${x}`),
      };
    },
  }),
  trial({
    procedure: "I/11:p",
    generate: (source, m) => factors(source, m, source.pick([2, 3, 4, 5, 6, 6])),
    special: [
      ...[
        [1, 0],
        [2, 0],
        [2, 2],
        [3, 0],
        [4, -2],
        [4, 0],
        [4, 2],
        [5, 1],
        [5, 3],
        [6, 1],
        [6, 4],
        [7, 2],
      ].map(([which, ind]) => ({
        name: `case ${which}, ind = ${ind}`,
        args: (source: Source) => factors(source, 4, which, ind),
      })),
      ...[
        [0, 0, 1, 2],
        [0, 0, 0, 0],
      ].map((x) => ({
        name: `case 5, x = ${x}`,
        args: (source: Source) => ({ ...factors(source, 4, 5, 1), x }),
      })),
      ...Object.entries(triangles).map(([name, r]) => ({
        name: `case 6 with ${name}`,
        args(source: Source) {
          const args = factors(source, 4, 6, 1);
          return { ...args, rl: args.rl.map((row, i) => [...r[i], ...row.slice(4)]) };
        },
      })),
    ],
    workSpace: (args) => (args.case === P.newColumn ? "x" : undefined),
    judge: judgeFactors,
  }),
];

export default trials;
