import { indefinite, singular } from "../generators/named.js";
import type { Source } from "../generators/random.js";
import { fromBand, toBand } from "../oracles/bands.js";
import { fromLower, transpose, type Dense } from "../oracles/dense.js";
import { product, productRatio } from "../oracles/residuals.js";
import { judgeFactor } from "./cholesky.js";
import { trial, type Trial } from "./trial.js";

/** The lower half of the band, with rubbish in the corner to catch a port that reads it. */
function stored(a: Dense, m: number): { n: number; m: number; a: Dense } {
  return { n: a.length, m, a: toBand(a, m, 0, 99) };
}

const factorOf = (l: Dense, m: number): Dense =>
  fromBand(l, m).map((row, i) => row.map((x, j) => (i === j ? 1 / x : x)));

/** From a diagonal matrix to a band that is wider than the matrix. */
const anyBand = (source: Source, n: number): ReturnType<typeof stored> =>
  stored(source.positiveDefinite(n), source.integer(0, Math.min(n + 1, 5)));

const trials: Trial[] = [
  trial({
    procedure: "I/4:chobanddet",
    generate: anyBand,
    special: [
      { name: "indefinite", exit: "fail", args: () => stored(indefinite, 1) },
      { name: "zero pivot", exit: "fail", args: () => stored(singular, 1) },
      { name: "minors at the ends of d1's range", args: () => ({ n: 2, m: 0, a: [[1], [16]] }) },
    ],
    judge: ({ m, a }, r: { l: Dense; d1: number; d2: number }, eps) =>
      judgeFactor(fromLower(fromBand(a, m)), factorOf(r.l, m), r.d1, r.d2, eps),
  }),
  trial({
    procedure: "I/4:chobandsol",
    generate(source, n) {
      const band = anyBand(source, n);
      const { l } = source.call<{ l: Dense }>("I/4:chobanddet", band);
      const r = source.integer(1, 3);
      return {
        n,
        m: band.m,
        r,
        l: l.map((row) => row.map((x) => x ?? 99)),
        b: source.matrix(n, r),
      };
    },
    judge({ m, l, b }, { x }: { x: Dense }, eps) {
      const factor = factorOf(l, m);
      return { "LLᵀX − B": productRatio(product(factor, transpose(factor)), x, b, eps) };
    },
  }),
];

export default trials;
