/** An example's table: printed, recomputed and true values, with its notes. */
import type { Series } from "../../book/schema.js";
import type { ExampleResult, ValueResult } from "../../tables/results.js";
import { machineTitle, type Example } from "./content.js";
import { h, joined, type Child } from "./dom.js";
import { aligning, figure, numeral } from "./figures.js";
import { prose, sentence } from "./typography.js";

const notesOn = ({ evidence, reason }: ValueResult): string[] =>
  [evidence, reason].filter((note) => note !== undefined);

const rowOf = (value?: ValueResult): string | undefined => /\[(\d+),/.exec(value?.name ?? "")?.[1];

/** Whether a value begins a row, of more than one element, in a printed matrix. */
const opensRow = (all: readonly ValueResult[], k: number): boolean =>
  k > 0 && rowOf(all[k]) !== rowOf(all[k - 1]) && rowOf(all[k]) === rowOf(all[k + 1]);

function verdict({ status, scanned, difference }: ValueResult, notes: number[]): Child {
  return [
    status,
    notes.length > 0 && h("sup", {}, joined(notes, ",")),
    status !== "omitted" &&
      difference !== undefined &&
      h("small", {}, " ", numeral(difference.toExponential(0)), " off"),
    scanned !== undefined && h("small", { class: "scanned" }, " scanned ", h("samp", {}, scanned)),
  ];
}

function head(example: Example, machine: string): HTMLElement {
  const columns = [
    ["Value"],
    ["Printed", example.contribution === "Francis" ? "in the paper" : "in the book"],
    ["Recomputed", machineTitle(machine)],
    ["True", "computed"],
    ["Status"],
  ];
  const cells = columns.map(([title, below]) =>
    h("th", { scope: "col" }, title, below && h("small", {}, ` ${below}`)),
  );
  return h("thead", {}, h("tr", {}, cells));
}

export function comparison(example: Example, { machine, values }: ExampleResult): HTMLElement {
  // A note stands under the first value that needs it, since the foot may be pages away.
  const notes: string[] = [];
  const noteRow = (note: string): HTMLElement =>
    h(
      "tr",
      { class: "note" },
      h("td", { colspan: 5 }, h("sup", {}, notes.push(note)), " ", prose(sentence(note))),
    );

  function rows(value: ValueResult, k: number, all: readonly ValueResult[]): Child {
    const { name, series, printed, computed, status } = value;
    const fresh = notesOn(value).flatMap((note) => (notes.includes(note) ? [] : noteRow(note)));
    const numbers = notesOn(value).map((note) => notes.indexOf(note) + 1);
    const right = value.true ?? (status === "omitted" ? undefined : printed);
    const row = h(
      "tr",
      { class: status, "data-break": opensRow(all, k) },
      h("th", { scope: "row" }, h("i", {}, series), name.slice(series.length)),
      h("td", { "data-label": "Printed" }, figure(printed, value.true)),
      h("td", { "data-label": "Recomputed" }, figure(computed, right)),
      h("td", { "data-label": "True" }, figure(value.true)),
      h("td", { class: "verdict" }, verdict(value, numbers)),
    );
    return [row, fresh];
  }
  const group = ({ name, title, machineOnly }: Series): HTMLElement =>
    h(
      "tbody",
      {},
      (title ?? machineOnly) &&
        h(
          "tr",
          { class: "group" },
          h(
            "th",
            { colspan: 5, scope: "rowgroup" },
            title && prose(title),
            machineOnly && h("small", {}, " No true value: ", prose(sentence(machineOnly))),
          ),
        ),
      values.filter(({ series }) => series === name).map(rows),
    );

  return aligning(
    h(
      "table",
      { class: "values", "data-machine": machine },
      head(example, machine),
      example.series.map(group),
    ),
    values.flatMap((value) => [value.printed, value.computed, value.true ?? ""]),
  );
}
