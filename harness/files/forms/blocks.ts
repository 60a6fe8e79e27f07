/** A matrix too wide for the window is printed in blocks of columns, one under another. */
import { count } from "../../../procedures/algol/plural.js";
import { type MatrixData, type Reading, quote } from "../reading.js";
import { Rows } from "../rows.js";
import { SPACES } from "../table/cells.js";
import { type NumberedCells, decimalRewriter } from "../table/decimal-mark.js";

export interface PrintedRow {
  line: number;
  /** What stands before the numbers; the same in every block. */
  label: string;
  cells: string[];
}

export interface Block {
  /** Where its heading stands. */
  line: number;
  rows: PrintedRow[];
}

/** Sets the blocks side by side. */
export function joinBlocks(blocks: readonly Block[], reading: Reading): MatrixData {
  const [first] = blocks;
  for (const { line, rows } of blocks) {
    if (rows.length !== first.rows.length) {
      const sizes: string = `${count(rows.length, "row")}, but the first has ${first.rows.length}`;
      throw reading.error(line, `this block of columns has ${sizes}: is the text cut short?`);
    }
    rows.forEach(({ line, label, cells }, i) => {
      if (label !== first.rows[i].label) {
        throw reading.error(
          line,
          `row ${quote(label)} was ${quote(first.rows[i].label)} in the first block`,
        );
      }
      if (cells.length === rows[0].cells.length) return;
      const found: string = count(cells.length, "entry", "entries");
      throw reading.error(line, `row ${i + 1} has ${found}, but row 1 has ${rows[0].cells.length}`);
    });
  }
  if (blocks.length > 1) reading.note(undefined, `joined ${blocks.length} blocks of columns`);

  function* all(): NumberedCells {
    for (const { rows } of blocks) for (const { cells, line } of rows) yield [cells, line];
  }
  const rewrite = decimalRewriter(all, SPACES, reading);
  const matrix: Rows = new Rows(reading);
  first.rows.forEach((row, i) => {
    for (const { cells, line } of blocks.map(({ rows }) => rows[i])) {
      for (const cell of cells) matrix.add(rewrite(cell, line), line);
    }
    matrix.endRow(row.line);
  });
  return matrix.result();
}

/** How a note tells of the labels of a block's rows. */
export function passedLabels({ rows }: Block): string {
  return `passed over the row names, ${quote(rows[0].label)} to ${quote(rows.at(-1)!.label)}`;
}
