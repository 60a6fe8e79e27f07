/** Linear programs, and the lists of calls that put them to lp. */
import { list, type Dense } from "../oracles/dense.js";
import type { Source } from "../generators/random.js";
import type { Calls } from "./simplex-judge.js";

/** A case of `problem`, and the elements of u that it needs, as a rule on the book's subscript. */
export type Request = [which: number, u: (k: number) => number | undefined];

/** The elements from u[0] on. */
export const ask = (which: number, ...u: number[]): Request => [which, (k) => u[k]];

/** The elements from u[-m] on, without u[0]. */
export const forVariables = (which: number, m: number, values: number[], u0 = 0): Request => [
  which,
  (k) => (k === 0 ? u0 : values[k < 0 ? m + k : m + k - 1]),
];

/** The protocol's arguments. Case 3 follows each exchange, to show the judge the basis. */
export function callsFor(aa: Dense, eps: number, requests: Request[]): Calls {
  const [m, n] = [aa.length, aa[0].length];
  const all = requests.flatMap((request) =>
    [2, 4, 9, 10, 14, 15].includes(request[0]) ? [request, ask(3)] : [request],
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
    ask(1, 0),
    forVariables(2, m, kinds),
    ask(5, 1, ...b),
    forVariables(11, m, c),
    ask(14, 1000),
  ];
}
