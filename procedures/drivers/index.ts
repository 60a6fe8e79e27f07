/**
 * The book's recommended call sequences, on plain arrays, which are left as they are. Each driver
 * checks its answer. Bad input is an `InputError`, and a problem without an answer a `NoAnswer`.
 */
import type { Matrix } from "../algol/arrays.js";
import { edition } from "../editions/edition.js";
import * as settling from "./accurate/index.js";
import { accurately, isAccurate } from "./accurate/ladder.js";
import { inPowersOfTwo, valueOf } from "./determinant.js";
import { advising, determinant, factor, optimum } from "./doubts.js";
import { ArgumentError, isFlat, readRows, readSides } from "./input.js";
import { readComplex, readSquare, shapedLike } from "./input.js";
import { Job } from "./job.js";
import { readProgram } from "./constraints.js";
import { readSymmetric } from "./symmetry.js";
import type { CholeskyResult, DetResult, DriverOptions } from "./types.js";
import type { InverseResult, List, LpResult, LstsqResult, Real, Rows } from "./types.js";
import type { SolveResult } from "./types.js";

export { HandbookError, InputError, NoAnswer } from "../algol/errors.js";
export { eig, hermitianEig, svd, symmetricEig } from "./spectra.js";
export type * from "./types.js";

/** The solution is flat if the right-hand side is. */
export type Like<B, T> = B extends Rows ? (B extends List ? T[] : T[][]) : T[];

/** The most elements that a solution may have: as many as a matrix of order 5000. */
const MOST_UNKNOWNS = 25_000_000;

function like<B, T>(job: Job<T>, b: B, x: Matrix): Like<B, T> {
  const rows = job.rows(x);
  return (isFlat(b) ? rows.flat() : rows) as Like<B, T>;
}

/** Solves AX = B to working accuracy. `ai` and `bi` are the imaginary parts, if there are any. */
export function solve<B extends List | Rows, N extends boolean = false>(
  a: Rows,
  b: B,
  options: DriverOptions<N> & { ai?: Rows; bi?: List | Rows } = {},
): SolveResult<Like<B, Real<N>>> {
  if (isAccurate(options))
    return accurately(options, settling.solution(a, b, options.ai, options.bi), (o, given) =>
      solve(given(a), given(b), { ...o, ai: given(o.ai), bi: given(o.bi) }),
    );
  const job = new Job<Real<N>>(options, "ai", "bi");
  const { machine } = job;
  const left = readComplex(job.machine, a, options.ai);
  const n = left[0].rows;
  const right = [readSides(machine, "b", b, n)];
  if (options.bi !== undefined) {
    right.push(shapedLike(right[0], "bi", readSides(machine, "bi", options.bi, n)));
  }
  if (left.length !== right.length) {
    const real = left.length === 1 ? left : right;
    real.push(edition(machine).matrix(n, real[0].columns));
  }
  const found = advising(
    job,
    a,
    options.ai,
    job.attempt((on, trail) => on.solve(left, right, trail)),
  );
  const [x, xi] = found.x.map((part) => like(job, b, part));
  return { x, ...(xi && { xi }), ...job.report(found) };
}

/** Of the X that minimise ‖AX − B‖, that of least norm. A may have any shape and any rank. */
export function lstsq<B extends List | Rows, N extends boolean = false>(
  a: Rows,
  b: B,
  options: DriverOptions<N> = {},
): LstsqResult<Like<B, Real<N>>> {
  if (isAccurate(options))
    return accurately(options, settling.fit(a, b), (o, given) => lstsq(given(a), given(b), o));
  const job = new Job<Real<N>>(options);
  const left = readRows(job.machine, "a", a);
  const right = readSides(job.machine, "b", b, left.rows);
  if (left.columns * right.columns > MOST_UNKNOWNS) {
    const limit = `the solution may have at most ${MOST_UNKNOWNS} elements`;
    throw new ArgumentError("b", ` has too many columns: ${limit}`);
  }
  const found = job.run((on, trail) => on.lstsq(left, right, trail));
  return { x: like(job, b, found.x), rank: found.rank, ...job.report(found) };
}

/** The inverse of a real matrix, or with `ai` of a complex one. */
export function inverse<N extends boolean = false>(
  a: Rows,
  options: DriverOptions<N> & { ai?: Rows } = {},
): InverseResult<Real<N>> {
  if (isAccurate(options))
    return accurately(options, settling.solution(a, undefined, options.ai), (o, given) =>
      inverse(given(a), { ...o, ai: given(o.ai) }),
    );
  const job = new Job<Real<N>>(options, "ai");
  const left = readComplex(job.machine, a, options.ai);
  const found = advising(
    job,
    a,
    options.ai,
    job.attempt((on, trail) => on.inverse(left, trail)),
  );
  const [x, xi] = found.x.map((part) => job.rows(part));
  return { x, ...(xi && { xi }), ...job.report(found) };
}

/** The determinant, however large or small. It is 0 only if A is exactly singular. */
export function det<N extends boolean = false>(
  a: Rows,
  options: DriverOptions<N> = {},
): DetResult<Real<N>> {
  if (isAccurate(options))
    return accurately(options, settling.determinant(a), (o, given) => det(given(a), o));
  const job = new Job<Real<N>>(options);
  const found = determinant(job, a, readSquare(job.machine, "a", a));
  const { mantissa, exponent } = inPowersOfTwo(job.machine, found.fraction, found.power);
  const value = valueOf(job.machine, found.fraction, found.power);
  const { residual, ...report } = job.report(found);
  return {
    mantissa: job.real(mantissa),
    exponent,
    ...(value !== undefined && job.canGive(value) && { value: job.real(value) }),
    ...report,
    ...(found.measured && { residual }),
  };
}

/** The Cholesky factor of a symmetric positive definite matrix. */
export function cholesky<N extends boolean = false>(
  a: Rows,
  options: DriverOptions<N> = {},
): CholeskyResult<Real<N>> {
  if (isAccurate(options))
    return accurately(options, settling.factor(a), (o, given) => cholesky(given(a), o));
  const job = new Job<Real<N>>(options);
  const found = factor(job, a, readSymmetric(job.machine, "a", a));
  return { l: job.rows(found.l), ...job.report(found) };
}

/** Minimises c·x subject to ax ≤ b, aeq x = beq, and x[j] ≥ 0 unless free[j]. */
export function lp<N extends boolean = false>(
  c: List,
  a: Rows = [],
  b: List = [],
  options: DriverOptions<N> & { aeq?: Rows; beq?: List; free?: readonly boolean[] } = {},
): LpResult<Real<N>> {
  if (isAccurate(options)) return accurately(options, settling.optimum(c), (o) => lp(c, a, b, o));
  const job = new Job<Real<N>>(options, "aeq", "beq", "free");
  const program = readProgram(job.machine, { ...options, c, a, b });
  const found = optimum(job, program);
  const { status, x, objective } = found;
  const point = x && { x: job.lists([x])[0], objective: job.scalar(objective) };
  return { status, ...point, ...job.report(found) } as LpResult<Real<N>>;
}
