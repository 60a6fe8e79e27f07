/** What is not as the book says, and what cannot be compared with it. */
import type { Defect, Omission } from "../../book/schema.js";
import { defectClasses, remedyOf } from "../../book/terms.js";
import { h, joined, type Child } from "./dom.js";
import { procedureLink } from "./routes.js";
import { count } from "../../../procedures/algol/plural.js";
import { capital, prose, sentence } from "./typography.js";

export const runIn = (title: string, ...text: Child[]): HTMLElement =>
  h("p", {}, h("b", { class: "run-in" }, `${title}.`), " ", text);

function outcomeOf({ outcome }: Defect): Child {
  if ("error" in outcome) return `The run stops with an error: “${outcome.error}”.`;
  return "exit" in outcome
    ? ["It takes the exit ", h("i", {}, outcome.exit), "."]
    : prose(outcome.wrong);
}

export const classOf = (one: Defect): string | undefined =>
  one.class && defectClasses[one.class].name;

/** All that is said of a defect under its title. */
export function defectText(one: Defect): Child {
  const { procedures, description, input } = one;
  const [label, remedy] = remedyOf(one);
  return [
    h("p", {}, "In ", joined(procedures.map(procedureLink)), ". ", prose(description)),
    runIn(label, prose(remedy)),
    h(
      "details",
      {},
      h("summary", {}, "The smallest input known"),
      h("pre", { class: "wrapped" }, JSON.stringify(input)),
      h("p", {}, "That is a line for ", h("code", {}, "handbook serve"), ". ", outcomeOf(one)),
    ),
  ];
}

export function defect(one: Defect): HTMLElement {
  const tag = [classOf(one)?.toLowerCase(), one.notable && "notable"].filter(Boolean).join(", ");
  return h(
    "article",
    { class: "entry defect", "data-class": one.class },
    h("h3", {}, prose(one.title), " ", h("small", { class: "tag" }, tag)),
    defectText(one),
  );
}

export const omission = ({ what, count: n, reason }: Omission): HTMLElement =>
  runIn("Omitted", prose(capital(what)), ` (${count(n, "value")}). `, prose(sentence(reason)));
