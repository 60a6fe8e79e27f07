/** A matrix as lines of text, each column aligned on its decimal point. */
import type { Machine } from "../../procedures/machines/machine.js";
import { shown, type Part } from "../protocol/parts.js";

const widest = (texts: readonly string[]): number =>
  texts.reduce((width, text) => Math.max(width, text.length), 0);

function aligned(numerals: readonly string[]): string[] {
  const heads = numerals.map((text) => /^-?\d*/.exec(text)![0]);
  const left = widest(heads);
  const padded = numerals.map((text, i) => " ".repeat(left - heads[i].length) + text);
  const width = widest(padded);
  return padded.map((text) => text.padEnd(width));
}

function columnText({ re, im }: Part, j: number, machine: Machine): string[] {
  const real = aligned(re.map((row) => shown(row[j], machine)));
  if (!im) return real;
  const imaginary = im
    .map((row) => shown(row[j], machine))
    .map((text) => (text === "0" ? "" : text[0] === "-" ? ` - ${text.slice(1)}i` : ` + ${text}i`));
  const width = widest(imaginary);
  return real.map((text, i) => text + imaginary[i].padEnd(width));
}

/** Columns that do not fit in `width` go into further blocks below. */
export function matrixLines(part: Part, machine: Machine, width: number): string[] {
  const blocks: { first: number; columns: string[][]; used: number }[] = [];
  part.re[0].forEach((_, j) => {
    const column = columnText(part, j, machine).map((text) => `  ${text}`);
    const needed = column[0].length;
    const last = blocks.at(-1);
    if (!last || last.used + needed > width)
      blocks.push({ first: j + 1, columns: [column], used: needed });
    else {
      last.columns.push(column);
      last.used += needed;
    }
  });
  return blocks.flatMap(({ first, columns }) => {
    const rows = part.re.map((_, i) =>
      columns
        .map((column) => column[i])
        .join("")
        .trimEnd(),
    );
    const last = first + columns.length - 1;
    const heading = last > first ? `Columns ${first} to ${last}` : `Column ${first}`;
    return blocks.length > 1 ? [`${heading}:`, ...rows] : rows;
  });
}
