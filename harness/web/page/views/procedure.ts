import { content, homeOf } from "../content.js";
import { defect, runIn } from "../defects.js";
import { h, type Child } from "../dom.js";
import { listingSections } from "../listing.js";
import type { Route, View } from "../routes.js";
import { prose, quiet, runningHead, section, sentence, table, turn } from "../typography.js";
import { exampleTable } from "./contribution.js";

const roles = { input: "in", inout: "in, out", output: "out" };

export function procedure({ id }: Route): View | undefined {
  const found = content.procedures.find((one) => one.id === id);
  if (!found) return undefined;
  const { name, exported, purpose, parameters, returns, options, defects } = found;
  const rows = parameters.flatMap(({ name, role, type, meaning }) =>
    role === "exit" ? [] : [[h("i", {}, name), roles[role], h("code", {}, type), prose(meaning)]],
  );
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
    section("Options, which the book does not have", [meanings("Option", Object.entries(options))]),
    section("Examples", [
      exampleTable(content.examples.filter(({ procedures }) => procedures.includes(id))),
    ]),
    section("Errata", defects.length > 0 ? defects.map(defect) : [quiet("None is known.")]),
    ...listingSections(found),
    turn("procedure", content.procedures, found, (one) => one.name),
  ];
  return { title: name, body };
}
