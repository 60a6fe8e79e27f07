/** A run beside a recording, for people. The JSON report has every case. */
import { count } from "../../../procedures/algol/plural.js";
import { columns } from "../../text/columns.js";
import type { Comparison } from "../types.js";
import { grouped } from "./report.js";

const MOST_SHOWN = 10;

function listed(title: string, rows: string[][]): string[] {
  if (rows.length === 0) return [];
  const more = rows.length > MOST_SHOWN ? [`and ${rows.length - MOST_SHOWN} more`] : [];
  return [title, ...[...columns(rows.slice(0, MOST_SHOWN)), ...more].map((line) => `  ${line}`)];
}

export function comparisonLines({ same, changed, unrecorded, notRun }: Comparison): string[] {
  const totals = [
    `${count(changed.length, "reply", "replies")} changed`,
    `${same} the same in every bit`,
    unrecorded > 0 && `${count(unrecorded, "case")} not in it`,
    notRun > 0 && `${notRun} of its cases not run`,
  ];
  const bySubject = [...grouped(changed, ({ subject }) => subject)].flatMap(([subject, own]) =>
    listed(
      `${subject} changed in ${count(own.length, "case")}`,
      own.map(({ id, first, differences }) => [
        id,
        differences > 1 ? `${first} (the first of ${differences})` : first,
      ]),
    ),
  );
  const verdicts = changed
    .filter(({ before, after }) => before !== after)
    .sort((p, q) => Number(q.after === "failed") - Number(p.after === "failed"))
    .map(({ id, before, after }) => [id, `${before} → ${after}`]);
  const grown = changed
    .flatMap(({ id, grown }) => grown.map((ratio) => ({ id, ...ratio })))
    .sort((p, q) => q.after - q.before - (p.after - p.before))
    .map(({ id, name, before, after }) => [
      id,
      name,
      `${before.toPrecision(3)} → ${after.toPrecision(3)}`,
    ]);
  return [
    `Compared with the recording: ${totals.filter(Boolean).join(", ")}`,
    ...bySubject,
    ...listed("Verdicts that changed", verdicts),
    ...listed("Ratios that grew, the most first", grown),
  ];
}
