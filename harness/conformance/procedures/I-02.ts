import { upperOnly } from "../generators/matrices.js";
import { hilbert, indefinite, singular } from "../generators/named.js";
import type { Source } from "../generators/random.js";
import { about } from "../judging/checks.js";
import {
  asColumn,
  difference,
  fromLower,
  fromUpper,
  norm,
  scaled,
  unit,
  type Dense,
} from "../oracles/dense.js";
import { product, productRatio, ratio } from "../oracles/residuals.js";
import {
  choldet1Trial,
  factorised,
  inversionTrial,
  solutionTrial,
  type Factors,
} from "./cholesky.js";
import { counted, mostPasses } from "./counts.js";
import { trial, type Trial } from "./trial.js";

/** Whole numbers, with a condition number near 10^4.2: one solution is not enough. */
const hilbert4 = hilbert(4, 4, 420);
const hilbertInverse: Dense = [
  [16, -120, 240, -140],
  [-120, 1200, -2700, 1680],
  [240, -2700, 6480, -4200],
  [-140, 1680, -4200, 2800],
];

/** For the one matrix whose inverse is known, the error itself in units of ε. */
function forwardRatio(a: Dense, x: Dense, b: Dense, eps: number): number {
  if (a.length !== 4 || norm(difference(a, hilbert4)) !== 0) return 0;
  const right = scaled(product(hilbertInverse, b), 1 / 420);
  return ratio(norm(difference(x, right)), (eps * norm(right)) / 10);
}

/** With the factor of another matrix, each pass takes off only a part of the error. */
const misfit =
  (a: number) =>
  ({ macheps }: Source) => ({ n: 1, r: 1, a: [[a]], p: [1], b: [[1]], eps: macheps });

const trials: Trial[] = [
  trial({
    procedure: "I/2:innerprod",
    generate(source, n) {
      const [ak, bk] = [source.vector(n), source.vector(n)];
      const [l, s, u] = source.pick([
        [1, 1, n],
        [n, -1, 1],
        [1, 2, n],
        [2, 1, n],
      ]);
      return {
        l,
        s,
        u,
        c1: source.element() * source.scale,
        c2: source.element() * source.scale,
        ak,
        bk,
      };
    },
    special: [
      {
        name: "a product that one length cannot hold",
        args: ({ macheps }) => ({
          l: 1,
          s: 1,
          u: 1,
          c1: 0,
          c2: 0,
          ak: [1 + 2 * macheps],
          bk: [1 + 4 * macheps],
        }),
      },
      {
        name: "a low half to carry",
        args: ({ macheps }) => ({ l: 1, s: 1, u: 1, c1: 1, c2: macheps / 64, ak: [1], bk: [-1] }),
      },
    ],
    judge({ l, s, u, c1, c2, ak, bk }, { d1, d2 }: { d1: number; d2: number }, eps) {
      const visited = ak.map((x, i) =>
        (i + 1 - l) * s >= 0 && (u - i - 1) * s >= 0 && (i + 1 - l) % s === 0 ? x : 0,
      );
      const [[left]] = product([[...visited, 1, 1, -1, -1]], asColumn([...bk, c1, c2, d1, d2]));
      const size = norm(ak) * norm(bk) + Math.abs(c1) + Math.abs(c2);
      return {
        "d1 + d2 − sum": ratio(left, (ak.length * eps ** 2 * size) / 32),
        "d2 is the remainder": ratio(d2, eps * Math.abs(d1)),
      };
    },
  }),
  choldet1Trial("I/2:choldet1"),
  solutionTrial("I/2:cholsol1", "I/2:choldet1"),
  trial({
    procedure: "I/2:accSolve",
    generate: (source, n) => ({ ...factorised(source, n, "I/2:choldet1"), eps: source.macheps }),
    special: [
      {
        name: "Hilbert",
        args(source) {
          const { a, p } = source.call<Factors>("I/2:choldet1", { n: 4, a: hilbert4 });
          return { n: 4, r: 4, a, p, b: unit(4), eps: source.macheps };
        },
      },
      { name: "a factor that does not fit", exit: "ill", args: misfit(3) },
      { name: "slow convergence", args: misfit(1.25) },
      { name: "corrections that just halve", args: misfit(0.5625) },
      { name: "corrections that just fail to halve", exit: "ill", args: misfit(0.375) },
    ],
    judge: ({ a, b }, r: { x: Dense; bb: Dense; l?: number }, eps) => ({
      "AX − B": about("x", productRatio(fromUpper(a), r.x, b, eps)),
      "bb is the residual": about("bb", productRatio(fromUpper(a), r.x, difference(b, r.bb), eps)),
      "error of X": about("x", forwardRatio(fromUpper(a), r.x, b, eps)),
      ...counted("l counts the passes", "l", r.l, 1, mostPasses(eps)),
    }),
  }),
  inversionTrial("I/2:cholinversion1", [indefinite, singular]),
  trial({
    procedure: "I/2:accInverse",
    generate: (source, n) => ({
      n,
      eps: source.macheps,
      a: upperOnly(source.positiveDefinite(n), n + 1),
    }),
    special: [
      {
        name: "Hilbert",
        args: (source) => ({ n: 4, eps: source.macheps, a: upperOnly(hilbert4, 5) }),
      },
      {
        name: "indefinite",
        exit: "fail",
        args: (source) => ({ n: 2, eps: source.macheps, a: upperOnly(indefinite, 3) }),
      },
      // No correction can be smaller than the last place of 1/3, so they stop shrinking.
      { name: "unreachable accuracy", exit: "ill", args: () => ({ n: 1, eps: 0, a: [[3], [0]] }) },
    ],
    judge: ({ n, a }, r: { a: Dense; l?: number }, eps) => ({
      "AX − I": productRatio(fromUpper(a), fromLower(r.a.slice(1)), unit(n), eps),
      "error of X": forwardRatio(fromUpper(a), fromLower(r.a.slice(1)), unit(n), eps),
      ...counted("l counts the corrections", "l", r.l, 1, mostPasses(eps)),
    }),
  }),
];

export default trials;
