import { contributions, examples } from "../../harness/book/contributions.js";
import { contributionOf } from "../../harness/book/order.js";
import type { Defect, Emendation } from "../../harness/book/schema.js";
import { defectClasses, evidenceKinds, remedyOf } from "../../harness/book/terms.js";
import type { ExampleResult } from "../../harness/tables/results.js";
import { fittedRules } from "./machines.js";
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
  const close = values.filter(
    ({ status, origin }) =>
      (origin ?? "other-program") === "other-program" && ["close", "missed"].includes(status),
  );
  return [...new Set(close.map(({ reason = "" }) => reason))].map((reason) => {
    const own = close.filter((value) => value.reason === reason);
    const series = [...new Set(own.map((value) => value.series))].join(", ");
    const names =
      own.length <= 3 ? own.map(({ name }) => name).join(", ") : `${own.length} of ${series}`;
    const largest = Math.max(...own.map(({ difference = 0 }) => difference));
    return [`\`${id}\``, escaped(names), largest.toExponential(1), escaped(reason)];
  });
}

const headingOf = ({ id, title }: Defect): string => `${contributionOf(id)}: ${title}`;

/** GitHub's anchor for a heading. */
const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");

const namesOf = (ids: readonly string[]): string => ids.map((id) => id.split(":")[1]).join(", ");

function classRows(defects: readonly Defect[]): (string | number)[][] {
  const counts = (own: readonly Defect[]): number[] => [
    own.length,
    own.filter(({ remedy }) => "amended" in remedy).length,
  ];
  return [
    ...Object.entries(defectClasses).map(([key, { name, meaning }]) => [
      name,
      meaning,
      ...counts(defects.filter((defect) => defect.class === key)),
    ]),
    ["**All**", "", ...counts(defects)],
  ];
}

function emendationRow(emendation: Emendation): string[] {
  const { procedure, where, scanned, adopted, reason, evidence } = emendation;
  return [`\`${procedure}\``, ...[where, scanned, adopted, reason].map(escaped), evidence];
}

function defectSection(defect: Defect): string[] {
  const { id, procedures, description, input, outcome } = defect;
  const [label, remedy] = remedyOf(defect);
  const kind = defect.class ? ` **${defectClasses[defect.class].name}.**` : "";
  const result =
    "error" in outcome
      ? `The run stops with an error ("${outcome.error}").`
      : "exit" in outcome
        ? `It takes the exit \`${outcome.exit}\`.`
        : outcome.wrong;
  return [
    `### ${escaped(headingOf(defect))}`,
    `\`${id}\`, in ${namesOf(procedures)}.${kind} ${escaped(description)}`,
    "```text\n" + JSON.stringify(input) + "\n```",
    `${escaped(result)} **${label}:** ${escaped(remedy)}`,
  ];
}

export function errataPage(results: readonly ExampleResult[]): string {
  const defects = contributions.flatMap(({ defects }) => defects);
  const notable = defects
    .filter(({ notable }) => notable)
    .map((defect) => [
      `[\`${defect.id}\`](#${anchorOf(headingOf(defect))})`,
      namesOf(defect.procedures),
      escaped(defect.title),
    ]);
  const evidence = Object.entries(evidenceKinds).map(([key, meaning]) => `\`${key}\`, ${meaning}`);
  return page("reference-data/", [
    "# Errata",
    "What is not as the book says, and where the translation departs from the scan of it.",
    "## The defects that matter most",
    table(["Erratum", "Procedures", "What goes wrong"], notable),
    "[The full list](#defects) also has every other input on which a listing is known to go wrong. Only the slips are mistakes of the book's.",
    table(["Class", "Meaning", "Errata", "Amended"], classRows(defects)),
    "## Tables that their own listing did not make",
    "`options.asRun` selects the wording that gives the printed digits. It was inferred from the tables and the text. `handbook verify` runs both wordings, and holds the listing to a bound wherever that leaves a digit.",
    table(["Examples", "What was run"], asRunRows(results)),
    "These rules of the machines were fitted to the tables too. [The page on machines](machines.md) states them, with their evidence.",
    fittedRules(),
    "## Values that do not come out",
    table(
      ["Example", "Values", "Largest difference", "The reason, or what was tried"],
      results.flatMap(missRows),
    ),
    "## Emendations of the listings",
    "The translations were made from a scan, and depart from it in these statements. A fault here may be the scanner's or the printer's, so none is counted as a defect. Misspelt names that can mean only one thing, and misleading indentation, are not listed. Repairs of printed values stay in reference-data/, and `handbook show EXAMPLE` prints them.",
    `The evidence is one of: ${evidence.join("; ")}.`,
    table(
      ["Procedure", "Where", "Scanned", "Adopted", "Reason", "Evidence"],
      contributions.flatMap(({ emendations = [] }) => emendations).map(emendationRow),
    ),
    "## Defects",
    "Each stays in the default translation, except that an endless loop, a division by zero or a subscript out of bounds becomes an error. `options.amended` turns the repairs on; [the manual](procedures.md) says for each procedure whether that changes other results too. Each input is the smallest known, as a line for `handbook serve`.",
    ...defects.flatMap(defectSection),
  ]);
}
