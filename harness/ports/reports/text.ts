/** The report for people. */
import { columns } from "../../cli/terminal.js";
import { stringify } from "../../protocol/values.js";
import { defects } from "../cases/procedures.js";
import type { CaseResult, Report } from "../types.js";
import { grouped, statuses } from "./report.js";

/** A port's text must not move the cursor, or turn the line round. */
export const escaped = (text: string): string =>
  text.replace(
    /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu,
    (c) => `\\u{${c.codePointAt(0)?.toString(16)}}`,
  );

const shortened = (text: string): string =>
  text.length > 240 ? `${text.slice(0, 240)} ...` : text;
const counted = (n: number): string => (n === 1 ? "1 case" : `${n} cases`);
const section = (lines: string[]): string[] => (lines.length > 0 ? ["", ...lines] : []);

/** What is known of one failure. */
export function failureLines({ id, detail, errata, request, stderr }: CaseResult): string[] {
  return [
    detail ? `${id}: ${detail}` : id,
    ...(errata ? [`the listing goes wrong here too: ${errata.join(" or ")}`] : []),
    shortened(stringify(request)),
    ...(stderr?.split(/\r?\n/).slice(-12) ?? []).map((line) => `stderr: ${shortened(line)}`),
  ];
}

function table({ subjects }: Report): string[] {
  const rows = subjects
    .filter(({ grade }) => grade !== "unchecked")
    .map(({ subject, grade, counts, ratio }) => [
      subject,
      grade,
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
  return [...groups].map(([text, own]) => `${text}: ${counted(own.length)}`);
}

/** Each kind of failure once, by its smallest input. */
function failures({ cases }: Report): string[] {
  const failed = cases.filter(({ status, known }) => status === "failed" && !known);
  const length = ({ request }: CaseResult): number => stringify(request).length;
  return [...grouped(failed, ({ subject, fault }) => `${subject}: ${fault}`)].flatMap(
    ([kind, own]) => {
      const [smallest] = own.toSorted((a, b) => length(a) - length(b));
      return [
        "",
        `FAILED ${kind} (${counted(own.length)})`,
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
    .map((status) => `${totals[status]} ${status}`);
  const lines = [
    ...[...grouped(notRun, ({ detail = "" }) => detail)].map(
      ([why, own]) => !reason && `${counted(own.length)} ${why}`,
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
    ...failures(report),
    ...section(closing(report)),
  ];
  return lines.map(escaped).join("\n").replace(/^\n/, "");
}
