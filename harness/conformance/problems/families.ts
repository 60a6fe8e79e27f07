/** The seeded families of each problem. Baselines name cases by these names: do not change one. */
import type { Make } from "../generators/matrices.js";
import { cyclic, exchange, hadamard, hilbert, wilkinson } from "../generators/named.js";
import type { Source } from "../generators/random.js";
import { dot, fromUpper, list, table, unit, width, zeros, type Dense } from "../oracles/dense.js";
import type { LinearProgram, Problem, ProblemName } from "./problem.js";
import * as make from "../generators/matrices.js";

export interface ProblemFamily {
  problem: ProblemName;
  name: string;
  /** A problem of order about n, from 1 up. The source's own family should be "uniform". */
  generate(source: Source, n: number): Problem;
}

type Makers = Record<string, Make>;

const any: Make = (source, n) => source.matrix(n);
const shortHilbert: Make = (_, n) => hilbert(n).map((row) => row.map(Math.fround));
const plain = (rule: Make): Makers => ({ ...make.ofEachFamily(rule), ...make.rescaled(rule) });

const general: Makers = {
  ...plain(any),
  zero: (_, n) => zeros(n),
  "zeros-and-ones": make.zerosAndOnes,
  singular: make.deficient,
  permutation: make.permutation,
  hadamard: (_, n) => hadamard(n),
  triangular: make.triangular,
};

const square: Makers = {
  ...general,
  hilbert: shortHilbert,
  "badly-scaled": (source, n) => make.badlyScaled(source, source.matrix(n), 4),
  "small-pivot": (source, n) =>
    source.matrix(n).map((row, i) => row.with(i, row[i] * (n > 1 ? 2 ** -30 : 1))),
};

const unsymmetric: Makers = {
  ...general,
  identity: (_, n) => unit(n),
  cycle: (_, n) => cyclic(n),
  jordan: make.jordanBlock,
  defective: make.defective,
  repeated: make.repeated,
  clustered: (source, n) => make.clustered(source.matrix(n)),
  companion: make.companion,
  skew: make.skew,
  "badly-scaled": (source, n) => make.badlyScaled(source, source.matrix(n), 8, true),
};

const symmetric: Makers = {
  ...plain((source, n) => source.symmetric(n)),
  zero: (_, n) => zeros(n),
  identity: (_, n) => unit(n),
  "zeros-and-ones": (source, n) => fromUpper(make.zerosAndOnes(source, n)),
  singular: (source, n) => make.gram(make.deficient(source, n)),
  repeated: make.repeatedSymmetric,
  clustered: (source, n) => make.clustered(source.symmetric(n)),
  wilkinson: (_, n) => wilkinson(n),
  hadamard: (_, n) => hadamard(n),
  hilbert: shortHilbert,
  exchange: (_, n) => exchange(n),
  "badly-scaled": (source, n) => fromUpper(make.badlyScaled(source, source.matrix(n), 8)),
};

const definite: Makers = {
  ...plain((source, n) => source.positiveDefinite(n)),
  hilbert: shortHilbert,
  semidefinite: symmetric.singular,
  indefinite: (source, n) =>
    source.positiveDefinite(n).map((row, i) => (i === n - 1 ? row.with(i, -row[i]) : row)),
};

const longer = (source: Source, n: number): number => n + source.integer(1, 4);

const rectangular: Makers = {
  ...general,
  "badly-scaled": square["badly-scaled"],
  tall: (source, n) => source.matrix(longer(source, n), n),
  wide: (source, n) => source.matrix(n, longer(source, n)),
  "tall-deficient": (source, n) => make.deficient(source, longer(source, n), n),
  "wide-deficient": (source, n) => make.deficient(source, n, longer(source, n)),
  "tall-zeros-and-ones": (source, n) => make.zerosAndOnes(source, longer(source, n), n),
};

const some = (makers: Makers, prefix: string, ...names: string[]): Makers =>
  Object.fromEntries(names.map((name) => [`${prefix}-${name}`, makers[name]]));

/** The families in which `a` comes from a maker, and the other fields from `rest`. */
function posed(
  problem: ProblemName,
  makers: Makers,
  rest: (source: Source, a: Dense, again: () => Dense) => object = () => ({}),
): ProblemFamily[] {
  return Object.entries(makers).map(([name, maker]) => ({
    problem,
    name,
    generate(source, n) {
      const a = maker(source, n);
      return { problem, a, ...rest(source, a, () => maker(source, n)) } as Problem;
    },
  }));
}

const rightSides = (source: Source, a: Dense): { b: Dense } => ({
  b: source.matrix(a.length, source.integer(1, 3)),
});

