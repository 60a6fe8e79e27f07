/** What is not as the book says, and what cannot be compared with it. */
import type { Defect, Omission } from "../../book/schema.js";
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

export function defect(one: Defect): HTMLElement {
  const { title, procedures, description, input, remedy } = one;
  return h(
    "article",
    { class: "defect" },
    h("h3", {}, prose(title)),
    h("p", {}, "In ", joined(procedures.map(procedureLink)), ". ", prose(description)),
    "amended" in remedy
      ? runIn("Amended", prose(remedy.amended))
      : runIn("A limit of the method", prose(remedy.limit)),
    h(
      "details",
      {},
      h("summary", {}, "The smallest input known"),
      h("pre", { class: "wrapped" }, JSON.stringify(input)),
      h("p", {}, "That is a line for ", h("code", {}, "handbook serve"), ". ", outcomeOf(one)),
    ),
  );
}

export const omission = ({ what, count: n, reason }: Omission): HTMLElement =>
  runIn("Omitted", prose(capital(what)), ` (${count(n, "value")}). `, prose(sentence(reason)));
