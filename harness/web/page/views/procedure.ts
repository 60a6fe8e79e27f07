import type { Descendants } from "../../../book/lineage.js";
import { amendmentEffects } from "../../../book/terms.js";
import { content, homeOf } from "../content.js";
import { defect, runIn } from "../defects.js";
import { h, joined, type Child } from "../dom.js";
import { listingSections } from "../listing.js";
import type { Route, View } from "../routes.js";
import { prose, quiet, runningHead, section, sentence, table, turn } from "../typography.js";
import { exampleTable } from "./contribution.js";

function descendantRow({ library, routines, drivers, changes }: Descendants): Child[] {
  const code = (names: string[]): Child => joined(names.map((name) => h("code", {}, name)));
  return [
    library,
    [
      code(routines),
      drivers.length > 0 && [", called by ", code(drivers)],
      ". ",
      changes && prose(changes),
    ],
  ];
}

export function procedure({ id }: Route): View | undefined {
  const found = content.procedures.find((one) => one.id === id);
  if (!found) return undefined;
  const { name, exported, purpose, parameters, returns, options, defects } = found;
  const rows = found.cells.map(([name, role, type, meaning]) => [
    h("i", {}, name),
    role,
    h("code", {}, type),
    prose(meaning),
  ]);
  const { provenance } = content.contributions.find((one) => one.id === homeOf(id))!;
  const meanings = (head: string, entries: [string, string][]): Child =>
    table(
      "purposes",
      [head, "Meaning"],
      entries.map(([name, meaning]) => [h("i", {}, name), prose(meaning)]),
    );
  const exits = parameters.filter(({ role }) => role === "exit");
  const body = [
    runningHead(homeOf(id)),
    h("h1", {}, h("i", {}, name)),
    h("p", {}, prose(sentence(purpose))),
    !id.startsWith("QR:") && quiet(provenance.join(" ")),
    h("pre", { class: "wrapped" }, `${exported}(${parameters.map((p) => p.name).join(", ")})`),
    section("Parameters", [
      table("parameters", ["Name", "Role", "Type", "Meaning"], rows),
      returns && runIn("Value", prose(sentence(returns))),
    ]),
    section("Exits", [
      meanings(
        "Label",
        exits.map(({ name, meaning }) => [name, meaning]),
      ),
    ]),
    section("Options, which the book does not have", [
      meanings("Option", Object.entries(options)),
      found.amendment && quiet(prose(amendmentEffects[found.amendment])),
    ]),
    section("Examples", [
      exampleTable(content.examples.filter(({ procedures }) => procedures.includes(id))),
    ]),
    section("Errata", defects.length > 0 ? defects.map(defect) : [quiet("None is known.")]),
    ...listingSections(found),
    section("Descendants", [
      table("purposes", ["Library", "Routines"], found.descendants.map(descendantRow)),
    ]),
    turn("procedure", content.procedures, found, (one) => one.name),
  ];
  return { title: name, body };
}
