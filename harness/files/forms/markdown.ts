/** The tables of Markdown and Org, where a rule sets the header apart. */
import { HEADER, NO_HEADER } from "../doubts.js";
import type { Line } from "../lines.js";
import type { Page } from "../page.js";
import { LIMITS, type MatrixData, type Reading, quote } from "../reading.js";
import { looksNumeric } from "../table/decimal-mark.js";
import { counts } from "../table/labels.js";
import { readCells } from "../table/table.js";

const isRule = (line?: Line): boolean =>
  line !== undefined &&
  /^[\s|:+-]*$/.test(line.text) &&
  /\|/.test(line.text) &&
  /--|:-|-:/.test(line.text);

function cells({ text }: Line): string[] {
  return text
    .trim()
    .replace(/^\||(?<!\\)\|$/g, "")
    .split(/(?<!\\)\|/, LIMITS.side + 2)
    .map((cell) => cell.trim().replace(/^(\*{1,2}|_{1,2}|[`$])(.+)\1$/, "$2"));
}

export function readMarkdown(page: Page, reading: Reading): MatrixData | undefined {
  const first: Line | undefined = page.opening((_, k) => isRule(page.head[k + 1]));
  if (!first) return undefined;
  page.startAt(first);
  const [header, , ...lines] = page.linesFrom(first);
  const names: string[] = cells(header);
  // Markdown has no table without a header, so a matrix may have lent it its first row.
  const numbers: boolean = names.every(looksNumeric);
  if (numbers && reading.options.header === false) {
    return readCells({ lines: [header, ...lines], delimiter: "|", cells }, reading);
  }
  if (numbers && reading.options.header === undefined) {
    const shown: string = quote(header.text);
    if (!counts(names))
      throw reading.error(header.number, `${shown} may be a header or a row`, HEADER, NO_HEADER);
    reading.doubt(header.number, `took ${shown} for the numbers of the columns`, NO_HEADER);
  }
  // An empty header has no corner to tell of an index.
  const blank: boolean = names.every((name) => name === "");
  const named = (line: Line): string[] =>
    blank && line === header ? names.map(() => "-") : cells(line);
  return readCells({ lines, delimiter: "|", cells: named }, reading, header);
}
