/** Large problems, as a worker runs them. */
import { table, type Dense } from "../../harness/conformance/oracles/dense.js";
import type { Matrix } from "../../procedures/index.js";
import * as built from "./built.js";
import { timed } from "./clock.js";
import { inputOf, seeded, type Input } from "./jobs.js";
import { libraries, OURS } from "./libraries.js";

/** The matrices of order n that each driver needs: the caller's, and those that its procedures work in. */
export const matricesNeeded = { symmetricEig: 3, eig: 5, svd: 5, solve: 2 };

/** The number of diagonals on each side of the main one. */
const M = 5;

type Library = Awaited<ReturnType<typeof built.library>>;

/** Each makes its arrays from the rows of a band, and gives the calls that overwrite b with x. */
export const bandSolvers = {
  "`chobanddet`, `chobandsol`"(library: Library, band: Dense, x: Matrix): () => void {
    const { chobanddet, chobandsol, matrix, ref } = library;
    const a = matrix(band, { first: 0 });
    return () => {
      chobanddet(a.rows, M, a, a, ref(), ref());
      chobandsol(a.rows, M, 1, a, x, x);
    };
  },
  "`bandet1`, `bansol1`"(library: Library, band: Dense, x: Matrix): () => void {
    const { bandet1, bansol1, integerVector, macheps, matrix, ref } = library;
    const n = band.length;
    const [a, m, int] = [matrix(band, { first: 0 }), matrix(n, M), integerVector(n)];
    return () => {
      bandet1(n, M, M, 0, 0, macheps, a, ref(), ref(), m, int);
      bansol1(n, M, M, 0, 1, a, m, int, x);
    };
  },
  "`bandet2`, `bansol2`"(library: Library, band: Dense, x: Matrix): () => void {
    const { bandet2, bansol2, booleanMatrix, macheps, matrix, ref } = library;
    const n = band.length;
    const [a, m, int] = [matrix(band, { first: 0 }), matrix(n, M), booleanMatrix(n, M)];
    return () => {
      bandet2(n, M, M, 0, 0, macheps, a, ref(), ref(), ref(), m, int);
      bansol2(n, M, M, 0, 1, a, m, int, x);
    };
  },
};

export type LargeJob = keyof typeof matricesNeeded | keyof typeof bandSolvers;

export interface Measurement {
  seconds: number;
  /** How far the process had grown at its peak, the input included. */
  bytes?: number;
}

/** The matrix is positive definite, and b is made so that every element of x is 1. */
async function measureBand(job: keyof typeof bandSolvers, n: number): Promise<Measurement> {
  const library = await built.library();
  const above = seeded().matrix(n, M);
  const band = table(n, 2 * M + 1, (i, k) => {
    const j = i + k - M;
    if (j === i) return 2 * M + 1;
    return j < 0 || j >= n ? 0 : above[Math.min(i, j)][Math.abs(i - j) - 1];
  });
  const b = band.map((row) => [row.reduce((sum, x) => sum + x)]);
  let seconds = Infinity;
  for (let round = 0; round < 40; round++) {
    const x = library.matrix(b);
    seconds = Math.min(seconds, timed(bandSolvers[job](library, band, x)));
    if (!library.toArray(x).every(([xi]) => Math.abs(xi - 1) < 1e-12))
      throw new Error("wrong answer");
  }
  return { seconds };
}

/** Made with no copies, whose memory would be counted or else used again. */
function leanInput(n: number, symmetric: boolean): Input {
  const source = seeded();
  const a = Array.from({ length: n }, () => new Array<number>(n).fill(0.5));
  for (let i = 0; i < n; i++)
    for (let j = 0; j < n; j++) a[i][j] = symmetric && j < i ? a[j][i] : source.element();
  return { a, b: source.vector(n) };
}

/** A driver checks its own answer. It is warmed first, so that compiling is not counted. */
async function measureDense(job: keyof typeof matricesNeeded, n: number): Promise<Measurement> {
  const entry = (await libraries[OURS]())[job];
  const small = inputOf(job, 100);
  for (let round = 0; round < 30; round++) entry?.(small);
  const before = process.memoryUsage.rss();
  const input = leanInput(n, job === "symmetricEig");
  const seconds = timed(() => entry?.(input));
  return { seconds, bytes: process.resourceUsage().maxRSS * 1024 - before };
}

export function measure(job: LargeJob, n: number): Promise<Measurement> {
  return job in bandSolvers
    ? measureBand(job as keyof typeof bandSolvers, n)
    : measureDense(job as keyof typeof matricesNeeded, n);
}