/** Whole numbers, with a feasible point at which each inequality is slack by up to `slack`. */
function feasible(source: Source, n: number, slack: number, equations = 0): LinearProgram {
  const rows = (m: number): Dense => table(m, n, () => source.integer(-4, 4));
  const point = list(n, () => source.integer(0, 3));
  const [a, aeq] = [[...rows(source.integer(1, n + 1)), list(n, () => 1)], rows(equations)];
  return {
    problem: "lp",
    c: rows(1)[0],
    a,
    b: a.map((row) => dot(row, point) + source.integer(0, slack)),
    ...(equations > 0 && { aeq, beq: aeq.map((row) => dot(row, point)) }),
  };
}

const programs: Record<string, (source: Source, n: number) => LinearProgram> = {
  bounded: (source, n) => feasible(source, n, 6),
  degenerate: (source, n) => feasible(source, n, 0),
  equations: (source, n) => feasible(source, n, 6, Math.ceil(n / 3)),
  free: (source, n) => ({ ...feasible(source, n, 6), free: list(n, () => source.random() < 0.4) }),
  uniform(source, n) {
    const a = source.matrix(n + 1, n);
    return { problem: "lp", c: source.vector(n), a, b: source.vector(n + 1).map(Math.abs) };
  },
  infeasible(source, n) {
    const { c, a, b } = feasible(source, n, 6);
    return { problem: "lp", c, a: [...a, a[0].map((x) => 0 - x)], b: [...b, -b[0] - 1] };
  },
  unbounded(source, n) {
    const { c, a, b } = feasible(source, n, 6);
    const open = a.map((row) => row.with(0, 0 - Math.abs(row[0])));
    return { problem: "lp", c: c.with(0, -1), a: open, b };
  },
};

/** DADᴴ, for a diagonal D of powers of i: the roots are those of A, and the elements stay exact. */
function withPhases(source: Source, a: Dense): { a: Dense; ai: Dense } {
  const turns = a.map(() => source.integer(0, 3));
  const part = (factors: number[]): Dense =>
    a.map((row, i) => row.map((x, j) => x * factors[(turns[i] - turns[j] + 4) % 4] + 0));
  return { a: part([1, 0, -1, 0]), ai: part([0, 1, 0, -1]) };
}

/** The skew-symmetric matrix that has a's upper triangle. */
const skewOf = (a: Dense): Dense => a.map((row, i) => row.map((x, j) => Math.sign(j - i) * x + 0));

const hermitian: ProblemFamily[] = [
  ...posed(
    "hermitian-eig",
    plain((source, n) => source.symmetric(n)),
    (_, __, again) => ({ ai: skewOf(again()) }),
  ),
  ...posed("hermitian-eig", { real: symmetric.uniform, zero: symmetric.zero }, (_, a) => ({
    ai: zeros(a.length),
  })),
  ...posed("hermitian-eig", { imaginary: symmetric.zero }, (source, a) => ({
    ai: skewOf(source.symmetric(a.length)),
  })),
  ...posed(
    "hermitian-eig",
    some(
      symmetric,
      "phased",
      "zeros-and-ones",
      "singular",
      "repeated",
      "clustered",
      "wilkinson",
      "hadamard",
      "badly-scaled",
    ),
    withPhases,
  ),
];

const complex = ["uniform", "integers", "sparse", "graded", "zeros-and-ones", "permutation"];

export const problemFamilies: readonly ProblemFamily[] = [
  ...posed("eig", unsymmetric),
  ...posed("eig", some(general, "complex", ...complex), (_, __, again) => ({ ai: again() })),
  ...posed("eig", some(unsymmetric, "complex", "defective", "repeated"), (_, a) => ({ ai: a })),
  ...posed("symmetric-eig", symmetric),
  ...posed(
    "symmetric-eig",
    some(symmetric, "generalized", "uniform", "integers", "graded", "singular"),
    (source, a) => ({ b: source.positiveDefinite(a.length) }),
  ),
  ...posed("symmetric-eig", { "indefinite-b": symmetric.uniform }, (source, a) => ({
    b: definite.indefinite(source, a.length),
  })),
  ...hermitian,
  ...posed("svd", { ...rectangular, hilbert: shortHilbert, clustered: unsymmetric.clustered }),
  ...posed("solve", square, rightSides),
  ...posed("solve", some(general, "complex", ...complex, "zero"), (source, a, again) => {
    const { b } = rightSides(source, a);
    return { ai: again(), b, bi: source.matrix(b.length, width(b)) };
  }),
  ...posed("lstsq", rectangular, rightSides),
  ...posed("inverse", square),
  ...posed("cholesky", definite),
  ...posed("det", square),
  ...Object.entries(programs).map(([name, generate]) => ({
    problem: "lp" as const,
    name,
    generate,
  })),
];
