/** Linear programs, and the lists of calls that put them to lp. */
import type { Source } from "../generators/random.js";
import { list, type Dense } from "../oracles/dense.js";

/** The cases of lp's `problem`, which the book knows by number. */
export const LP = {
  scale: 1,
  kinds: 2,
  basis: 3,
  exchange: 4,
  rightSide: 5,
  columnAsRightSide: 6,
  solution: 7,
  solutionForGivenSide: 8,
  feasible: 9,
  primalStep: 10,
  objective: 11,
  rowAsObjective: 12,
  reducedCosts: 13,
  minimise: 14,
  dualStep: 15,
} as const;

/** The cases that may change the basis. */
export const EXCHANGING: readonly number[] = [
  LP.kinds,
  LP.exchange,
  LP.feasible,
  LP.primalStep,
  LP.minimise,
  LP.dualStep,
];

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

/** A case of `problem`, and the elements of u that it needs, as a rule on the book's subscript. */
export type Request = [which: number, u: (k: number) => number | undefined];

/** The elements from u[0] on. */
export const ask = (which: number, ...u: number[]): Request => [which, (k) => u[k]];

/** The elements from u[-m] on, without u[0]. */
export const forVariables = (which: number, m: number, values: number[], u0 = 0): Request => [
  which,
  (k) => (k === 0 ? u0 : values[k < 0 ? m + k : m + k - 1]),
];

/** The protocol's arguments. The basis is asked for after each exchange, to show it to the judge. */
export function callsFor(aa: Dense, eps: number, requests: Request[]): Calls {
  const [m, n] = [aa.length, aa[0].length];
  const all = requests.flatMap((request) =>
    EXCHANGING.includes(request[0]) ? [request, ask(LP.basis)] : [request],
  );
  const u = all.map(([, rule]) => list(m + Math.max(m, n) + 1, (k) => rule(k - m) ?? null));
  return { m, n, eps, aa, rs: 2, calls: all.length, cases: all.map(([which]) => which), u };
}

/** `c` and `kinds` run over the variables -m to -1 and 1 to n. */
export interface Program {
  aa: Dense;
  b: number[];
  c: number[];
  kinds: number[];
}

/** Often feasible, by a point whose many zeros make it degenerate, and often bounded. */
export function program(source: Source, m: number, n: number): Program {
  const aa = source.matrix(m, n);
  const kinds = list(m + n, () => source.pick([1, 1, 1, 1, 1, 1, 0, -1]));
  // The sums are exact on every machine where the elements are integers; elsewhere slacks leave room.
  const whole = source.family === "integers";
  const x = kinds.map((kind) => Math.abs(kind) * source.pick([0, 0, 1, 2]));
  const rowSum = (row: number[], i: number): number =>
    row.reduce((sum, y, k) => sum + y * x[m + k], x[m - 1 - i] * source.scale);
  const inside = (row: number[], i: number): number =>
    whole
      ? rowSum(row, i)
      : Math.ceil((rowSum(row, i) / source.scale) * 64 + 1) * (source.scale / 64);
  const b = source.random() < 0.75 ? aa.map(inside) : source.vector(m);
  const bounded = source.random() < 0.6;
  const c = kinds.map((kind, k) => {
    const cost = source.element() / (k < m && !whole ? source.scale : 1);
    return bounded ? Number(kind >= 0) * Math.abs(cost) : cost;
  });
  return { aa, b, c, kinds };
}

/** The usual sequence, up to the optimum. */
export function solving({ aa, b, c, kinds }: Program): Request[] {
  const m = aa.length;
  return [
    ask(LP.scale, 0),
    forVariables(LP.kinds, m, kinds),
    ask(LP.rightSide, 1, ...b),
    forVariables(LP.objective, m, c),
    ask(LP.minimise, 1000),
  ];
}
