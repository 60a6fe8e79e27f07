import { readMatlabRows } from "../forms/brackets.js";
import { SPACES, findDelimiter, splitCells } from "./cells.js";
import { type NumberedCells, decimalRewriter, looksNumeric } from "./decimal-mark.js";
import { type Choice, decimalChoice } from "../doubts.js";
import { type Table, labelChoices, takeLabels } from "./labels.js";
import { type Line, isComment, linesOf, withoutComment } from "../lines.js";
import { BANNER } from "../forms/matrix-market.js";
import { isImaginary } from "../numerals.js";
import { LIMITS, type MatrixData, type Reading, quote } from "../reading.js";
import { Rows } from "../rows.js";

/** The lines with something in them, without comments. A quoted cell may span several. */
function contentLines(text: string, reading: Reading): Line[] {
  const lines: Line[] = [];
  let open: boolean = false;
  for (const line of linesOf(text)) {
    const toggles: boolean =
      line.text.includes('"') && line.text.replace(/[^"]+/g, "").length % 2 > 0;
    if (open) {
      lines.at(-1)!.text += ` ${line.text}`;
      open = !toggles;
    } else if (isComment(line.text)) {
      if (BANNER.test(line.text))
        throw reading.error(line.number, "only comments may stand above a Matrix Market banner");
      reading.noteComments();
    } else if (/[^\s,;"]/.test(line.text)) {
      const kept: string = withoutComment(line.text);
      if (kept !== line.text) reading.noteComments();
      // An inch mark within a title opens nothing.
      else open = toggles && /(?:^|[\s,;])"[^"]*$/.test(kept.replaceAll('""', ""));
      lines.push({ ...line, text: kept });
      if (lines.length > LIMITS.side + 100) reading.checkSize(line.number, lines.length, 1);
    }
  }
  if (open) throw reading.error(lines.at(-1)!.number, "a quotation mark is not closed");
  return lines;
}

/** Whether semicolons end rows, as in MATLAB's 1 2; 3 4 without its brackets. */
function semicolonsEndRows(lines: Line[], reading: Reading): boolean {
  const [{ text, number }] = lines;
  if (!text.includes(";") || text.includes('"')) return false;
  if (lines.length > 1 && lines.some((line) => /;\s*\S/.test(line.text))) return false;
  const pieces: string[] = lines
    .flatMap((line) => splitCells(line, ";", reading))
    .filter((piece) => piece !== "");
  if (pieces.some((piece) => /\p{L}{3}|^\p{L}/u.test(piece))) return false;
  if (!pieces.every(looksNumeric)) return pieces.some((piece) => /[\s,]/.test(piece));
  if (!pieces.every((piece) => /[,\s]/.test(piece) && !/[+-]\s/.test(piece))) return false;
  if (reading.options.decimal) return reading.options.decimal === "point";
  throw reading.error(
    number,
    `${quote(text)} may have decimal commas, or be rows as MATLAB writes them`,
    decimalChoice("comma"),
    decimalChoice("point", "the semicolons end rows"),
  );
}

/** Cuts the lines into cells, without the empty columns left of a table that is not at A1. */
function cut(lines: Line[], delimiter: string, reading: Reading): Table {
  let margin: number = Infinity;
  for (const line of lines) {
    const first: number = splitCells(line, delimiter, reading).findIndex((cell) => cell !== "");
    margin = Math.min(margin, Math.max(first, 0));
    if (margin === 0) break;
  }
  if (delimiter !== SPACES && lines.at(-1)!.text.endsWith(delimiter)) {
    reading.note(undefined, "passed over the empty cells at the ends of rows");
  }
  // In a single row, an empty cell is as likely to be a lost entry.
  if (lines.length === 1) margin = 0;
  if (margin > 0) reading.note(undefined, "passed over the empty columns on the left");
  return { lines, delimiter, cells: (line) => splitCells(line, delimiter, reading).slice(margin) };
}

const ONE_COLUMN: Choice = decimalChoice("comma", "it is one column with decimal commas");

/** Refuses two cells that may be the halves of one number. */
function checkHalves(cells: string[], line: Line, delimiter: string, reading: Reading): void {
  const zeros: RegExp = delimiter === "," ? /\d,0\d/ : /\d 0\d\d(?!\d)/;
  const padded: boolean = !reading.options.decimal && zeros.test(line.text);
  const complex: boolean =
    delimiter === SPACES && /\s[+-]/.test(line.text) && /[ij]/.test(line.text);
  if (!padded && !complex) return;
  for (let j: number = 1; j < cells.length; j++) {
    const [left, right] = [cells[j - 1], cells[j]];
    const pair: string = quote(left + delimiter + right);
    if (padded && /^-?(?:0|[1-9]\d*)$/.test(left) && /^0\d/.test(right)) {
      throw reading.error(
        line.number,
        `${pair} may be one number or two (save the table without thousands separators)`,
        decimalChoice("point", "it is two"),
        ...(delimiter === "," ? [ONE_COLUMN] : []),
      );
    }
    if (complex && /[\d.]$/.test(left) && /^[+-]/.test(right) && isImaginary(right)) {
      if (right.startsWith("-")) reading.note(line.number, `read ${pair} as two entries`, "halves");
      else
        throw reading.error(
          line.number,
          `${pair} may be one entry or two; drop the space or the +`,
        );
    }
  }
}

/** The numbers of a table that is cut into cells. `header` is its header, if its form marks one. */
export function readCells(table: Table, reading: Reading, header?: Line): MatrixData {
  const { lines, delimiter } = table;
  const skip: number = takeLabels(table, reading, header) ? 1 : 0;
  if (lines.length === 0) return reading.result([]);
  const width: number = table.cells(lines[0]).length - skip;
  reading.checkSize(undefined, lines.length, width);

  function* body(): NumberedCells {
    for (const line of lines) yield [table.cells(line).slice(skip), line.number];
  }
  const rewrite = decimalRewriter(body, delimiter, reading);
  // A single column with decimal commas looks like two columns of whole numbers.
  const pairs: boolean =
    delimiter === "," &&
    !reading.options.decimal &&
    lines.every(({ text }) => /^-?\d+(?:,\d*[1-9])?$/.test(text));
  if (pairs && lines.length > 2) reading.doubt(undefined, "read two columns", ONE_COLUMN);

  const rows: Rows = new Rows(reading);
  for (const line of lines) {
    const cells: string[] = table.cells(line).slice(skip);
    if (delimiter === "," || delimiter === SPACES) checkHalves(cells, line, delimiter, reading);
    const choices = (): Choice[] => labelChoices(table, line, rows.pending + skip);
    for (const cell of cells) rows.add(rewrite(cell, line.number), line.number, choices);
    rows.endRow(line.number, ...(pairs ? [ONE_COLUMN] : []));
  }
  return rows.result();
}

/** CSV, TSV, and text with spaces. */
export function readTable(text: string, reading: Reading): MatrixData {
  const lines: Line[] = contentLines(text, reading);
  const declared: string | undefined = /^"?sep=([^"])"?[\s,;]*$/i.exec(lines[0]?.text ?? "")?.[1];
  if (declared) lines.shift();
  if (lines.length === 0) return reading.result([]);
  if (!declared && semicolonsEndRows(lines, reading)) return readMatlabRows(lines, reading);
  return readCells(cut(lines, declared ?? findDelimiter(lines, reading), reading), reading);
}
