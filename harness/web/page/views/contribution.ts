import { totalsOf } from "../../../tables/results.js";
import { compared, content, examplesOf, machinesOf, machineTitle } from "../content.js";
import { proceduresOf, same, type Example } from "../content.js";
import { defect, omission } from "../defects.js";
import { h, joined, type Child } from "../dom.js";
import { link, procedureLink, type Route, type View } from "../routes.js";
import { prose, quiet, section, table, turn } from "../typography.js";

function exampleRow({ id, contribution, title, asRun, result }: Example, here?: string): Child[] {
  const totals = totalsOf([result]);
  const remarks = (["repaired", "close", "missed", "failed", "omitted"] as const)
    .filter((status) => totals[status] > 0)
    .map((status) => `${totals[status]} ${status}`);
  if (asRun) remarks.unshift("as run");
  return [
    [
      contribution !== here && h("span", { class: "quiet" }, `${contribution} `),
      link(`example/${id}`, prose(title)),
    ],
    h("small", {}, remarks.join(", ")),
    `${same(totals)} of ${compared(totals)}`,
  ];
}

/** An example from another contribution than `here` says which. */
export const exampleTable = (examples: readonly Example[], here?: string): Child =>
  table(
    "examples",
    ["Example", "Remarks", "Digit for digit"],
    examples.map((one) => exampleRow(one, here)),
  );

const purposes = (id: string): Child =>
  table(
    "purposes",
    ["Name", "Purpose"],
    proceduresOf(id).map((one) => [procedureLink(one.id), prose(one.purpose)]),
  );

export function contribution({ id }: Route): View | undefined {
  const found = content.contributions.find((one) => one.id === id);
  if (!found) return undefined;
  const { title, authors, omitted = [], defects } = found;
  const machines = machinesOf(found).map((name) => link("machines", machineTitle(name)));
  const body = [
    h(
      "p",
      { class: "running-head" },
      id.includes("/") ? `Contribution ${id}` : "Before the Handbook",
    ),
    h("h1", {}, prose(title)),
    h("p", { class: "byline" }, h("i", {}, authors.join(", "))),
    quiet("Recomputed on  ", joined(machines)),
    section("Examples", [exampleTable(examplesOf(id), id), ...omitted.map(omission)]),
    section("Procedures", [purposes(id)]),
    id === "Francis" && section("The textbook steps, for comparison", [purposes("QR")]),
    section("Errata", defects.map(defect)),
    turn("contribution", content.contributions, found, (one) => one.title),
  ];
  return { title: `${id} ${title}`, body };
}
