import type { BookExample } from "../../book/contributions.js";
import type { ExampleResult, ListingResult, ValueResult } from "../../tables/results.js";
import { bracketed, firstWrongDigit } from "../../text/digits.js";
import { columns, wrapped } from "../../text/columns.js";
import { styled } from "../terminal.js";

const marked = (figure: string, right?: string): string =>
  bracketed(figure, figure && right ? firstWrongDigit(figure, right) : undefined);

function remarksOn(values: readonly ValueResult[]): string[] {
  const repairs = values
    .filter((v) => v.scanned)
    .map(
      (v) =>
        `${v.name} is scanned as ${v.scanned}. ${v.evidence}${v.runOnly ? " The run is the only evidence." : ""}`,
    );
  const reasons = [...new Set(values.map(({ reason }) => reason))].filter(Boolean).map((reason) => {
    const own = values.filter((value) => value.reason === reason);
    const names = own.length <= 6 ? own.map((v) => v.name) : [...new Set(own.map((v) => v.series))];
    return `${names.join(", ")} (${own[0].status}): ${reason}`;
  });
  return [...repairs, ...reasons];
}

function listingRemark({
  series,
  difference,
  status,
  reason,
  checked,
  values,
}: ListingResult): string {
  const gives = `The listing gives ${series} ${difference === 0 ? "exactly" : `within ${difference}`}`;
  if (status === "failed") return `${gives}, and fails: ${reason}.`;
  if (status === "omitted") return `${gives}, which checks no digit of it.`;
  return checked < values
    ? `${gives}, which checks ${checked} of its ${values} values.`
    : `${gives}.`;
}

/** Printed, recomputed and true values side by side, with all that the data says of them. */
export function exampleLines(example: BookExample, result: ExampleResult): string[] {
  const table = columns([
    ["", " printed", ` on ${result.machine}`, " true", ""],
    ...result.values.map((v) => [
      v.name,
      marked(v.printed, v.true),
      marked(v.computed, v.true ?? v.printed),
      marked(v.true ?? ""),
      v.status,
    ]),
  ]);
  const titles = example.series
    .filter(({ title }) => title)
    .map(({ name, title }) => `${name}: ${title}`);
  const remarks = [
    "[ ] marks the first wrong digit. The true values are computed, and confirmed without the procedures.",
    ...(titles.length > 0 ? [`${titles.join("; ")}.`] : []),
    ...(example.remarks ?? []),
    ...(example.asRun ? [`As run: ${example.asRun}`] : []),
    ...(result.listing ?? []).map(listingRemark),
    ...remarksOn(result.values),
    ...result.omitted.map(({ what, count, reason }) => `Omitted: ${what} (${count}). ${reason}`),
  ];
  return [
    styled("bold", `${example.id}: ${example.title}`),
    ...wrapped(example.description),
    "",
    ...table.map((line) =>
      line.replace(/\[\d\](?=\S* )(?<=\s\S+)/g, (digit) => styled("red", digit)),
    ),
    "",
    ...remarks.flatMap((remark) => wrapped(remark)),
  ];
}
