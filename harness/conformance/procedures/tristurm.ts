import type { Source } from "../generators/random.js";
import { tridiagonals, withExactSquares, type Tridiagonal } from "../generators/tridiagonal.js";
import { about, shownBy, worstOf, type Check, type Checks } from "../judging/checks.js";
import { besideValues, orthonormal } from "../judging/eigensystem.js";
import { label, shown, single } from "../judging/evidence.js";
import { columnOf, list, norm, tridiagonal, type Dense } from "../oracles/dense.js";
import { holds, ratio } from "../oracles/residuals.js";
import { eigenvalues, spectrumRatio } from "../oracles/symmetric.js";
import { counted } from "./counts.js";
import { diagonalised } from "./symmetric.js";
import { trial, type Trial } from "./trial.js";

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
  count?: number[];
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

function judgePairs({ n, lb, ub, macheps, c, b, beta }: Interval, r: Pairs, eps: number): Checks {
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
  const errors = runs.map((first) =>
    spectrumRatio(found, truth.slice(first, first + r.m), n * eps * norm(t)),
  );
  const wanted = lb > ub ? [] : truth.slice(below(lb), below(ub));
  const lengths = r.root.map((_, j) => norm(columnOf(r.vec, j)));
  return {
    roots: shownBy(lb > ub ? holds(r.m === 0) : Math.min(...errors), () =>
      r.m === wanted.length
        ? besideValues(label("root"), r.root, wanted)
        : single("m", shown(r.m), shown(wanted.length)),
    ),
    m: shownBy(holds([r.root, r.count ?? r.root].every(({ length }) => length === r.m)), () =>
      single("m", shown(r.m), "the length of root and of count"),
    ),
    "TV − VΛ": diagonalised(t, r.root, r.vec, ["root", "vec"], eps),
    "unit length": worstOf(
      lengths.map((x) => ratio(x - 1, n * eps)),
      (j) => single("its length", shown(lengths[j]), "1", `column ${j + 1} of vec`),
    ),
    // Vectors whose roots are 10⁻³ of the norm apart are not orthogonalised.
    "VᵀV − I": orthonormal("vec", r.vec, 1000 * eps),
    ...counted("counts", "count", r.count, 0, 5),
    "b and beta": judgeSplits({ c, b, beta, macheps }, r, 2 * n * macheps * norm(t)),
  };
}

/**
 * The book clears the negligible elements, and does not say which those are. An element may be
 * cleared if it is within rounding of the norm, and must be if it is far below that of its neighbours.
 */
function judgeSplits(
  { c, b, beta, macheps }: Pick<Interval, "c" | "b" | "beta" | "macheps">,
  r: Pairs,
  rounding: number,
): Check {
  const isSound = (x: number, i: number): boolean => {
    if (r.b[i] === 0 && r.beta[i] === 0) return beta[i] === 0 || Math.abs(x) <= rounding;
    const isFarBelow = Math.abs(x) <= (macheps / 8) * (Math.abs(c[i]) + Math.abs(c[i - 1]));
    return !isFarBelow && r.b[i] === x && r.beta[i] === beta[i];
  };
  return about(["b", "beta"], holds(b.every(isSound)));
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
      name: "a second iteration with interchanges",
      args: ({ macheps }) =>
        interval(
          { n: 5, d: [-3, 0, 0, 0, 0], e: [0, 3 * 2 ** -40, -(2 ** -20), 2 ** -30, -3] },
          macheps,
        ),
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
