import { contributions, examples } from "../../harness/book/contributions.js";
import { contributionOf } from "../../harness/book/order.js";
import type { Defect } from "../../harness/book/schema.js";
import type { ExampleResult } from "../../harness/tables/results.js";
import { escaped, page, table } from "./markdown.js";

function asRunRows(results: readonly ExampleResult[]): string[][] {
  const wordings = new Set(examples.flatMap(({ asRun }) => asRun ?? []));
  return [...wordings].map((wording) => [
    results
      .filter(({ asRun }) => asRun === wording)
      .map(({ id }) => `\`${id}\``)
      .join(", "),
    escaped(wording),
  ]);
}

function missRows({ id, values }: ExampleResult): string[][] {
  const close = values.filter(({ status }) => status === "close");
  return [...new Set(close.map(({ reason = "" }) => reason))].map((reason) => {
    const own = close.filter((value) => value.reason === reason);
    const series = [...new Set(own.map((value) => value.series))].join(", ");
    const names =
      own.length <= 3 ? own.map(({ name }) => name).join(", ") : `${own.length} of ${series}`;
    const largest = Math.max(...own.map(({ difference = 0 }) => difference));
    return [`\`${id}\``, escaped(names), largest.toExponential(1), escaped(reason)];
  });
}

function defectSection({
  id,
  title,
  procedures,
  description,
  input,
  outcome,
  remedy,
}: Defect): string[] {
  const result =
    "error" in outcome
      ? `The run stops with an error ("${outcome.error}").`
      : "exit" in outcome
        ? `It takes the exit \`${outcome.exit}\`.`
        : outcome.wrong;
  return [
    `### ${contributionOf(id)}: ${escaped(title)}`,
    `\`${id}\`, in ${procedures.map((name) => name.split(":")[1]).join(", ")}. ${escaped(description)}`,
    "```text\n" + JSON.stringify(input) + "\n```",
    `${escaped(result)} ${"amended" in remedy ? `**Amended:** ${escaped(remedy.amended)}` : `**A limit of the method:** ${escaped(remedy.limit)}`}`,
  ];
}

export function errataPage(results: readonly ExampleResult[]): string {
  return page("reference-data/", [
    "# Errata",
    "What is not as the book says. Repairs of the scan are not errata of the book: they stay in reference-data/, and `handbook show EXAMPLE` prints them.",
    "## Tables that their own listing did not make",
    "`options.asRun` selects the wording that gives the printed digits. It was inferred from the tables and the text. `handbook verify` runs both wordings, and holds the listing to a recorded bound.",
    table(["Examples", "What was run"], asRunRows(results)),
    "## Values that do not come out",
    table(["Example", "Values", "Largest difference", "Reason"], results.flatMap(missRows)),
    "## Defects",
    "Each stays in the default translation, except that an endless loop, a division by zero or a subscript out of bounds becomes an error. `options.amended` turns the repairs on. Each input is the smallest known, as a line for `handbook serve`.",
    ...contributions.flatMap(({ defects }) => defects).flatMap(defectSection),
  ]);
}
