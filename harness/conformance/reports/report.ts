import { THRESHOLD } from "../oracles/residuals.js";
import type { CaseResult, Grade, Report, Status, SubjectResult } from "../types.js";
import { declinedOf } from "./declined.js";

export const statuses: readonly Status[] = [
  "identical",
  "conforming",
  "repaired",
  "inherited",
  "failed",
  "skipped",
];

export function grouped<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    if (!groups.has(keyOf(item))) groups.set(keyOf(item), []);
    groups.get(keyOf(item))?.push(item);
  }
  return groups;
}

function countsOf(results: readonly CaseResult[]): Record<Status, number> {
  const counts = Object.fromEntries(statuses.map((status) => [status, 0]));
  for (const { status } of results) counts[status]++;
  return counts as Record<Status, number>;
}

/** What a port does where the listing is defective neither raises nor lowers its grade. */
function gradeOf({ identical, conforming, repaired, failed }: Record<Status, number>): Grade {
  if (failed > 0) return "failing";
  if (identical > 0 && conforming === 0) return "bit-identical";
  return conforming + repaired > 0 ? "conforming" : "unchecked";
}

export function reportOf(
  cases: CaseResult[],
  baseline: ReadonlySet<string>,
  givenUp?: string,
): Report {
  const totals = countsOf(cases);
  const subjects = [...grouped(cases, ({ subject }) => subject)].map(
    ([subject, own]): SubjectResult => {
      const counts = countsOf(own);
      const ratio = own.reduce((most, { ratio = 0 }) => Math.max(most, ratio), 0);
      return { subject, grade: gradeOf(counts), counts, ratio, declined: declinedOf(own) };
    },
  );
  const reason = givenUp ?? (totals.skipped === cases.length ? "nothing was checked" : undefined);
  return {
    version: 1,
    passed: !reason && cases.every(({ status, known }) => status !== "failed" || known),
    reason,
    threshold: THRESHOLD,
    totals,
    subjects,
    cases,
    fixed: cases
      .filter(({ id, status }) => baseline.has(id) && status !== "failed" && status !== "skipped")
      .map(({ id }) => id),
  };
}
