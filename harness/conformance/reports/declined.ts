/** What a port declined, so that one that answers little does not pass for one that answers all. */
import { count } from "../../../procedures/algol/plural.js";
import type { CaseResult, Declined, Report, Request, SubjectResult } from "../types.js";

/** The order of a request's matrix, or its larger side. */
export function orderOf({ a, args }: Request): number | undefined {
  if (Array.isArray(a)) return Math.max(a.length, (a[0] as unknown[] | undefined)?.length ?? 0);
  const n = (args as Request | undefined)?.n;
  return typeof n === "number" ? Math.abs(n) : undefined;
}

/** "graded" in "eig/graded/n=5/seed=1". */
const familyOf = ({ id, subject }: CaseResult): string =>
  id.slice(subject.length + 1).split("/")[0];

/** Of one subject's cases. */
export function declinedOf(results: readonly CaseResult[]): Declined | undefined {
  const declined = results.filter(({ declined }) => declined);
  if (declined.length === 0) return undefined;
  const answered = results.filter(
    ({ declined, detail }) => !declined && !detail?.startsWith("not run"),
  );
  const largest = (some: CaseResult[]): number =>
    some.reduce((most, { order = 0 }) => Math.max(most, order), 0);
  const reach = largest(answered);
  const met = new Set(answered.map(familyOf));
  const reasons = declined.map(({ detail = "" }) => detail.replace(/^unsupported(: )?/, ""));
  return {
    cases: declined.length,
    above: reach > 0 && largest(declined) > reach ? reach : undefined,
    families: [...new Set(declined.map(familyOf))].filter((name) => name && !met.has(name)),
    reasons: [...new Set(reasons)].filter(Boolean).slice(0, 5),
  };
}

const some = (names: readonly string[], most: number): string =>
  names.slice(0, most).join(", ") + (names.length > most ? ` and ${names.length - most} more` : "");

const total = ({ counts }: SubjectResult): number =>
  Object.values(counts).reduce((sum, k) => sum + k);

export const isWhollyDeclined = (subject: SubjectResult): boolean =>
  subject.declined?.cases === total(subject);

export function declinedLines({ subjects, cases }: Report): string[] {
  const whole = subjects.filter(isWhollyDeclined).map(({ subject }) => subject);
  const inPart = subjects.flatMap((own) => {
    const { subject, declined } = own;
    if (!declined || isWhollyDeclined(own)) return [];
    const { above, families, reasons } = declined;
    const example = cases.find((result) => result.declined && result.subject === subject);
    const what = [
      above !== undefined && `all above order ${above}`,
      families.length > 0 &&
        `all of the ${families.length > 1 ? "families" : "family"} ${some(families, 6)}`,
      ...reasons.map((reason) => `"${reason}"`),
    ].filter(Boolean);
    const told = what.length > 0 ? what.join("; ") : `such as ${example?.id}`;
    return [`${subject} declines ${declined.cases} of ${count(total(own), "case")}: ${told}`];
  });
  return [...inPart, ...(whole.length > 0 ? [`Declined altogether: ${some(whole, 10)}`] : [])];
}
