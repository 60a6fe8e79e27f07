/** The answers of two machines to a reader's problem. */
import type { Answer, Comparison } from "../worker/own.js";
import { machineNamed, machineTitle } from "./content.js";
import { h, type Child } from "./dom.js";
import { aligning, figure } from "./figures.js";
import { count } from "../../../procedures/algol/plural.js";
import { quiet, scroller, section, table } from "./typography.js";

/** A message that both machines give is said once; another is said with its machine. */
function refusals(answers: readonly Answer[]): Child {
  const shared = answers.every(({ error }) => error === answers[0].error);
  return (shared ? answers.slice(0, 1) : answers).map(
    ({ machine, error }) =>
      error &&
      h("p", { class: "refusal", role: "alert" }, !shared && `${machineTitle(machine)}: `, error),
  );
}

function remarks(answers: readonly Answer[]): Child {
  const labels = new Set(answers.flatMap((answer) => answer.remarks.map(([label]) => label)));
  const rows = [...labels].map((label) => [
    label,
    ...answers.map((answer) =>
      answer.remarks.map(([own, text]) => own === label && h("div", {}, text)),
    ),
  ]);
  return table("remarks", ["Record", ...answers.map(({ machine }) => machineTitle(machine))], rows);
}

export function sideBySide({ answers, tables, turned }: Comparison): Child {
  const titles = answers.map(({ machine }) => machineTitle(machine));
  const [first, second] = answers.map(({ machine }) => machineNamed(machine).epsilon);
  const coarser = first > second ? 0 : 1;

  const part = ({ title, size, rows }: Comparison["tables"][number]): Child => {
    const row = ({ name, figures }: (typeof rows)[number]): HTMLElement =>
      h(
        "tr",
        { "data-break": /^\[1,\d+\]( re)?$/.test(name) },
        h("th", { scope: "row" }, name),
        figures.map((text, m) =>
          h(
            "td",
            { "data-label": answers[m].machine },
            figure(text, m === coarser ? figures[1 - m] : ""),
          ),
        ),
      );
    const heads = ["Element", ...titles].map((text) => h("th", { scope: "col" }, text));
    const values = h(
      "table",
      { class: "values own" },
      h("thead", {}, h("tr", {}, heads)),
      h("tbody", {}, rows.map(row)),
    );
    const figures = rows.flatMap((one) => one.figures);
    return section(title, [
      size > rows.length &&
        quiet(
          `The first ${rows.length} of ${count(size, "value")}. The command line gives them all.`,
        ),
      scroller(title, aligning(values, figures)),
    ]);
  };

  return [
    refusals(answers),
    [...new Set(answers.flatMap(({ notes }) => notes))].map((note) => quiet(`Note: ${note}`)),
    tables.length > 0 &&
      h(
        "p",
        { class: "summary" },
        "The digit at which the shorter machine leaves the longer is ",
        h("mark", {}, "underlined"),
        ".",
        turned && " A vector’s sign is free; some on the second machine are changed to match.",
      ),
    tables.map(part),
    section("How it was found", [remarks(answers)]),
  ];
}
