import { gram } from "../generators/matrices.js";
import type { Source } from "../generators/random.js";
import { withSigns } from "../generators/signs.js";
import { about, shownBy, worstOf, type Checks } from "../judging/checks.js";
import {
  besideValues,
  eigenpairs,
  orthonormal,
  singularSystem,
  symmetricSystem,
  type Eigensystem,
} from "../judging/eigensystem.js";
import { label, shown, single } from "../judging/evidence.js";
import {
  diagonal,
  dot,
  list,
  norm,
  scaled,
  table,
  transpose,
  width,
  zeros,
  type Dense,
} from "../oracles/dense.js";
import { distanceRatio, holds, product, ratio } from "../oracles/residuals.js";
import { singularValues } from "../oracles/singular-values.js";
import { trial, type Trial } from "./trial.js";

interface Tolerances {
  eps: number;
  tol: number;
}

/** The size against which errors in A are measured: the caller's tolerances let elements be dropped. */
const sizeOf = (a: Dense, given: Tolerances, eps: number): number =>
  (norm(a) * Math.max(eps, given.eps) + Math.sqrt(given.tol)) / eps;

function judgeValues(a: Dense, q: number[], size: number, eps: number): Checks {
  const sorted = [...q].sort((x, y) => y - x);
  const truth = singularValues(a);
  return {
    "no negative value": worstOf(
      q.map((x) => holds(x >= 0)),
      (k) => single(label("q")(k), shown(q[k]), "0 or more"),
    ),
    "singular values": shownBy(distanceRatio([sorted], [truth], eps, size), () =>
      besideValues(label("q"), q, truth),
    ),
  };
}

/**
 * Whether some orthogonal matrix takes the columns of W to those of Z, that is, whether their
 * inner products agree. Column j may be in error by n ε sizes[j], however short it is.
 */
function congruenceRatio(w: Dense, z: Dense, sizes: number[], eps: number): number {
  const [x, y] = [w, z].map((m) =>
    transpose(m).map((column, j) => column.map((e) => e / (sizes[j] || 1))),
  );
  const length = (j: number): number => Math.max(norm(x[j]), norm(y[j]));
  const n = Math.max(w.length, z.length);
  const ratios = table(x.length, x.length, (i, j) =>
    ratio(dot(x[i], x[j]) - dot(y[i], y[j]), n * eps * (length(i) + length(j))),
  );
  return Math.max(...ratios.flat());
}

/** Right singular vectors without the left ones are eigenvectors of AᵀA. */
function gramSystem(a: Dense, q: number[], v: Dense, names: [string, string]): Eigensystem {
  const system = symmetricSystem(
    gram(a),
    q.map((x) => x * x),
    v,
    names,
  );
  return { ...system, root: (k) => `${system.root(k)}²` };
}

/** Matrices that split, or need a cancellation: the reduction leaves a bidiagonal one as it is. */
const bidiagonal = (q: number[], e: number[]): Dense =>
  table(q.length, q.length, (i, j) => (j === i ? q[i] : j === i + 1 ? e[i] : 0));

// prettier-ignore
const chosen: [string, Dense][] = [
  ["the zero matrix", zeros(3, 2)],
  ["diagonal", diagonal([2, -3, 0, 1])],
  ["a split", bidiagonal([3, 1, 4, 2], [1, 0, 5])],
  ["a zero first on the diagonal", bidiagonal([0, 3, 5, 2], [1, 2, 3])],
  ["a zero within the diagonal", bidiagonal([2, 3, 0, 5, 7], [1, 2, 3, 4])],
  [
    "a cancellation that dies out",
    bidiagonal([0, 1, 1, 1, 1, 1], [2 ** -15, 2 ** -15, 2 ** -15, 2 ** -15, 1]),
  ],
  ["equal diagonal elements", bidiagonal([3, 3, 3], [1, 1])],
  ["a shift from equal columns", bidiagonal([5, 4], [3])],
  ["a norm from a negative diagonal", bidiagonal([2, -1], [1])],
  ["a norm from the superdiagonal", [[0, 2, -1], [0, 0, 0], [0, 2, 0]]],
  ["a norm far below 1", scaled([[1, 0], [2 ** -18, 2 ** -18]], 2 ** -19)],
  ["a shift beside a zero row", bidiagonal([1, 0], [-1])],
];

const coarse = { eps: 2 ** -10, tol: 2 ** -20 };

function svdArgs(source: Source, a: Dense, withu = true, withv = true) {
  return { m: a.length, n: width(a), withu, withv, eps: source.macheps, tol: source.tol, a };
}

