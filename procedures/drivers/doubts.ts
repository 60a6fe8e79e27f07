/**
 * Whether a matrix is singular or definite, and which vertex of a program is best, are questions
 * that rounding errors may leave open. They are then settled in longer arithmetic.
 */
import { toArray, type Matrix } from "../algol/arrays.js";
import { NoAnswer } from "../algol/errors.js";
import { edition } from "../editions/edition.js";
import { ieee, type Machine } from "../machines/index.js";
import type { Job, Routes } from "./job.js";
import { lifted, rounded, roundedMatrix } from "./longer.js";
import { exactRank } from "./modular.js";
import type { Program } from "./routes/simplex.js";
import type { Doubt, Rows } from "./types.js";

type Found<Route extends "det" | "cholesky" | "linearProgram"> = ReturnType<Routes[Route]> & Doubt;

/** A doubt about digits alone is not worth more multiplications than this in longer arithmetic. */
const AFFORDABLE = 10_000_000;

const DOUBTFUL = "too few digits are sure";

/** The job on each longer machine that can hold the data. */
function* climbing(
  job: Job<unknown>,
  data: readonly Matrix[],
): Generator<[Job<unknown>, Matrix[]]> {
  for (const longer of job.longer()) {
    const copies = lifted(data, job.machine, longer.machine);
    if (copies) yield [longer, copies];
  }
}

/** Either as it was written, or once rounded to the machine. */
function isSingular(machine: Machine, given: Rows, a: Matrix): boolean {
  if (exactRank(given) < a.rows) return true;
  const stored = toArray(a).map((row) =>
    row.map((x) => (machine.fitsDouble ? x : machine.exact(x))),
  );
  const same = machine === ieee && stored.every((row, i) => row.every((x, j) => x === given[i][j]));
  return !same && exactRank(stored) < a.rows;
}

/** Lets the refusal of a matrix that is only nearly singular say what would solve it. */
export function advising<T>(
  job: Job<unknown>,
  a: Rows,
  ai: Rows | undefined,
  found: T | NoAnswer,
): T {
  if (!(found instanceof NoAnswer)) return found;
  if (found.reason !== "singular" || job.longer().length === 0) throw found;
  if (exactRank(a, ai) < a.length) throw found;
  const advice = "but not exactly so: --accurate (accurate: true) gives the answer";
  throw new NoAnswer("singular", `${found.message}, ${advice}`);
}

/** fraction × radix↑power of a longer machine, whose radix is 2 or the job's own, on the job's. */
function shortened(found: Found<"det">, from: Machine, to: Machine): Partial<Found<"det">> {
  const digit = from.radix === to.radix ? 1 : Math.log2(to.radix);
  const power = Math.ceil(found.power / digit);
  const fraction = rounded(from.scale(found.fraction, found.power - power * digit), from, to);
  return { fraction: fraction as number, power };
}

export function determinant(job: Job<unknown>, given: Rows, a: Matrix): Found<"det"> {
  const { machine } = job;
  const [half, work] = [Math.sqrt(machine.epsilon), a.rows ** 3 / 3];
  const own = job.run((on, trail) => on.det(a, trail));
  const change = machine.toNumber(own.change);
  if (change <= half || job.longer().length === 0) return own;
  if (change === 1 && isSingular(machine, given, a)) return own;

  let best = change < 1 ? own : undefined;
  for (const [longer, [copy]] of best && work > AFFORDABLE ? [] : climbing(job, [a])) {
    const found = longer.attempt((on, trail) => on.det(copy, trail));
    if (found instanceof NoAnswer) continue;
    const left = longer.machine.toNumber(found.change);
    if (left > half) continue;
    best = {
      ...found,
      ...shortened(found, longer.machine, machine),
      ...job.adopting(longer, found, DOUBTFUL),
    };
    if (left <= machine.epsilon || work > AFFORDABLE / 100) break;
  }
  if (best) return { ...best, nearlySingular: true };
  const why = "so nearly that no longer arithmetic gives its determinant";
  throw new NoAnswer("singular", `the matrix is not singular, but ${why}`);
}

