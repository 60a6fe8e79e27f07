/** An example's table: printed, recomputed and true values, with its notes. */
import type { Series } from "../../book/schema.js";
import type { ExampleResult, ValueResult } from "../../compare/results.js";
import { machineTitle, type Example } from "./content.js";
import { h, joined, type Child } from "./dom.js";
import { aligning, figure, numeral } from "./figures.js";
import { capital, prose, sentence } from "./type.js";

const notesOn = ({ evidence, reason }: ValueResult): string[] =>
  [evidence, reason].filter((note) => note !== undefined);

function nameOf({ name, series }: ValueResult): Child {
  return [h("i", {}, series), name.slice(series.length)];
}

const rowOf = (value?: ValueResult): string | undefined => /\[(\d+),/.exec(value?.name ?? "")?.[1];

/** Whether a value begins a row, of more than one element, in a printed matrix. */
const opensRow = (value: ValueResult, before?: ValueResult, after?: ValueResult): boolean =>
  rowOf(value) !== rowOf(before) && rowOf(value) === rowOf(after) && before !== undefined;

function verdict(value: ValueResult, notes: readonly string[]): Child {
  const { status, scanned, difference } = value;
  const numbers = notesOn(value).map((note) => notes.indexOf(note) + 1);
  return [
    status,
    numbers.length > 0 && h("sup", {}, joined(numbers, ",")),
    status !== "omitted" &&
      difference !== undefined &&
      h("small", {}, " ", numeral(difference.toExponential(0)), " off"),
    scanned !== undefined && h("small", { class: "scanned" }, " scanned ", h("samp", {}, scanned)),
  ];
}

export function comparison(example: Example, { machine, values }: ExampleResult): Child {
  const notes = [...new Set(values.flatMap(notesOn))];
  const row = (value: ValueResult, k: number, all: readonly ValueResult[]): HTMLElement =>
    h(
      "tr",
      { class: value.status, "data-break": opensRow(value, all[k - 1], all[k + 1]) },
      h("th", { scope: "row" }, nameOf(value)),
      h("td", { "data-label": "Printed" }, figure(value.printed, value.true)),
      h("td", { "data-label": "Recomputed" }, figure(value.computed, value.true ?? value.printed)),
      h("td", { "data-label": "True" }, figure(value.true)),
      h("td", { class: "verdict" }, verdict(value, notes)),
    );
  const group = ({ name, title }: Series): HTMLElement =>
    h(
      "tbody",
      {},
      title &&
        h("tr", { class: "group" }, h("th", { colspan: 5, scope: "rowgroup" }, prose(title))),
      values.filter(({ series }) => series === name).map(row),
    );
  const head = (title: string, below?: string): HTMLElement =>
    h("th", { scope: "col" }, title, below && h("small", {}, ` ${below}`));

  const table = h(
    "table",
    { class: "values", "data-machine": machine },
    h(
      "thead",
      {},
      h(
        "tr",
        {},
        head("Value"),
        head("Printed", example.contribution === "Francis" ? "in the paper" : "in the book"),
        head("Recomputed", machineTitle(machine)),
        head("True", example.long ? "in doubles" : "at 50 digits"),
        head("Status"),
      ),
    ),
    example.series.map(group),
  );
  return [
    aligning(
      table,
      values.flatMap((value) => [value.printed, value.computed, value.true ?? ""]),
    ),
    notes.length > 0 &&
      h(
        "ol",
        { class: "notes" },
        notes.map((note) => h("li", {}, prose(sentence(capitalised(note))))),
      ),
  ];
}

/** A note may begin with the name of a machine or a variable, which keeps its case. */
const capitalised = (note: string): string =>
  /^(the|within|belongs|cause) /.test(note) ? capital(note) : note;
