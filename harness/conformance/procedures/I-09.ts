import { lightRows, overdetermined, type System } from "../generators/least-squares.js";
import { hilbert } from "../generators/named.js";
import type { Source } from "../generators/random.js";
import { asColumn, columnOf, table, unit, width, type Dense } from "../oracles/dense.js";
import { productRatio } from "../oracles/residuals.js";
import { judgeEachRow, judgeFit } from "./least-squares.js";
import { trial, type Trial } from "./trial.js";

/** Of rank 2, so that six columns are left as noise and no rounding is likely to hide them all. */
const deficient = table(
  8,
  8,
  (i, j) => (3 * i * i + 7) * (11 * j + 13) + (17 * i - 29) * (j * j + 5),
);

/** The chosen inputs of the procedures that refine. */
function chosen<Args>(argsOf: (source: Source, system: System) => Args) {
  const one = (name: string, a: Dense, exit?: string) => ({
    name,
    exit,
    args: (source: Source) =>
      argsOf(source, { a, b: table(a.length, 2, (i, k) => 1 + ((i * i + k) % 5)) }),
  });
  return [
    one("singular", deficient, "stop"),
    one("the unit matrix", unit(3)),
    one("ill-conditioned", hilbert(4, 4, 2520)),
    ...[0.2, 0.35].map((share) => ({
      name: `rows light by ${share} of the digits`,
      args: (source: Source) => argsOf(source, lightRows(source, 5, 2, share)),
    })),
  ];
}

const several = (source: Source, { a, b }: System) => ({
  a,
  n: a.length,
  m: width(a),
  b,
  k: width(b),
  eps: source.macheps,
});
const single = (source: Source, { a, b }: System) => ({
  a,
  n: a.length,
  m: width(a),
  b: columnOf(b, 0),
  eps: source.macheps,
});
const square = (source: Source, { a }: { a: Dense }) => ({ a, n: a.length, eps: source.macheps });

const trials: Trial[] = [
  trial({
    procedure: "I/9:ortholin1",
    generate: (source, n) => several(source, overdetermined(source, n, source.integer(1, 3))),
    special: chosen(several),
    judge: (system, { x }: { x: Dense }, eps) => judgeFit(system, x, eps),
  }),
  trial({
    procedure: "I/9:ortholin2",
    generate: (source, n) => single(source, overdetermined(source, n, 1)),
    special: chosen(single),
    judge: ({ a, b }, { x }: { x: number[] }, eps) =>
      judgeFit({ a, b: asColumn(b) }, asColumn(x), eps),
  }),
  trial({
    procedure: "I/9:ortho1",
    generate: (source, n) => square(source, { a: source.fullRank(n) }),
    special: chosen(square),
    judge: ({ a, n }, { inv }: { inv: Dense }, eps) => ({
      "AX − I": productRatio(a, inv, unit(n), eps),
      ...judgeEachRow({ a, b: unit(n) }, inv, eps),
    }),
  }),
  trial({
    procedure: "I/9:ortho2",
    generate: (source, n) => ({ n, a: source.fullRank(n) }),
    special: [{ name: "ill-conditioned", args: () => ({ n: 4, a: hilbert(4, 4, 2520) }) }],
    judge: ({ n, a }, r: { a: Dense }, eps) => ({ "AX − I": productRatio(a, r.a, unit(n), eps) }),
  }),
];

export default trials;
