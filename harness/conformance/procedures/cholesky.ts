/** The trials that I/1 and I/2 share: both print choldet1, cholsol1 and cholinversion1. */
import { upperOnly } from "../generators/matrices.js";
import { indefinite, singular } from "../generators/named.js";
import type { Source } from "../generators/random.js";
import { about, type Checks } from "../judging/checks.js";
import {
  fromLower,
  fromUpper,
  list,
  table,
  transpose,
  unit,
  type Dense,
} from "../oracles/dense.js";
import { determinantRatio, distanceRatio, holds, productRatio } from "../oracles/residuals.js";
import { trial, type Trial } from "./trial.js";

export interface Factors {
  a: Dense;
  p: number[];
  d1: number;
  d2: number;
}

/** Determinants at the ends of d1's range, which includes 1/16 but not 1. */
export const atTheEnds = <Stored>(store: (a: Dense) => Stored) =>
  [1 / 16, 1, 16].map((x) => ({
    name: `a determinant of ${x}`,
    args: () => ({ n: 1, a: store([[x]]) }),
  }));

/** L from below the diagonal of a, with 1/p on its diagonal. */
const factorOf = (a: Dense, p: readonly number[]): Dense =>
  table(p.length, p.length, (i, j) => (j < i ? a[i][j] : j === i ? 1 / p[i] : 0));

export function judgeFactor(a: Dense, l: Dense, d1: number, d2: number, eps: number): Checks {
  return {
    "LLᵀ − A": about(["a", "l", "p"], productRatio(l, transpose(l), a, eps)),
    "positive diagonal": holds(l.every((row, i) => row[i] > 0)),
    determinant: about(
      ["d1", "d2"],
      determinantRatio(
        d1,
        d2,
        list(l.length, (i) => l[i][i] ** 2),
        eps,
      ),
    ),
  };
}

export function choldet1Trial(procedure: string): Trial {
  return trial({
    procedure,
    generate: (source, n) => ({ n, a: upperOnly(source.positiveDefinite(n)) }),
    special: [
      { name: "indefinite", exit: "fail", args: () => ({ n: 2, a: indefinite }) },
      { name: "zero pivot", exit: "fail", args: () => ({ n: 2, a: singular }) },
      ...atTheEnds(upperOnly),
    ],
    judge: ({ a }, r: Factors, eps) => ({
      ...judgeFactor(fromUpper(a), factorOf(r.a, r.p), r.d1, r.d2, eps),
      "A is kept": distanceRatio(fromUpper(r.a), fromUpper(a), eps),
    }),
  });
}

/** A positive definite system, with its matrix as the given procedure leaves it. */
export function factorised(
  source: Source,
  n: number,
  by: string,
): { n: number; r: number; a: Dense; p: number[]; b: Dense } {
  const { a, p } = source.call<Factors>(by, { n, a: source.positiveDefinite(n) });
  const r = source.integer(1, 3);
  return { n, r, a, p, b: source.matrix(n, r) };
}

export function solutionTrial(procedure: string, after: string): Trial {
  return trial({
    procedure,
    generate: (source, n) => factorised(source, n, after),
    judge: ({ a, b }, { x }: { x: Dense }, eps) => ({
      "AX − B": productRatio(fromUpper(a), x, b, eps),
    }),
  });
}

export function inversionTrial(procedure: string, failing: readonly Dense[]): Trial {
  return trial({
    procedure,
    generate: (source, n) => ({ n, a: upperOnly(source.positiveDefinite(n), n + 1) }),
    special: failing.map((a, k) => ({
      name: `bad pivot ${k + 1}`,
      exit: "fail",
      args: () => ({ n: 2, a: upperOnly(a, 3) }),
    })),
    judge: ({ n, a }, r: { a: Dense }, eps) => ({
      "AX − I": productRatio(fromUpper(a), fromLower(r.a.slice(1)), unit(n), eps),
      "A is kept": distanceRatio(fromUpper(r.a), fromUpper(a), eps),
    }),
  });
}
