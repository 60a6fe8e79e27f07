import { count } from "../../../procedures/algol/plural.js";
import { columns } from "../../text/columns.js";
import type { SubjectResult } from "../types.js";

/** Where a procedure's slip is likely to be, for the report. */
export function locationLines({ subject, location }: SubjectResult): string[] {
  if (!location) return [];
  const { failing, passing, statements, reason } = location;
  if (reason) return [`WHERE ${subject}: the cases cannot tell: ${reason}`];
  const rows = statements.map((one) => [
    one.procedure === subject ? String(one.line) : `${one.procedure} ${one.line}`,
    `${one.failing} of ${failing}`,
    `${one.passing} of ${passing}`,
    one.source,
  ]);
  return [
    `WHERE ${subject}: the cases point to ${count(rows.length, "statement")}, the likeliest first`,
    ...[
      ...columns([["line", "failing cases", "passing cases", "statement"], ...rows]),
      `The lines are those of handbook show ${subject} --source. handbook trace prints their values.`,
    ].map((line) => `  ${line}`),
  ];
}
