/** Numbers, set so that points and exponents stand under one another. */
import { firstWrongDigit } from "../../text/digits.js";
import { h, type Child } from "./dom.js";
import { minus } from "./typography.js";

function partsOf(figure: string): [whole: string, fraction: string, exponent: string] {
  const [, whole, fraction, exponent] = /^([^.e]*)([^e]*)e?\+?(.*)$/.exec(figure)!;
  return [whole, fraction, exponent];
}

/** Makes room in `element` for the longest whole part among the figures, and for a sign. */
export function aligning<E extends HTMLElement>(element: E, figures: readonly string[]): E {
  const lengths = figures.map((figure) => partsOf(figure)[0].replace("-", "").length);
  element.style.setProperty("--whole", String(Math.max(1, ...new Set(lengths)) + 1));
  return element;
}

/** ALGOL's lowered ten. What is copied or read aloud is an e. */
const exponentOf = (exponent: string): Child =>
  exponent !== "" &&
  h(
    "span",
    { class: "exponent" },
    h("span", { class: "ten" }, h("span", {}, "e")),
    minus(exponent),
  );

/** A figure in running text. */
export function numeral(figure: string): HTMLElement {
  const [whole, fraction, exponent] = partsOf(figure);
  return h("span", { class: "numeral" }, minus(whole), fraction, exponentOf(exponent));
}

/** A figure in a column, with the digit at position `wrong` marked, and `plus` for the sign it lacks. */
export function marked(text: string, wrong: number = Infinity, plus = ""): HTMLElement {
  const digits = (part: string, offset: number): Child => {
    const at = wrong - offset;
    if (at >= part.length) return minus(part);
    if (at < 0) return h("span", { class: "quiet" }, part);
    return [
      minus(part.slice(0, at)),
      h("mark", { title: "The first wrong digit" }, part[at]),
      h("span", { class: "quiet" }, part.slice(at + 1)),
    ];
  };
  const [whole, fraction, exponent] = partsOf(text);
  return h(
    "span",
    { class: "figure" },
    h("span", { class: "whole" }, !whole.startsWith("-") && plus, digits(whole, 0)),
    h("span", { class: "fraction" }, digits(fraction, whole.length), exponentOf(exponent)),
  );
}

/** The same, if there is one. Its first digit that is wrong, judged by `right`, is marked. */
export function figure(text: string | undefined, right?: string): Child {
  if (!text) return h("span", { class: "figure quiet" }, h("span", { class: "whole" }, "–"));
  return marked(text, right ? firstWrongDigit(text, right) : undefined);
}
