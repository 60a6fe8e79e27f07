import {
  columnOf,
  diagonal,
  embedded,
  list,
  norm,
  table,
  unit,
  zeros,
  type Dense,
} from "../maths/dense.js";
import { holds, orthogonalityRatio, ratio, similarityRatio } from "../maths/residuals.js";
import { spectrumRatio, tridiagonal, tridiagonalEigenvalues } from "../maths/tridiagonal.js";
import type { Source } from "../source.js";
import { trial, type Ratios, type Trial } from "../trial.js";
import { tridiagonals, withExactSquares, type Tridiagonal } from "./symmetric.js";

interface Interval {
  n: number;
  lb: number;
  ub: number;
  macheps: number;
  eps1: number;
  c: number[];
  b: number[];
  beta: number[];
  m: number;
}

interface Pairs extends Pick<Interval, "b" | "beta" | "m"> {
  root: number[];
  vec: Dense;
  count: number[];
}

/** A case is made of doubles, so a longer machine cannot be held to its own precision. */
const precision = (source: Source): number => Math.max(source.macheps, 2 ** -52);

/** The listing loses the vector of a root that is a few roundings off. Random cases allow for that. */
const lenient = <Args extends Chosen>(args: Args, source: Source): Args => ({
  ...args,
  macheps: 8 * precision(source),
});

/** An interval that holds every root, and is not much wider. */
function interval({ n, d, e }: Tridiagonal, macheps: number): Interval {
  const b = [0, ...e.slice(1)];
  const ub = 2 ** Math.ceil(Math.log2(1.1 * norm(tridiagonal(d, b)) || 1));
  return {
    n,
    lb: -ub,
    ub,
    macheps,
    eps1: (macheps * ub) / 64,
    c: d,
    b,
    beta: b.map((x) => x * x),
    m: n,
  };
}

function judgePairs({ n, lb, ub, macheps, c, b, beta }: Interval, r: Pairs, eps: number): Ratios {
  const t = tridiagonal(c, b, n);
  const truth = tridiagonalEigenvalues(t);
  // A root within rounding of an end may fall on either side of it, unless it stands alone in its block.
  const blur = t.every((row, i) => row.every((x, j) => i === j || x === 0))
    ? 0
    : 8 * n * eps * norm(t);
  const roots = blur === 0 ? c.slice(0, n) : truth;
  const below = (x: number): number => roots.filter((root) => root < x).length;
  const found = r.root.toSorted((x, y) => x - y);
  const runs = list(n + 1, (first) => first).filter(
    (first) =>
      first >= below(lb - blur) &&
      first <= below(lb + blur) &&
      first + r.m >= below(ub - blur) &&
      first + r.m <= below(ub + blur),
  );
  const cleared = (i: number): boolean => r.b[i] === 0 && r.beta[i] === 0;
  const negligible = (i: number): number =>
    Math.abs(b[i]) / (macheps * (Math.abs(c[i]) + Math.abs(c[i - 1]))) || 0;
  return {
    roots:
      lb > ub
        ? holds(r.m === 0)
        : Math.min(
            ...runs.map((first) => spectrumRatio(found, truth.slice(first, first + r.m), t, eps)),
          ),
    m: holds(r.root.length === r.m && r.count.length === r.m),
    "TV − VΛ": similarityRatio(t, r.vec, diagonal(r.root), eps),
    "unit length": Math.max(
      0,
      ...r.root.map((_, j) => ratio(norm(columnOf(r.vec, j)) - 1, n * eps)),
    ),
    // Vectors whose roots are 10⁻³ of the norm apart are not orthogonalised.
    "VᵀV − I": orthogonalityRatio(r.vec, 1000 * eps),
    counts: holds(r.count.every((its) => Number.isInteger(its) && its >= 0 && its <= 5)),
    "b and beta": holds(
      b.every((x, i) =>
        cleared(i)
          ? beta[i] === 0 || Math.abs(x) <= 2 * n * macheps * norm(t)
          : negligible(i) > 0.5 && r.b[i] === x && r.beta[i] === beta[i],
      ),
    ),
  };
}

interface Roots {
  wr: number[];
  wi: number[];
}

interface Chosen extends Roots {
  n: number;
  macheps: number;
  c: boolean[];
}

const hessenberg = (a: Dense): Dense => a.map((row, i) => row.map((x, j) => (j < i - 1 ? 0 : x)));

/** Judges the vector re + i im for each of the roots k, and what has become of wr. */
function judgeVectors(
  { n, c, wr, wi }: Chosen,
  a: Dense,
  moved: number[],
  vectors: { k: number; re: number[]; im: number[] }[],
  eps: number,
): Ratios {
  const worst = (ratios: number[]): number => Math.max(0, ...ratios);
  const column = (v: number[]): Dense => v.map((x) => [x]);
  return {
    "Az − λz": worst(
      vectors.map(({ k, re, im }) =>
        similarityRatio(a, embedded(column(re), column(im)), embedded([[wr[k]]], [[wi[k]]]), eps),
      ),
    ),
    "largest element 1": worst(
      vectors.map(({ re, im }) =>
        ratio(
          Math.min(...re.map((x, i) => Math.hypot(x - 1, im[i]))) +
            Math.abs(Math.max(...re.map((x, i) => Math.hypot(x, im[i]))) - 1),
          eps,
        ),
      ),
    ),
    wr: worst(
      wr.map((x, k) =>
        c[k]
          ? ratio(moved[k] - x, n * eps * norm(a))
          : holds(Object.is(moved[k], x) || moved[k] === x),
      ),
    ),
  };
}

