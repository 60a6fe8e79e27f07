/** The inputs of an example, set as in a mathematical text. */
import type { Example } from "../../book/schema.js";
import { h, type Child } from "./dom.js";
import { numeral } from "./figures.js";
import { minus, prose, scroller } from "./typography.js";

type Scalar = number | boolean | string;

function scalar(value: Scalar): Child {
  const text = String(value);
  return /^-?[\d.]+(e[-+]?\d+)?$/.test(text)
    ? numeral(text)
    : prose(minus(text).replace("*", " × "));
}

export function matrix(name: string, rows: readonly (readonly Scalar[])[]): HTMLElement {
  const row = (values: readonly Scalar[]): HTMLElement =>
    h(
      "tr",
      {},
      values.map((value) => h("td", {}, scalar(value))),
    );
  return h(
    "div",
    { class: "equation" },
    h("span", {}, h("i", {}, name), " ="),
    scroller(`The elements of ${name}`, h("table", { class: "matrix" }, rows.map(row))),
  );
}

export function inputs(given: Example["inputs"]): HTMLElement {
  const scalars: Child[] = [];
  const displayed: Child[] = [];
  for (const [name, value] of Object.entries(given)) {
    const left = h("i", {}, name);
    if (typeof value !== "object") {
      scalars.push(h("span", {}, left, " = ", scalar(value)));
    } else if (!Array.isArray(value)) {
      displayed.push(h("p", { class: "rule" }, left, ": ", prose(value.rule)));
    } else if (Array.isArray(value[0])) {
      displayed.push(matrix(name, value as Scalar[][]));
    } else {
      const list = (value as Scalar[]).map((x, k) => [k > 0 && ", ", scalar(x)]);
      displayed.push(h("p", { class: "rule" }, left, " = (", list, ")"));
    }
  }
  const line = scalars.length > 0 && h("p", { class: "scalars" }, scalars);
  return h("div", { class: "inputs" }, line, displayed);
}
