import { guide, guidePreface } from "../../harness/book/guide.js";
import { findHeading } from "../../harness/book/procedures.js";
import { escaped, page, table } from "./markdown.js";

function call(id: string): string {
  const { exported } = findHeading(id);
  return `[\`${exported}\`](procedures.md#${exported.toLowerCase()})`;
}

export function guidePage(): string {
  return page("harness/book/guide.ts", [
    "# Which procedure do I need?",
    `${guidePreface} A test runs every chain, and judges its answer without the procedures.`,
    "The procedures keep the defects of their listings, so see [the errata](errata.md) before you rely on one. If you want only the answer, [the drivers](drivers.md) choose a chain and check what it gives.",
    ...guide.flatMap(({ title, source, preface, rows }) => [
      `## ${title}`,
      `${escaped(preface)} (Introduction to ${source}.)`,
      table(
        ["Problem", "Calls", "Advice"],
        rows.map(({ problem, chains, remark }) => [
          escaped(problem),
          chains.map((chain) => chain.map(call).join(" → ")).join("<br>or "),
          escaped(remark),
        ]),
      ),
    ]),
  ]);
}
