/** The report for people. */
import { escaped } from "../../text/escape.js";
import { count } from "../../../procedures/algol/plural.js";
import { columns } from "../../text/columns.js";
import { stringify } from "../../protocol/values.js";
import { defects } from "../cases/procedures.js";
import { evidenceLines } from "../judging/evidence.js";
import { locationLines } from "../tracing/text.js";
import type { CaseResult, Report } from "../types.js";
import { comparisonLines } from "./comparison.js";
import { declinedLines, isWhollyDeclined } from "./declined.js";
import { grouped, statuses } from "./report.js";

const shortened = (text: string): string =>
  text.length > 240 ? `${text.slice(0, 240)} ...` : text;
const section = (lines: string[]): string[] => (lines.length > 0 ? ["", ...lines] : []);

/** What is known of one failure. */
export function failureLines(result: CaseResult): string[] {
  const { id, detail, errata, request, stderr } = result;
  return [
    detail ? `${id}: ${detail}` : id,
    ...evidenceLines(result),
    ...(errata ? [`the listing goes wrong here too: ${errata.join(" or ")}`] : []),
    shortened(stringify(request)),
    ...(stderr?.split(/\r?\n/).slice(-12) ?? []).map((line) => `stderr: ${shortened(line)}`),
  ];
}

function table({ subjects }: Report): string[] {
  const rows = subjects
    .filter((subject) => subject.grade !== "unchecked" && !isWhollyDeclined(subject))
    .map(({ subject, grade, counts, ratio, declined }) => [
      subject,
      declined && grade !== "failing" ? `${grade} in part` : grade,
      ...[
        counts.identical + counts.conforming + counts.repaired,
        counts.inherited,
        counts.failed,
        counts.skipped,
      ].map(String),
      ratio.toFixed(1),
    ]);
  const heading = [
    "",
    "grade",
    "passed",
    "inherited",
    "failed",
    "skipped",
    "largest passing ratio",
  ];
  return rows.length > 0 ? columns([heading, ...rows]) : [];
}

function errata({ cases }: Report): string[] {
  const inherited = cases.filter(({ status }) => status === "inherited");
  const groups = grouped(inherited, ({ subject, errata = [], limit }) => {
    const title = defects.find(({ id }) => id === errata[0])?.title;
    const named = errata.length === 1 ? `${errata[0]} (${title})` : `one of ${errata.join(", ")}`;
    return `${subject} ${limit ? "meets the limit" : "inherits"} ${named}`;
  });
  return [...groups].map(([text, own]) => `${text}: ${count(own.length, "case")}`);
}

/** Each kind of failure once, by its smallest input. */
function failures({ cases }: Report): string[] {
  const failed = cases.filter(
    ({ status, known, declined }) => status === "failed" && !known && !declined,
  );
  const length = ({ request }: CaseResult): number => stringify(request).length;
  return [...grouped(failed, ({ subject, fault }) => `${subject}: ${fault}`)].flatMap(
    ([kind, own]) => {
      const [smallest] = own.toSorted((a, b) => length(a) - length(b));
      return [
        "",
        `FAILED ${kind} (${count(own.length, "case")})`,
        ...failureLines(smallest).map((line) => `  ${line}`),
      ];
    },
  );
}

function closing({ passed, reason, totals, subjects, cases, fixed }: Report): string[] {
  const unchecked = subjects.filter(({ grade }) => grade === "unchecked").length;
  const known = cases.filter(({ known }) => known).length;
  const notRun = cases.filter(
    ({ detail, status }) => status === "skipped" && detail?.startsWith("not run"),
  );
  const counts = statuses
    .filter((status) => totals[status] > 0)
    .map((status) => {
      const declined = cases.filter((c) => c.declined && c.status === status).length;
      return `${totals[status]} ${status}${declined > 0 ? ` (${declined} declined)` : ""}`;
    });
  const lines = [
    ...[...grouped(notRun, ({ detail = "" }) => detail)].map(
      ([why, own]) => !reason && `${count(own.length, "case")} ${why}`,
    ),
    unchecked > 0 && `Not checked: ${unchecked} of the ${subjects.length} problems and procedures`,
    known > 0 && `Known failures, in the baseline: ${known}`,
    fixed.length > 0 && `Fixed since the baseline: ${shortened(fixed.join(", "))}`,
    `${passed ? "Passed" : "Failed"}: ${[reason, counts.join(", ")].filter(Boolean).join(". ")}`,
  ];
  return lines.filter((line) => line !== false);
}

/** The report as `handbook check` prints it. */
export function formatReport(report: Report): string {
  const lines = [
    ...table(report),
    ...section(errata(report)),
    ...section(declinedLines(report)),
    ...failures(report),
    ...report.subjects.flatMap((subject) => section(locationLines(subject))),
    ...section(report.comparison ? comparisonLines(report.comparison) : []),
    ...section(closing(report)),
  ];
  return lines.map(escaped).join("\n").replace(/^\n/, "");
}