const picked = (c: boolean[]): number[] => c.flatMap((wanted, k) => (wanted ? [k] : []));

function afterHqr(
  source: Source,
  a: Dense,
  wanted: () => boolean = () => true,
): Chosen & { a: Dense } {
  const [n, macheps] = [a.length, source.macheps];
  const { wr, wi } = source.call<Roots>("II/14:hqr", { n, macheps, h: a });
  const c = list(n, wanted).map((x, k, all) => (wi[k] < 0 ? all[k - 1] : x));
  return { n, macheps, c, a, wi, wr };
}

function afterComlr(
  source: Source,
  ar: Dense,
  ai: Dense,
  wanted: () => boolean = () => true,
): Chosen & { ar: Dense; ai: Dense } {
  const [n, macheps] = [ar.length, source.macheps];
  const { wr, wi } = source.call<Roots>("II/16:comlr", { n, macheps, hr: ar, hi: ai });
  return { n, macheps, c: list(n, wanted), ar, ai, wi, wr };
}

const chosen: Record<string, Dense> = {
  zero: zeros(2),
  "unit matrix": unit(3),
  "Jordan block": [
    [2, 1, 0],
    [0, 2, 1],
    [0, 0, 2],
  ],
  "zero leading block": [
    [0, 1, 2],
    [0, 1, 3],
    [0, 2, 1],
  ],
  "two equal rotations": [
    [0, -1, 1, 2],
    [1, 0, 3, 1],
    [0, 0, 0, -1],
    [0, 0, 1, 0],
  ],
  "cyclic permutation": table(5, 5, (i, j) => Number(i === (j + 1) % 5)),
  "Frank's matrix": hessenberg(table(6, 6, (i, j) => 6 - Math.max(i, j))),
};

const trials: Trial[] = [
  trial({
    procedure: "II/18:tristurm",
    generate(source, n) {
      const all = interval(withExactSquares(source, n), precision(source));
      const [lb, ub] = source.pick([
        [-1, 1],
        [-1, 1],
        [-1, 1 / 16],
        [-1 / 8, 1],
        [-1 / 4, 1 / 4],
      ]);
      return {
        ...all,
        lb: lb * all.ub,
        ub: ub * all.ub,
        eps1: source.pick([0, all.eps1, all.eps1]),
      };
    },
    special: [
      ...Object.entries(tridiagonals).map(([name, t]) => ({
        name,
        args: ({ macheps }: Source) => interval(t, macheps),
      })),
      {
        name: "roots at both ends",
        args: ({ macheps }) => ({
          ...interval({ n: 3, d: [2, 1, 3], e: [0, 0, 0] }, macheps),
          lb: 1,
          ub: 3,
          m: 2,
        }),
      },
      {
        name: "no root in the interval",
        args: ({ macheps }) => ({
          ...interval(tridiagonals["constant diagonals"], macheps),
          lb: 5,
          ub: 6,
          m: 0,
        }),
      },
      {
        name: "too little room",
        exit: "fail",
        args: ({ macheps }) => ({ ...interval(tridiagonals["equal blocks"], macheps), m: 5 }),
      },
    ],
    judge: judgePairs,
  }),
  trial({
    procedure: "II/18:invit",
    generate: (source, n) =>
      lenient(
        afterHqr(source, source.hessenberg(n), () => source.random() < 0.75),
        source,
      ),
    special: Object.entries(chosen).map(([name, a]) => ({
      name,
      args: (source) => afterHqr(source, a),
    })),
    judge(args, r: { wr: number[]; z: Dense }, eps) {
      const { n, c, a, wi } = args;
      const vectors = picked(c)
        .map((k, s) => ({
          k,
          re: columnOf(r.z, s),
          im: wi[k] > 0 ? columnOf(r.z, s + 1) : list(n, () => 0),
        }))
        .filter(({ k }) => wi[k] >= 0);
      return judgeVectors(args, embedded(hessenberg(a), zeros(n)), r.wr, vectors, eps);
    },
  }),
  trial({
    procedure: "II/18:cxinvit",
    generate: (source, n) =>
      lenient(
        afterComlr(
          source,
          source.hessenberg(n),
          source.hessenberg(n),
          () => source.random() < 0.75,
        ),
        source,
      ),
    special: Object.entries(chosen).flatMap(([name, a]) => [
      { name, args: (source: Source) => afterComlr(source, a, zeros(a.length)) },
      {
        name: `${name}, times i`,
        args: (source: Source) => afterComlr(source, zeros(a.length), a),
      },
    ]),
    judge(args, r: { wr: number[]; zr: Dense; zi: Dense }, eps) {
      const vectors = picked(args.c).map((k, s) => ({
        k,
        re: columnOf(r.zr, s),
        im: columnOf(r.zi, s),
      }));
      return judgeVectors(
        args,
        embedded(hessenberg(args.ar), hessenberg(args.ai)),
        r.wr,
        vectors,
        eps,
      );
    },
  }),
];

export default trials;
