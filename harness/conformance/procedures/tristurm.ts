import type { Source } from "../generators/random.js";
import { tridiagonals, withExactSquares, type Tridiagonal } from "../generators/tridiagonal.js";
import { columnOf, diagonal, list, norm, tridiagonal, type Dense } from "../oracles/dense.js";
import { holds, orthogonalityRatio, ratio, similarityRatio } from "../oracles/residuals.js";
import { eigenvalues, spectrumRatio } from "../oracles/symmetric.js";
import { trial, type Ratios, type Trial } from "./trial.js";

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
export const precision = (source: Source): number => Math.max(source.macheps, 2 ** -52);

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
  const truth = eigenvalues(t);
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
            ...runs.map((first) =>
              spectrumRatio(found, truth.slice(first, first + r.m), n * eps * norm(t)),
            ),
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

export const tristurm: Trial = trial({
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
      name: "a zero root, with eps1 = 0",
      args: ({ macheps }) => ({ ...interval(tridiagonals["zero diagonal"], macheps), eps1: 0 }),
    },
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
});