export function factor(job: Job<unknown>, given: Rows, a: Matrix): Found<"cholesky"> {
  const { machine } = job;
  const first = job.attempt((on, trail) => on.cholesky(a, trail));
  if (!(first instanceof NoAnswer)) return first;
  if (job.longer().length === 0 || !job.run((on) => on.isNearlyDefinite(a))) throw first;
  // The procedures read the upper triangle, and the lower may differ from it in the last digit.
  const upper = edition(machine).copy(a);
  for (let i = 1; i <= a.rows; i++) for (let j = 1; j < i; j++) upper[i][j] = a[j][i];
  if (isSingular(machine, given, upper)) throw first;

  for (const [longer, [copy]] of climbing(job, [upper])) {
    const found = longer.attempt((on, trail) => on.cholesky(copy, trail));
    if (found instanceof NoAnswer) {
      if (longer.run((on) => on.isNearlyDefinite(copy))) continue;
      throw new NoAnswer("not-positive-definite", "the matrix is not positive definite, though nearly so"); // prettier-ignore
    }
    const l = roundedMatrix(found.l, longer.machine, machine);
    for (let i = 1; i <= l.rows; i++) if (machine.compare(l[i][i], machine.zero) === 0) throw first;
    const residual = job.run((on) => on.factorResidual(a, l));
    return { ...job.adopting(longer, found, first.message), l, residual, nearlySingular: true };
  }
  throw first;
}

/** A certificate that is refined to the end misses by no more than so many ε. */
const TIGHT = 4;

/** Whether the certificate is tight, and the minimum keeps half its digits. */
function isFirm({ epsilon, toNumber }: Machine, found: Found<"linearProgram">): boolean {
  const [residual, firmness] = [found.residual, found.firmness].map((x) => (x === undefined ? 1 : toNumber(x))); // prettier-ignore
  return residual === 0 || (residual <= TIGHT * epsilon && firmness >= Math.sqrt(epsilon));
}

/**
 * Whether the longer run has found only what the rounding of the data made: equations that were
 * dependent, and are now inconsistent or bind. Its optimum would then hang on their last digits.
 */
function isArtefact(
  own: Found<"linearProgram">,
  machine: Machine,
  found: Found<"linearProgram">,
  longer: Machine,
  order: number,
): boolean {
  const { epsilon, toNumber } = machine;
  if (own.firmness === undefined || toNumber(own.residual) > 20 * order * epsilon) return false;
  if (found.firmness === undefined) return true;
  if (toNumber(own.objective) === 0) return false;
  return (
    toNumber(own.firmness) >= Math.sqrt(epsilon) &&
    longer.toNumber(found.firmness) < epsilon ** 0.75
  );
}

export function optimum(job: Job<unknown>, program: Program): Found<"linearProgram"> {
  const { machine } = job;
  const { rows: m, columns: n } = program.a;
  const first = job.attempt((on, trail) => on.linearProgram(program, trail));
  const own = first instanceof NoAnswer ? undefined : first;
  if (own && (isFirm(machine, own) || m * n * Math.min(m, n) > AFFORDABLE / 10)) return own;
  if (first instanceof NoAnswer && first.reason === "out-of-range") throw first;

  const rowsOf = (v: Program["b"]): Matrix => edition(machine).matrix([toArray(v)]);
  for (const [longer, [a, b, c]] of climbing(job, [
    program.a,
    rowsOf(program.b),
    rowsOf(program.c),
  ])) {
    const found = longer.attempt((on, trail) =>
      on.linearProgram({ ...program, a, b: b[1], c: c[1] }, trail),
    );
    if (found instanceof NoAnswer) continue;
    if (own && isArtefact(own, machine, found, longer.machine, m + n)) return own;
    const back = (x: unknown): number => rounded(x, longer.machine, machine) as number;
    const reason = own ? DOUBTFUL : "no certificate bears out a verdict";
    return {
      status: found.status,
      ...job.adopting(longer, found, reason),
      ...(found.x && { x: edition(machine).matrix([toArray(found.x).map(back)])[1], objective: back(found.objective) }), // prettier-ignore
    };
  }
  if (own) return own;
  throw first;
}