function minfitArgs(source: Source, a: Dense, p: number) {
  const [m, n] = [a.length, width(a)];
  const b = source.matrix(m, p);
  // The rows that only receive results are not zero, so a port must clear what it needs cleared.
  const ab = list(Math.max(m, n), (i) => (i < m ? [...a[i], ...b[i]] : list(n + p, () => 1)));
  return { m, n, p, eps: source.macheps, tol: source.tol, ab };
}

const trials: Trial[] = [
  trial({
    procedure: "I/10:svd",
    generate: (source, n) =>
      svdArgs(
        source,
        source.matrix(n + source.integer(0, 3), n),
        source.random() < 0.8,
        source.random() < 0.8,
      ),
    special: [
      ...chosen.map(([name, a]) => ({ name, args: (source: Source) => svdArgs(source, a) })),
      { name: "U alone", args: (source) => svdArgs(source, source.matrix(5, 3), true, false) },
      { name: "V alone", args: (source) => svdArgs(source, chosen[4][1], false, true) },
      { name: "values alone", args: (source) => svdArgs(source, source.matrix(4), false, false) },
      {
        name: "coarse tolerances",
        args: (source) => ({ ...svdArgs(source, source.matrix(7, 6)), ...coarse }),
      },
    ],
    workSpace: ({ withu }) => (withu ? undefined : "u"),
    judge(args, r: { q: number[]; u: Dense; v: Dense }, eps) {
      const [{ a, withu, withv }, { q }] = [args, r];
      const size = sizeOf(a, args, eps);
      const [sigma, sizes] = [diagonal(q), q.map(() => size)];
      const ratios = judgeValues(a, q, size, eps);
      if (withu) {
        ratios["UᵀU − I"] = orthonormal("u", r.u, eps);
        ratios["the columns of AᵀU"] = eigenpairs(
          congruenceRatio(product(transpose(a), r.u), sigma, sizes, eps),
          () => gramSystem(transpose(a), q, r.u, ["q", "u"]),
          eps,
        );
      }
      if (withv) {
        ratios["VᵀV − I"] = orthonormal("v", r.v, eps);
        ratios["the columns of AV"] = eigenpairs(
          congruenceRatio(product(a, r.v), sigma, sizes, eps),
          () => gramSystem(a, q, r.v, ["q", "v"]),
          eps,
        );
      }
      if (withu && withv)
        ratios["UΣVᵀ − A"] = eigenpairs(
          distanceRatio(product(product(r.u, sigma), transpose(r.v)), a, eps, size),
          () => singularSystem(a, { s: q, u: r.u, v: r.v }, "q"),
          eps,
        );
      return ratios;
    },
  }),

  trial({
    procedure: "I/10:minfit",
    generate: (source, n) =>
      minfitArgs(source, source.matrix(n + source.integer(0, 3), n), source.integer(0, 3)),
    special: [
      ...chosen.map(([name, a]) => ({ name, args: (source: Source) => minfitArgs(source, a, 2) })),
      // On other wide matrices, rounding decides whether the listing meets its 0/0.
      {
        name: "wide, with zero columns last",
        args: (source) =>
          minfitArgs(
            source,
            source.fullRank(3).map((row) => [...row, 0, 0]),
            2,
          ),
      },
      {
        name: "wide, with a zero column first",
        args: (source) =>
          minfitArgs(
            source,
            source.fullRank(4).map((row) => [0, ...row]),
            2,
          ),
      },
      {
        name: "coarse tolerances",
        args: (source) => ({ ...minfitArgs(source, source.matrix(7, 6), 1), ...coarse }),
      },
    ],
    judge(args, { ab, q }: { ab: Dense; q: number[] }, eps) {
      const { m, n, p } = args;
      const a = table(m, n, (i, j) => args.ab[i][j]);
      const v = table(n, n, (i, j) => ab[i][j]);
      const av = product(a, v);
      const before = table(m, n + p, (i, j) => (j < n ? av[i][j] : args.ab[i][j]));
      const after = table(Math.max(m, n), n + p, (i, j) =>
        j >= n ? ab[i][j] : i === j ? q[j] : 0,
      );
      const size = sizeOf(a, args, eps);
      const sizes = transpose(before).map((column, j) => (j < n ? size : norm(column)));
      return {
        ...judgeValues(a, q, size, eps),
        "VᵀV − I": orthonormal("ab", v, eps),
        "(AV B) against (Σ C)": about("ab", congruenceRatio(before, after, sizes, eps)),
      };
    },
  }),
];

export default trials.map(withSigns);
