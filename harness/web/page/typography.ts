/** The pieces that every view is set from. */
import { content } from "./content.js";
import { h, type Child } from "./dom.js";
import { link } from "./routes.js";

export const minus = (text: string): string => text.replaceAll("-", "−");

export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const sentence = (text: string): string => (/[.?]$/.test(text) ? text : `${text}.`);

/** Text of the reference data, with its powers raised and its signs and apostrophes set. */
export function prose(text: string): Child {
  return text
    .replace(/(?<=^|[\s(^])-(?=\d)|(?<= )-(?= )/g, "−")
    .replace(/(?<=\w)'(?=s\b)/g, "’")
    .split(/\^(−?\w+|\([^()]*\))/)
    .map((part, k) => (k % 2 === 0 ? part : h("sup", {}, part.replace(/[()]/g, ""))));
}

export const quiet = (...text: Child[]): HTMLElement => h("p", { class: "quiet" }, text);

/** A headed section, or nothing if there is nothing to put in it. */
export const section = (title: string, items: readonly Child[]): Child =>
  items.some(Boolean) && h("section", {}, h("h2", {}, title), items);

/** Lets what is wider than the page be scrolled sideways, by keyboard too. */
export const scroller = (label: string, child: Child): HTMLElement =>
  h("div", { class: "scroller", role: "group", "aria-label": label, tabindex: 0 }, child);

/** The first cell of each row is its heading. The others carry their column's, for a phone. */
export function table(name: string, heads: readonly string[], rows: readonly Child[][]): Child {
  const row = ([first, ...rest]: Child[]): HTMLElement =>
    h(
      "tr",
      {},
      h("th", { scope: "row" }, first),
      rest.map((cell, k) => h("td", { "data-label": heads[k + 1] }, cell)),
    );
  const head = heads.map((text) => h("th", { scope: "col" }, text));
  return (
    rows.length > 0 &&
    h("table", { class: name }, h("thead", {}, h("tr", {}, head)), h("tbody", {}, rows.map(row)))
  );
}

/** The line above a title, which leads back to the contribution. */
export function runningHead(id: string): HTMLElement {
  const { title = "" } = content.contributions.find((one) => one.id === id) ?? {};
  return h(
    "p",
    { class: "running-head" },
    h("b", {}, id),
    " ",
    link(`contribution/${id}`, prose(title)),
  );
}

/** Links to the pages before and after this one. */
export function turn<T extends { id: string }>(
  kind: string,
  all: readonly T[],
  current: T,
  title: (item: T) => string,
): HTMLElement {
  const to = (item: T | undefined, rel: string, word: string): Child =>
    item && h("a", { href: `#/${kind}/${item.id}`, rel }, h("small", {}, word), prose(title(item)));
  const k = all.indexOf(current);
  return h(
    "nav",
    { class: "turn", "aria-label": "Neighbouring pages" },
    to(all[k - 1], "prev", "Previous "),
    to(all[k + 1], "next", "Next "),
  );
}
