import { upperOnly } from "../generators/matrices.js";
import { indefinite, singular } from "../generators/named.js";
import {
  fromLower,
  fromUpper,
  packed,
  table,
  transpose,
  unit,
  unpacked,
  type Dense,
} from "../oracles/dense.js";
import { determinantRatio, product, productRatio } from "../oracles/residuals.js";
import {
  atTheEnds,
  choldet1Trial,
  inversionTrial,
  judgeFactor,
  solutionTrial,
  type Factors,
} from "./cholesky.js";
import { trial, type Trial } from "./trial.js";

/** L from its packed form, which has reciprocals on the diagonal. */
const packedFactor = (a: number[], n: number): Dense =>
  unpacked(a, n).map((row, i) => row.map((x, j) => (i === j ? 1 / x : x)));

const packedFailures = [
  { name: "indefinite", exit: "fail", args: () => ({ n: 2, a: packed(indefinite) }) },
  { name: "zero pivot", exit: "fail", args: () => ({ n: 2, a: packed(singular) }) },
];

const trials: Trial[] = [
  choldet1Trial("I/1:choldet1"),
  solutionTrial("I/1:cholsol1", "I/1:choldet1"),
  inversionTrial("I/1:cholinversion1", [indefinite, singular]),

  trial({
    procedure: "I/1:choldet2",
    generate: (source, n) => ({ n, a: packed(source.positiveDefinite(n)) }),
    special: [...packedFailures, ...atTheEnds(packed)],
    judge: ({ n, a }, r: { a: number[]; d1: number; d2: number }, eps) =>
      judgeFactor(fromLower(unpacked(a, n)), packedFactor(r.a, n), r.d1, r.d2, eps),
  }),
  trial({
    procedure: "I/1:cholsol2",
    generate(source, n) {
      const { a } = source.call<{ a: number[] }>("I/1:choldet2", {
        n,
        a: packed(source.positiveDefinite(n)),
      });
      return { n, r: 2, a, b: source.matrix(n, 2) };
    },
    judge({ n, a, b }, r: { b: Dense }, eps) {
      const l = packedFactor(a, n);
      return { "LLᵀX − B": productRatio(product(l, transpose(l)), r.b, b, eps) };
    },
  }),
  trial({
    procedure: "I/1:cholinversion2",
    generate: (source, n) => ({ n, a: packed(source.positiveDefinite(n)) }),
    special: packedFailures,
    judge: ({ n, a }, r: { a: number[] }, eps) => ({
      "AX − I": productRatio(fromLower(unpacked(a, n)), fromLower(unpacked(r.a, n)), unit(n), eps),
    }),
  }),

  trial({
    procedure: "I/1:symdet",
    generate: (source, n) => ({ n, a: upperOnly(source.positiveDefinite(n)) }),
    special: [
      { name: "indefinite", args: () => ({ n: 2, a: indefinite }) },
      { name: "zero pivot", exit: "fail", args: () => ({ n: 2, a: singular }) },
      ...atTheEnds(upperOnly),
    ],
    judge({ n, a }, r: Factors, eps) {
      const l = table(n, n, (i, j) => (j < i ? r.a[i][j] : Number(i === j)));
      const ld = table(n, n, (i, j) => l[i][j] / r.p[j]);
      return {
        "LDLᵀ − A": productRatio(ld, transpose(l), fromUpper(a), eps),
        determinant: determinantRatio(
          r.d1,
          r.d2,
          r.p.map((x) => 1 / x),
          eps,
        ),
      };
    },
  }),
  solutionTrial("I/1:symsol", "I/1:symdet"),
  inversionTrial("I/1:syminversion", [singular]),
];

export default trials;
