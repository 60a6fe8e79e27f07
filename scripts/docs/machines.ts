import { readFileSync } from "node:fs";
import { machineRules, standingOf, type MachineRules } from "../../harness/book/machine-rules.js";
import { escaped, table } from "./markdown.js";

function blocksOf({ preface = [], rules, open }: MachineRules): string[] {
  const rows = rules.map((rule) => [
    rule.operation,
    escaped(rule.rule),
    standingOf(rule),
    escaped(rule.evidence),
  ]);
  return [
    ...preface,
    table(["Operation", "Rule", "Standing", "Evidence"], rows),
    ...(open.length > 0 ? [`**Open.** ${open.join(" ")}`] : []),
  ];
}

/** The page as it stands, with each machine's rules written anew between their marks. */
export function machinesPage(): string {
  return Object.entries(machineRules).reduce(
    (page, [name, rules]) => {
      const mark = `<!-- The rules of ${name}, from harness/book/machine-rules.ts by \`npm run docs\`. -->`;
      const start = page.indexOf(mark);
      const end = page.indexOf("<!-- End of the rules. -->", start);
      if (start < 0 || end < 0)
        throw new Error(`docs/machines.md has no place for ${name}'s rules`);
      return [page.slice(0, start) + mark, ...blocksOf(rules), page.slice(end)].join("\n\n");
    },
    readFileSync("docs/machines.md", "utf8"),
  );
}

/** For the errata: the rules that only the tables support. */
export const fittedRules = (): string =>
  table(
    ["Machine", "Operation", "Standing"],
    Object.entries(machineRules).flatMap(([name, { rules }]) =>
      rules
        .filter(({ standing }) => standing === "fitted")
        .map((rule) => [`\`${name}\``, rule.operation, standingOf(rule)]),
    ),
  );
