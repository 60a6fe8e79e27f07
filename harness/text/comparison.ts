/** A part of an answer beside the accurate one, a value to a line, column after column. */
import type { Machine } from "../../procedures/machines/machine.js";
import type { ComparedPart } from "../protocol/comparison.js";
import { columns } from "./columns.js";
import { bracketed } from "./digits.js";

export function comparisonLines({ re, im }: ComparedPart, machine: Machine): string[] {
  const halves = Object.entries(im ? { " re": re, " im": im } : { "": re });
  const rows = re[0].flatMap((_, j) =>
    re.flatMap((_, i) => {
      const name = re[0].length > 1 ? `${i + 1},${j + 1}` : re.length > 1 ? `${i + 1}` : "";
      return halves.map(([half, figures]) => {
        const { own, accurate, wrong } = figures[i][j];
        return [`  ${name}${half}`, bracketed(own, wrong), bracketed(accurate)];
      });
    }),
  );
  return columns([["", ` on ${machine.name}`, " accurate"], ...rows]);
}
