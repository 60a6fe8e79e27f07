import { apartIn, censusOf } from "../../../tables/census.js";
import { totalsOf, type ExampleResult, type ListingResult } from "../../../tables/results.js";
import { comparison } from "../comparison.js";
import { Runner } from "../compute.js";
import { content, machineTitle, type Example } from "../content.js";
import { labelled, machineChoice } from "../controls.js";
import { omission, runIn } from "../defects.js";
import { fill, h, joined, type Child } from "../dom.js";
import { numeral } from "../figures.js";
import { inputs } from "../inputs.js";
import { link, procedureLink, remember, type Route, type View } from "../routes.js";
import { count } from "../../../../procedures/algol/plural.js";
import { prose, quiet, runningHead, section, turn } from "../typography.js";

function distance({ series, difference, status }: ListingResult): Child {
  return [
    h("i", {}, series),
    difference === 0 ? " exactly" : [" to within ", numeral(difference.toExponential(1))],
    status === "failed" && ", which is beyond its bound",
    status === "omitted" && ", which checks no digit",
  ];
}

function asRunNote({ asRun, result: { listing = [] } }: Example): Child {
  const listed = ["The procedure as listed gives ", joined(listing.map(distance), "; "), "."];
  return asRun && h("aside", {}, runIn("As run", prose(asRun), " ", listing.length > 0 && listed));
}

function summary(example: Example, result: ExampleResult): HTMLElement {
  const census = censusOf([result]);
  const totals = { ...census.statuses, failed: totalsOf([result]).failed };
  const atHome = result.machine === example.machine;
  const counts = [
    census.results > 0 &&
      `${census.digitForDigit} of ${count(census.results, "value")} digit for digit`,
    totals.repaired > 0 && `${totals.repaired} of them after a repair of the scan`,
    totals.close > 0 && `${totals.close} close`,
    totals.missed > 0 && `${totals.missed} missed`,
    totals.failed > 0 && `${totals.failed} failed`,
    totals.omitted > 0 && `${totals.omitted} not comparable`,
    ...apartIn(census).map(({ count, short }) => `${count} counted apart (${short})`),
  ].filter(Boolean);
  const home = atHome ? "" : `Every digit is expected only on ${machineTitle(example.machine)}. `;
  return h(
    "p",
    { class: "summary" },
    `${machineTitle(result.machine)}: ${counts.join(", ")}. ${home}`,
    h("br"),
    "The first wrong digit is ",
    h("mark", {}, "underlined"),
    ". ",
    link("colophon", "How to read the table"),
    ".",
  );
}

function results(example: Example, wanted: string | null): Child[] {
  const select = machineChoice(wanted, example.machine);
  const runner = new Runner();
  const sheet = h("div");
  let shown = example.machine;

  function show(result: ExampleResult): void {
    shown = result.machine;
    fill(sheet, summary(example, result), comparison(example, result));
  }
  async function run(): Promise<void> {
    const machine = select.value;
    const result = await runner.run("example", { id: example.id, machine });
    if (result) show(result);
    // Unless the reader has gone on to another choice or page, these must name what is shown.
    if (select.value !== machine || !select.isConnected) return;
    select.value = shown;
    remember({ machine: shown === example.machine ? "" : shown });
  }

  show(example.result);
  select.onchange = run;
  if (select.value !== shown) void run();
  return [h("div", { class: "controls" }, labelled("Run it on", select), runner.element), sheet];
}

export function example({ id, query }: Route): View | undefined {
  const found = content.examples.find((one) => one.id === id);
  if (!found) return undefined;
  const { title, description, procedures, remarks = [], omitted = [] } = found;
  const body = [
    runningHead(found.contribution),
    h("h1", {}, prose(title)),
    h("p", {}, prose(description), " It calls ", joined(procedures.map(procedureLink)), "."),
    asRunNote(found),
    section("Input", [
      inputs(found.inputs),
      remarks.map((remark) => h("p", {}, prose(remark))),
      found.posed
        ? h("p", {}, link(`try?example=${id}`, "Open this matrix in “Try your own”"))
        : quiet("This matrix is too large to write out in “Try your own”."),
    ]),
    section("Results", [omitted.map(omission), results(found, query.get("machine"))]),
    turn("example", content.examples, found, (one) => one.title),
  ];
  return { title, body };
}
