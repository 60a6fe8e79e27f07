import { apartIn, censusOf, headline } from "../../../tables/census.js";
import { totalsOf } from "../../../tables/results.js";
import { content, examplesOf, machinesOf, machineTitle } from "../content.js";
import { proceduresOf, type Example } from "../content.js";
import { defect, omission } from "../defects.js";
import { h, joined, type Child } from "../dom.js";
import { link, procedureLink, type Route, type View } from "../routes.js";
import { prose, quiet, section, table, turn } from "../typography.js";

function exampleRow({ id, contribution, title, asRun, result }: Example, here?: string): Child[] {
  const census = censusOf([result]);
  const { failed, omitted } = totalsOf([result]);
  const totals = { ...census.statuses, failed, omitted };
  const remarks = (["repaired", "close", "missed", "failed", "omitted"] as const)
    .filter((status) => totals[status] > 0)
    .map((status) => `${totals[status]} ${status}`)
    .concat(apartIn(census).map(({ short, count }) => `${count} counted apart (${short})`));
  if (asRun) remarks.unshift("as run");
  return [
    [
      contribution !== here && h("span", { class: "quiet" }, `${contribution} `),
      link(`example/${id}`, prose(title)),
    ],
    h("small", {}, remarks.join(", ")),
    census.results > 0 ? headline(census) : "–",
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
  const { title, authors, provenance, omitted = [], defects, emendations = [] } = found;
  const machines = machinesOf(found).map((name) => link(`machine/${name}`, machineTitle(name)));
  const emended = [...new Set(emendations.map(({ procedure }) => procedure))];
  const body = [
    h(
      "p",
      { class: "running-head" },
      id.includes("/") ? `Contribution ${id}` : "Before the Handbook",
    ),
    h("h1", {}, prose(title)),
    h("p", { class: "byline" }, h("i", {}, authors.join(", "))),
    h("p", { class: "provenance" }, provenance.join(" ")),
    quiet(
      "Recomputed on ",
      joined(machines),
      ".",
      emended.length > 0 && [" The scan is emended in ", joined(emended.map(procedureLink)), "."],
    ),
    section("Examples", [exampleTable(examplesOf(id), id), ...omitted.map(omission)]),
    section("Procedures", [purposes(id)]),
    id === "Francis" && section("The textbook steps, for comparison", [purposes("QR")]),
    section("Errata", defects.map(defect)),
    turn("contribution", content.contributions, found, (one) => one.title),
  ];
  return { title: `${id} ${title}`, body };
}
