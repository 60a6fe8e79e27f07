/** R numbers what it prints, so a line that is lost or out of place shows. */
import { count } from "../../../procedures/algol/plural.js";
import type { Line } from "../lines.js";
import type { Page } from "../page.js";
import { type MatrixData, type Reading, quote } from "../reading.js";
import { SPACES, splitCells } from "../table/cells.js";
import { type Block, joinBlocks, passedLabels } from "./blocks.js";

const COLUMNS: RegExp = /^\s*\[,\d+\](?:\s|$)/;
const ROW: RegExp = /^\s*\[\d+,\]\s+[^\s,;#%[\]]/;
const ELEMENTS: RegExp = /^\s*\[\d+\] +[^\s,;#%/[\]]/;

function expect(found: string, wanted: string, line: number, reading: Reading): void {
  if (found === wanted) return;
  throw reading.error(
    line,
    `${quote(found)} stands where R prints ${wanted}; give one whole matrix`,
  );
}

export function readRMatrix(page: Page, reading: Reading): MatrixData | undefined {
  const first: Line | undefined = page.opening(
    ({ text }, k) => COLUMNS.test(text) || ROW.test(text) || ROW.test(page.head[k + 1]?.text ?? ""),
  );
  if (!first) return undefined;
  page.startAt(first);

  const numbered: boolean = COLUMNS.test(first.text);
  const blocks: Block[] = ROW.test(first.text) ? [{ line: first.number, rows: [] }] : [];
  let [columns, width]: number[] = [0, 0];
  for (const line of page.linesFrom(first)) {
    const { text, number } = line;
    const words: string[] = splitCells(line, SPACES, reading);
    if (numbered ? COLUMNS.test(text) : !ROW.test(text)) {
      if (numbered) for (const word of words) expect(word, `[,${++columns}]`, number, reading);
      else reading.note(number, `passed over the header ${quote(text)}`, "header");
      width = words.length;
      blocks.push({ line: number, rows: [] });
      continue;
    }
    const { rows } = blocks.at(-1)!;
    if (ROW.test(text)) expect(words[0], `[${rows.length + 1},]`, number, reading);
    // A row's name may be several words.
    const cells: string[] = words.splice(ROW.test(text) ? 1 : Math.max(1, words.length - width));
    if (numbered && cells.length !== width) {
      const found: string = count(cells.length, "entry", "entries");
      throw reading.error(number, `the row has ${found}, under ${count(width, "column")}`);
    }
    rows.push({ line: number, label: words.join(" "), cells });
  }
  if (blocks[0].rows.length > 0) reading.note(undefined, passedLabels(blocks[0]));
  return joinBlocks(blocks, reading);
}

export function readRVector(page: Page, reading: Reading): MatrixData | undefined {
  const first: Line | undefined = page.opening(ELEMENTS);
  if (!first) return undefined;
  page.startAt(first);
  let length: number = 0;
  // Each line is a block of the one row.
  const blocks: Block[] = page.linesFrom(first).map((line) => {
    const [label, ...cells] = splitCells(line, SPACES, reading);
    expect(label ?? "", `[${length + 1}]`, line.number, reading);
    length += cells.length;
    return { line: line.number, rows: [{ line: line.number, label: "", cells }] };
  });
  return joinBlocks(blocks, reading);
}
