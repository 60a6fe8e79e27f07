/** What a run keeps for locating slips. The instrumented listings are loaded only after a failure. */
import type { Case } from "../cases/case.js";
import { isProblem } from "../cases/subjects.js";
import type { Answer } from "../problems/problem.js";
import type { Outcome } from "../running/port.js";
import type { CaseResult, Report } from "../types.js";

export interface Observation {
  test: Case;
  failed: boolean;
  /** Absent if the port broke down. */
  reply?: Answer;
}

/** Nothing, unless the case shows whether the port follows a listing that is sound there. */
export function observed(
  test: Case,
  outcome: Outcome,
  { status, declined, known, errata }: Omit<CaseResult, "id" | "subject">,
): Observation[] {
  const isOfListing = "procedure" in test.request && test.request.options === undefined;
  if (!isOfListing || declined || known || errata?.length) return [];
  if (!["failed", "identical", "conforming"].includes(status)) return [];
  const reply = "reply" in outcome ? outcome.reply : undefined;
  return [{ test, failed: status === "failed", reply }];
}

/** Gives each procedure with a new failure its `location`. If `exact`, every bit was to be right. */
export async function addLocations(
  report: Report,
  all: readonly Observation[],
  exact = false,
): Promise<void> {
  const failing = new Set(
    report.cases
      .filter(({ status, known, declined }) => status === "failed" && !known && !declined)
      .map(({ subject }) => subject),
  );
  for (const result of report.subjects) {
    if (!failing.has(result.subject) || isProblem(result.subject)) continue;
    const own = all.filter(({ test }) => test.subject === result.subject);
    result.location = (await import("./locate.js")).locate(own, exact);
  }
}
