/** A matrix as lines of text, each column aligned on its decimal point. */
import type { Machine } from "../../procedures/machines/machine.js";
import { shown, type Part } from "../protocol/parts.js";
import { escaped } from "./escape.js";

/** The widths of a column: before the point, from the point on, and of the imaginary part. */
type Widths = [head: number, tail: number, imaginary: number];

function cellOf({ re, im }: Part, i: number, j: number, machine: Machine): string[] {
  const [, head, tail] = /^(-?\d*)(.*)/.exec(shown(re[i][j], machine))!;
  const y = im ? shown(im[i][j], machine) : "0";
  return [head, tail, y === "0" ? "" : y[0] === "-" ? ` - ${y.slice(1)}i` : ` + ${y}i`];
}

/**
 * Columns that do not fit in `width` go into further blocks below. Each entry is formatted twice,
 * once for its width, since the text of a large matrix would not fit in memory.
 */
export function* matrixLines(part: Part, machine: Machine, width: number): Generator<string> {
  const widths = part.re[0].map((): Widths => [0, 0, 0]);
  for (const i of part.re.keys()) {
    widths.forEach((own, j) =>
      cellOf(part, i, j, machine).forEach((text, k) => (own[k] = Math.max(own[k], text.length))),
    );
  }
  const blocks: { columns: number[]; used: number }[] = [];
  widths.forEach(([head, tail, imaginary], j) => {
    const needed = 2 + head + tail + imaginary;
    if (blocks.length === 0 || blocks.at(-1)!.used + needed > width)
      blocks.push({ columns: [], used: 0 });
    blocks.at(-1)!.columns.push(j);
    blocks.at(-1)!.used += needed;
  });

  const names = (part.names ?? []).map(escaped);
  const longest = names.reduce((most, name) => Math.max(most, name.length), 0);
  for (const { columns } of blocks) {
    const [first, last] = [columns[0] + 1, columns.at(-1)! + 1];
    if (blocks.length > 1) yield last > first ? `Columns ${first} to ${last}:` : `Column ${first}:`;
    for (const i of part.re.keys()) {
      const cells = columns.map((j) => {
        const [[head, tail, imaginary], own] = [cellOf(part, i, j, machine), widths[j]];
        return `  ${head.padStart(own[0])}${tail.padEnd(own[1])}${imaginary.padEnd(own[2])}`;
      });
      yield ((longest > 0 ? `  ${names[i].padEnd(longest)}` : "") + cells.join("")).trimEnd();
    }
  }
}
