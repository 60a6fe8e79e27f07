/** The jobs that the libraries race at: their seeded inputs, targets, and the check of an answer. */
import {
  asColumn,
  columnOf,
  norm,
  table,
  transpose,
  unit,
} from "../../harness/conformance/oracles/dense.js";
import type { Dense } from "../../harness/conformance/oracles/dense.js";
import {
  orthogonalityRatio,
  productRatio,
  ratio,
} from "../../harness/conformance/oracles/residuals.js";
import { unpaired } from "../../harness/conformance/oracles/complex.js";
import { Source } from "../../harness/conformance/generators/random.js";
import { ieee } from "../../procedures/machines/ieee.js";
import { kdf9 } from "../../procedures/machines/kdf9.js";

export interface Input {
  a: Dense;
  b: number[];
}

export interface Answers {
  symmetricEig: { values: number[]; vectors: Dense };
  eig: { re: number[]; im: number[]; vectors: { re: Dense; im: Dense } };
  svd: { s: number[]; u: Dense; v: Dense };
  choldet1: { l: Dense };
  solve: { x: number[] };
  inverse: { x: Dense };
  kdf9: Answers["symmetricEig"];
}

export type JobName = keyof Answers;

/** Does a job, and gives the means to put its answer in the common form, which is not timed. */
export type Entries = { [Name in JobName]?: (input: Input) => () => Answers[Name] };

interface Job<Answer> {
  title: string;
  matrix: "symmetric" | "matrix" | "positiveDefinite";
  /** By order: the most that this package may take, over the time of the peer. */
  targets: Record<number, number>;
  /** The peer to compare with, if not the fastest. */
  against?: string;
  /** Errors in units of what rounding explains. */
  check(input: Input, answer: Answer): number[];
}

const eps = ieee.epsilon;
const timesDiagonal = (v: Dense, d: number[]): Dense => v.map((row) => row.map((x, j) => x * d[j]));

const checkSymmetric =
  (eps: number): Job<Answers["symmetricEig"]>["check"] =>
  ({ a }, { values, vectors }) => [
    productRatio(a, vectors, timesDiagonal(vectors, values), eps),
    orthogonalityRatio(vectors, eps),
  ];

const checkEig: Job<Answers["eig"]>["check"] = ({ a }, { re, im, vectors }) => {
  const n = a.length;
  const lengths = re.map((_, j) => norm([columnOf(vectors.re, j), columnOf(vectors.im, j)]));
  const [x, y] = [vectors.re, vectors.im].map((v) => table(n, n, (i, j) => v[i][j] / lengths[j]));
  const sideBySide = (pair: (i: number, j: number) => number[]): Dense =>
    table(n, n, pair).map((row) => row.flat());
  const v = sideBySide((i, j) => [x[i][j], y[i][j]]);
  const vw = sideBySide((i, j) => [
    x[i][j] * re[j] - y[i][j] * im[j],
    x[i][j] * im[j] + y[i][j] * re[j],
  ]);
  const beyondTrace = re.reduce((sum, root, i) => sum + root - a[i][i], 0);
  return [productRatio(a, v, vw, eps), ratio(beyondTrace, n * eps * norm(a))];
};

export const jobs: { [Name in JobName]: Job<Answers[Name]> } = {
  symmetricEig: {
    title: "`symmetricEig`",
    matrix: "symmetric",
    targets: { 30: 1, 300: 0.5 },
    check: checkSymmetric(eps),
  },
  eig: { title: "`eig`", matrix: "matrix", targets: { 30: 1, 300: 0.5 }, check: checkEig },
  svd: {
    title: "`svd`",
    matrix: "matrix",
    targets: { 30: 1, 300: 0.5 },
    check: ({ a }, { s, u, v }) => [
      productRatio(a, v, timesDiagonal(u, s), eps),
      ...[u, v].map((q) => orthogonalityRatio(q, eps)),
    ],
  },
  choldet1: {
    title: "`choldet1`",
    matrix: "positiveDefinite",
    targets: { 300: 1 },
    against: "ml-matrix",
    check: ({ a }, { l }) => [productRatio(l, transpose(l), a, eps)],
  },
  solve: {
    title: "`solve`, refined",
    matrix: "matrix",
    targets: { 300: 5 },
    against: "ml-matrix",
    check: ({ a, b }, { x }) => [productRatio(a, asColumn(x), asColumn(b), eps)],
  },
  inverse: {
    title: "`inverse`",
    matrix: "matrix",
    targets: { 300: 3 },
    against: "ml-matrix",
    check: ({ a }, { x }) => [productRatio(a, x, unit(a.length), eps)],
  },
  kdf9: {
    title: "`symmetricEig` on `kdf9`",
    matrix: "symmetric",
    targets: { 300: 6 },
    against: "ml-matrix",
    check: checkSymmetric(kdf9.epsilon),
  },
};

export const seeded = (): Source => new Source(1971, "uniform", ieee);

export function inputOf(job: JobName, n: number): Input {
  const source = seeded();
  return { a: source[jobs[job].matrix](n), b: source.vector(n) };
}

/** The vectors of `eig`, from real columns in which a conjugate pair shares two. */
export function unpacked(v: Dense, im: number[]): Answers["eig"]["vectors"] {
  const parts = unpaired(v, im);
  return { re: parts.slice(0, v.length), im: parts.slice(v.length) };
}
