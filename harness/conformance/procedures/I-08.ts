import {
  heavyColumns,
  lightRows,
  overdetermined,
  type System,
} from "../generators/least-squares.js";
import { hilbert } from "../generators/named.js";
import type { Source } from "../generators/random.js";
import { table, unit, width, type Dense } from "../oracles/dense.js";
import { judgeFit } from "./least-squares.js";
import { trial, type Trial } from "./trial.js";

const argsOf = (source: Source, { a, b }: System) => ({
  a,
  b,
  m: a.length,
  n: width(a),
  p: width(b),
  eta: source.macheps,
});

const chosen = (name: string, a: Dense, exit?: string) => ({
  name,
  exit,
  args: (source: Source) => argsOf(source, { a, b: table(a.length, 2, (i, k) => 1 + i * k) }),
});

const trials: Trial[] = [
  trial({
    procedure: "I/8:leastSquaresSolution",
    generate: (source, n) => argsOf(source, overdetermined(source, n, source.integer(1, 3))),
    special: [
      chosen("a zero column", [[0, 1], [0, 2]], "singular"), // prettier-ignore
      chosen("fewer equations than unknowns", [[1, 2]], "singular"),
      chosen("the unit matrix", unit(3)),
      chosen("columns of equal length", [[1, 2, -2], [2, -2, 3], [2, 3, 1], [3, 1, 2]]), // prettier-ignore
      chosen("a zero in the pivot's place", [[0, 1], [3, 1], [7, 2]]), // prettier-ignore
      chosen("ill-conditioned", hilbert(6, 4, 2520)),
      ...[
        [3, 2, 0.5],
        [5, 1, 0.65],
        [3, 2, 0.75],
        [5, 2, 0.75],
      ].map(([n, light, share]) => ({
        name: `${light} of ${n} rows light by ${share} of the digits`,
        args: (source: Source) => argsOf(source, lightRows(source, n, light, share)),
      })),
      ...[[3], [1], [2, 3], [3, 1]].map((heavy) => ({
        name: `pivoting for column ${heavy.map((j) => j + 1).join(" and ")}`,
        args: (source: Source) => argsOf(source, heavyColumns(source, 4, heavy)),
      })),
      {
        name: "a coarse eta",
        args: (source) => ({ ...argsOf(source, overdetermined(source, 4, 2)), eta: 2 ** -10 }),
      },
    ],
    judge: (system, { x }: { x: Dense }, eps) => judgeFit(system, x, eps),
  }),
];

export default trials;
