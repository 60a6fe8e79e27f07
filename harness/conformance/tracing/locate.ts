/** Finds the statements of a listing that a port's failing cases run and its passing ones do not. */
import { grouped } from "../reports/report.js";
import type { Location, Statement, Suspect } from "../types.js";
import { likeness } from "./likeness.js";
import type { Observation } from "./observations.js";
import { pathOf } from "./path.js";

const MOST_NAMED = 10;

// A statement's weight is ochiai↑SHARPNESS × exp(LIKENESS × likeness). These four numbers were
// fitted to a sample of mutants; docs/mutation.md measures them on another.
const [SHARPNESS, LIKENESS] = [16, 4];
/** The share of the greatest weight that each statement named must have. */
const LEAST_EACH = 0.01;
/** The share of all the weight that they must have together. */
const LEAST_TOGETHER = 0.3;

interface Candidate {
  statement: Statement;
  suspect: Suspect;
  weight: number;
}

const byWeight = (a: Candidate, b: Candidate): number =>
  b.weight - a.weight || a.statement.line - b.statement.line;

const total = (some: Candidate[]): number => some.reduce((sum, { weight }) => sum + weight, 0);

/** The statements that some failing case runs, by Ochiai's coefficient f / √(F (f + p)). */
function byCases(failing: Observation[], passing: Observation[]): Candidate[] {
  const running = (cases: Observation[], statement: Statement): number =>
    cases.filter(({ test }) => pathOf(test)?.statements.has(statement)).length;
  const run = new Set(failing.flatMap(({ test }) => [...(pathOf(test)?.statements ?? [])]));
  return [...run]
    .map((statement) => {
      const [f, p] = [running(failing, statement), running(passing, statement)];
      const weight = (f / Math.sqrt(failing.length * (f + p))) ** SHARPNESS;
      return { statement, suspect: { ...statement, failing: f, passing: p }, weight };
    })
    .sort(byWeight);
}

/** Weighs by the wrong results too. That takes runs, so those out of reach are left as they are. */
function byResults(candidates: Candidate[], like: (statement: Statement) => number): Candidate[] {
  const least = LEAST_EACH * Math.exp(-LIKENESS) * candidates[0].weight;
  return candidates
    .map((one) =>
      one.weight < least
        ? one
        : { ...one, weight: one.weight * Math.exp(LIKENESS * like(one.statement)) },
    )
    .sort(byWeight);
}

/** The heaviest, if they stand out. A tie is never split, and some statement is always left out. */
function outstanding(ranked: Candidate[]): Candidate[] {
  const isEnd = (size: number): boolean =>
    ranked[size - 1].weight > 1.0001 * ranked[size].weight &&
    ranked[size - 1].weight >= LEAST_EACH * ranked[0].weight;
  let size = Math.min(MOST_NAMED, ranked.length - 1);
  while (size > 0 && !isEnd(size)) size--;
  const named = ranked.slice(0, size);
  return total(named) >= LEAST_TOGETHER * total(ranked) ? named : [];
}

/** Why none stands out. The lines of a tie are still worth knowing. */
function obstacle(candidates: Candidate[], passing: number): string {
  const tie = candidates.filter(({ weight }) => weight === candidates[0].weight);
  if (tie[0].suspect.passing === passing) return "the passing cases run the same statements";
  if (tie.length <= MOST_NAMED) return "no statement stands out";
  const stretches = [...grouped(tie, ({ statement }) => statement.procedure)].map(([id, own]) => {
    const [first, last] = [own[0], own[own.length - 1]].map(({ statement }) => statement.line);
    return `${first === last ? `line ${first}` : `lines ${first} to ${last}`} of ${id}`;
  });
  return `${tie.length} statements tie, within ${stretches.join(" and ")}`;
}

/** `observations` are of one procedure. If `exact`, a result is wrong if any bit of it is. */
export function locate(observations: readonly Observation[], exact = false): Location {
  // Unless some cases fail and some pass, nothing need be run.
  const usable =
    new Set(observations.map(({ failed }) => failed)).size === 2
      ? observations.filter(({ test }) => pathOf(test))
      : observations;
  const failing = usable.filter(({ failed }) => failed);
  const passing = usable.filter(({ failed }) => !failed);
  const counts = { failing: failing.length, passing: passing.length };
  const untold = (reason: string): Location => ({ ...counts, statements: [], reason });
  if (failing.length === 0) return untold("the listing itself goes wrong on those that fail");
  if (passing.length === 0) return untold("no case passes");

  const candidates = byCases(failing, passing);
  if (candidates.length === 0) return untold("the failing cases run no statement");
  const named = outstanding(byResults(candidates, likeness(failing, passing, exact)));
  if (named.length === 0) return untold(obstacle(candidates, passing.length));
  return { ...counts, statements: named.map(({ suspect }) => suspect) };
}
