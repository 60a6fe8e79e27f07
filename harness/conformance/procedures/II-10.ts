import { indefinite, singular } from "../generators/named.js";
import type { Source } from "../generators/random.js";
import { someEigenvectors, type Tridiagonal } from "../generators/tridiagonal.js";
import { about, type Checks } from "../judging/checks.js";
import { fromLower, fromUpper, norm, table, transpose, type Dense } from "../oracles/dense.js";
import { distanceRatio, holds, product, productRatio } from "../oracles/residuals.js";
import { kept } from "./symmetric.js";
import { trial, type Trial } from "./trial.js";

interface Pencil {
  n: number;
  a: Dense;
  b: Dense;
  dl?: number[];
}
type Reduced = Required<Omit<Pencil, "n">>;

const factor = (b: Dense, dl: number[]): Dense =>
  table(dl.length, dl.length, (i, j) => (j < i ? b[i][j] : j === i ? dl[i] : 0));

/** The lower triangles are not those of A and B, so that reading them would show. */
function pencil(source: Source, n: number): Pencil {
  const b = source
    .positiveDefinite(n)
    .map((row, i) => row.map((x, j) => (j < i ? source.element() : x)));
  return { n, a: source.matrix(n), b };
}

function reductionTrial(
  procedure: string,
  judge: (a: Dense, l: Dense, reduced: Dense, eps: number) => Checks,
): Trial {
  function factorised(source: Source, n: number): Pencil {
    const { b, dl } = source.call<Reduced>(procedure, { ...pencil(source, n) });
    return { n: -n, a: source.matrix(n), b, dl };
  }
  return trial<Pencil, Reduced>({
    procedure,
    generate: (source, n) => (source.random() < 0.25 ? factorised : pencil)(source, n),
    special: [
      { name: "L given", args: (source) => factorised(source, 4) },
      { name: "L given, of order 1", args: (source) => factorised(source, 1) },
      {
        name: "indefinite",
        exit: "fail",
        args: (source) => ({ n: 2, a: source.matrix(2), b: indefinite }),
      },
      {
        name: "zero pivot",
        exit: "fail",
        args: (source) => ({ n: 2, a: source.matrix(2), b: singular }),
      },
    ],
    judge({ n, a, b, dl }, r: Reduced, eps) {
      const l = factor(r.b, r.dl);
      return {
        ...judge(fromUpper(a), l, fromLower(r.a), eps),
        ...(n > 0
          ? {
              "LLᵀ − B": productRatio(l, transpose(l), fromUpper(b), eps),
              "dl > 0": about("dl", holds(r.dl.every((x) => x > 0))),
            }
          : { "dl kept": kept("dl", [dl ?? []], [r.dl], () => true) }),
        "a kept": kept("a", a, r.a, (i, j) => j > i),
        "b kept": kept("b", b, r.b, (i, j) => n < 0 || j >= i),
      };
    },
  });
}

/** L, and eigenvectors of the standard problem that the reduction made. */
function afterReduction(
  procedure: string,
  source: Source,
  n: number,
): { n: number; b: Dense; dl: number[]; z: Dense } {
  const { a, b, dl } = source.call<Reduced>(procedure, { ...pencil(source, n) });
  const { d, e, z } = source.call<Tridiagonal & { z: Dense }>("II/2:tred2", {
    n,
    tol: source.tol,
    a,
  });
  return { n, b, dl, ...someEigenvectors(source, { n, d, e }, z) };
}

const trials: Trial[] = [
  reductionTrial("II/10:reduc1", (a, l, p, eps) => ({
    "LPLᵀ − A": distanceRatio(product(product(l, p), transpose(l)), a, eps, norm(l) ** 2 * norm(p)),
  })),
  reductionTrial("II/10:reduc2", (a, l, q, eps) => ({
    "Q − LᵀAL": distanceRatio(q, product(product(transpose(l), a), l), eps, norm(l) ** 2 * norm(a)),
  })),
  trial({
    procedure: "II/10:rebaka",
    generate: (source, n) => afterReduction("II/10:reduc1", source, n),
    judge: ({ b, dl, z }, r: { z: Dense }, eps) => ({
      "LᵀX − Z": productRatio(transpose(factor(b, dl)), r.z, z, eps),
    }),
  }),
  trial({
    procedure: "II/10:rebakb",
    generate: (source, n) => afterReduction("II/10:reduc2", source, n),
    judge: ({ b, dl, z }, r: { z: Dense }, eps) => ({
      "LZ − Y": productRatio(factor(b, dl), z, r.z, eps),
    }),
  }),
];

export default trials;
