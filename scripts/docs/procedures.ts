import { contributions } from "../../harness/book/contributions.js";
import {
  cellsOf,
  describeProcedure,
  provenanceOf,
  type ProcedureDescription,
} from "../../harness/book/describe.js";
import { contributionOf } from "../../harness/book/order.js";
import { headings } from "../../harness/book/procedures.js";
import { amendmentEffects } from "../../harness/book/terms.js";
import { escaped, page, table } from "./markdown.js";

function section({
  exported,
  purpose,
  parameters,
  served,
  returns,
  options,
  amendment,
}: ProcedureDescription): string[] {
  const rows = (list: typeof parameters): string =>
    table(
      ["Parameter", "Role", "Type", "Meaning"],
      list
        .map(cellsOf)
        .map(([name, role, type, meaning]) => [
          `\`${name}\``,
          role,
          `\`${type.replaceAll("|", "\\|")}\``,
          escaped(meaning),
        ]),
    );
  const own = served?.filter(
    (one) => !parameters.some(({ name, type }) => name === one.name && type === one.type),
  );
  return [
    `### ${exported}`,
    `${escaped(purpose)}.${returns ? ` Its value is ${escaped(returns)}.` : ""}`,
    rows(parameters),
    ...(served && own
      ? [
          `In the protocol its parameters are ${served.map(({ name }) => `\`${name}\``).join(", ")}:`,
          rows(own),
        ]
      : []),
    Object.entries(options)
      .map(([name, effect]) => `- \`options.${name}\`: ${escaped(effect)}`)
      .join("\n"),
    ...(amendment ? [amendmentEffects[amendment]] : []),
  ];
}

export function proceduresPage(): string {
  const groups = [...new Set(headings.map(({ id }) => contributionOf(id)))].map((id) => ({
    id,
    title:
      contributions.find((contribution) => contribution.id === id)?.title ??
      "The steps that lead to Francis's",
    procedures: headings
      .filter((heading) => contributionOf(heading.id) === id)
      .map(describeProcedure),
  }));
  const index = groups.map(({ id, procedures }) => [
    id,
    procedures.map(({ exported }) => `[${exported}](#${exported.toLowerCase()})`).join(", "),
  ]);
  return page("the procedures' headings", [
    "# Procedures",
    "Parameters are in the book's order. [The conventions](conventions.md) say how each kind is passed, and [the errata](errata.md) what is known to go wrong. `handbook show NAME` prints an entry.",
    "A result marked _work space_ holds nothing that the book promises, and one marked _diagnostic_ tells only how the run went. A port may leave either out.",
    table(["Contribution", "Procedures"], index),
    ...groups.flatMap(({ id, title, procedures }) => [
      `## ${id}: ${escaped(title)}`,
      provenanceOf(procedures[0]).join(" "),
      ...procedures.flatMap(section),
    ]),
  ]);
}
