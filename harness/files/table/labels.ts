import { SPACES } from "./cells.js";
import { looksNumeric } from "./decimal-mark.js";
import { type Choice, HEADER, NO_HEADER, NO_ROW_NAMES, ROW_NAMES } from "../doubts.js";
import type { Line } from "../lines.js";
import { isPlaceholder } from "../numerals.js";
import { count } from "../../../procedures/algol/plural.js";
import { type Reading, quote } from "../reading.js";

/** Lines, and the way to cut them. Cells are cut when needed, since a large table's fill memory. */
export interface Table {
  lines: Line[];
  delimiter: string;
  cells(line: Line): string[];
}

/** A lone "i" is a number among numbers, but does not stop "i,j,k" from being a header. */
function isNumber(cell: string): boolean {
  return cell !== "i" && looksNumeric(cell);
}

/** Text that is surely no attempt at a number, as NA, 1.2.3, l0, $5 and sqrt(2) may be. */
export function isName(cell: string): boolean {
  if (isPlaceholder(cell) || looksNumeric(cell)) return false;
  if (/^(?:[OoIl][\d.,Ool]*|pi|π|true|false|(?:sqrt|exp|log|sin|cos)\(.*)$/i.test(cell)) {
    return /^[Li]/.test(cell);
  }
  return /^[\p{L}_]|[\s([]\p{L}{3}|^[([]\p{L}[^\d]*[)\]]$/u.test(cell);
}

export function areNames(cells: string[]): boolean {
  return cells.some(isName) && !cells.some(isNumber);
}

export function countsFrom(start: number, cells: string[]): boolean {
  return cells.length > 0 && cells.every((cell, i) => cell === String(start + i));
}

export function counts(cells: string[]): boolean {
  return countsFrom(0, cells) || countsFrom(1, cells);
}

/** Whether they are whole numbers, each greater than the last. */
function rises(cells: string[]): boolean {
  return cells.every((cell, i) => /^\d+$/.test(cell) && (i === 0 || +cell > +cells[i - 1]));
}

/** R quotes names, even "1" and "2", and never numbers. */
function hasQuotedName({ text }: Line): boolean {
  return /^\s*"[^"]*"[^"]+$/.test(text) && !/^\s*"[^"]*[.,]/.test(text);
}

function isQuotedHeader(line: Line, next: Line): boolean {
  const wholeNumbers: boolean = /^[\s,;]*$/.test(line.text.replace(/"\d*"/g, ""));
  return wholeNumbers && (!next.text.includes('"') || hasQuotedName(next));
}

/** Whether a line above the rows is text; `row` is a row to compare it with. */
function isText(cells: string[], row: string[], delimiter: string): boolean {
  if (areNames(cells)) return true;
  // "Matrix of order 3" is a title, but "x 2 3" may be a row with a slip in it.
  const names: number = cells.filter(isName).length;
  const numbers: number = cells.filter(isNumber).length;
  if (names === 0 || names < numbers) return false;
  if (cells.length === row.length) return delimiter === SPACES && names >= 3 * numbers;
  return !row.some(isName) || numbers < row.filter(isNumber).length;
}

/** Whether a row of numbers is the header that pandas or R gives to columns without names. */
function isNumberedHeader({ lines, cells }: Table, reading: Reading): boolean {
  const [line, next] = lines;
  if (next === undefined) return false;
  if (isQuotedHeader(line, next)) return true;
  const first: string[] = cells(line);
  const emptyCorner: boolean = first[0] === "";
  if (!emptyCorner && !(countsFrom(0, first) && first.length === cells(next).length - 1)) {
    return false;
  }
  const column: string[] = lines.slice(1).map((row) => cells(row)[0] ?? "");
  if (areNames(column)) return true;
  const numbers: string[] = first.slice(emptyCorner ? 1 : 0);
  if (counts(numbers) && (reading.options.rowNames ?? counts(column))) return true;
  // pandas numbers from 0, and a frame may have lost some of its rows or columns.
  const indexed: boolean = emptyCorner && reading.options.rowNames !== false && lines.length > 2;
  return (
    indexed && rises(numbers) && rises(column) && (countsFrom(0, numbers) || countsFrom(0, column))
  );
}

/** pandas without its index writes a bare 0,1,2 above the rows, and so may a matrix. */
function checkCountingRow(table: Table, underTitle: boolean, reading: Reading): void {
  const { lines, cells, delimiter } = table;
  const first: string[] = cells(lines[0]);
  if (lines.length < 2) return;
  const { number, text } = lines[0];
  if (rises(first) && first.every((cell) => /^(?:19|20)\d\d$/.test(cell))) {
    if (cells(lines[1]).some((cell) => /^(?:19|20)\d\d$/.test(cell))) return;
    return reading.doubt(number, `read ${quote(text)} as a row, but it may be years`, HEADER);
  }
  if (!countsFrom(0, first)) return;
  const second: string[] = cells(lines[1]);
  if (second.length !== first.length) return;
  const notSquare: boolean = first.length > 1 && lines.length !== first.length;
  const unlikeTheRest: boolean =
    second.some((cell) => /[.,]0$/.test(cell)) ||
    (first.length > 2 && second.every((cell) => /[.,]/.test(cell)));
  const numbers: string = "the column numbers that pandas writes";
  if ((notSquare || unlikeTheRest) && (delimiter !== SPACES || first.length === 1)) {
    throw reading.error(number, `${quote(text)} may be a row, or ${numbers}`, HEADER, NO_HEADER);
  }
  if (underTitle) return;
  reading.doubt(number, `read ${quote(text)} as a row, but it may be ${numbers}`, HEADER);
}

/** Takes the titles and the header off `table.lines`, and gives the last line so taken. */
function takeHeading(table: Table, reading: Reading): Line | undefined {
  const { lines, cells, delimiter } = table;
  const { header } = reading.options;
  const row: string[] = cells(lines.at(-1)!);
  const taken: Line[] = [];
  while (lines.length > 1 && taken.length < 20 && isText(cells(lines[0]), row, delimiter)) {
    if (header === false && cells(lines[0]).length === row.length) break;
    taken.push(lines.shift()!);
  }
  const width: number = taken.length > 0 ? cells(taken.at(-1)!).length : 0;
  const named: boolean = width >= Math.max(row.length - 1, Math.min(row.length, 2));
  if (header === undefined ? !named && isNumberedHeader(table, reading) : header && !named) {
    taken.push(lines.shift()!);
  } else if (header === undefined && !named) checkCountingRow(table, taken.length > 0, reading);
  for (const line of taken) {
    const kind: string = line === taken.at(-1) && cells(line).length > 1 ? "header" : "title";
    reading.note(line.number, `passed over the ${kind} ${quote(line.text)}`);
  }
  return taken.at(-1);
}

function hasRowNames(table: Table, heading: Line | undefined, reading: Reading): boolean {
  const { lines, cells, delimiter } = table;
  const row: string[] = cells(lines[0]);
  const head: string[] = heading ? cells(heading) : [];
  if (row.length < 2) return false;
  if (head.length === row.length && /^(?:|Unnamed: 0)$/.test(head[0])) return true;
  const quoted: boolean = lines.every(hasQuotedName);
  const oneShort: boolean = head.length === row.length - 1;
  if (quoted && oneShort) return true;
  if (isNumber(row[0]) && !quoted && !oneShort) return false;
  const column: string[] = lines.map((line) => cells(line)[0] ?? "");
  // In a single row, a name cannot be told from a slip.
  if (areNames(column)) return lines.length > 1 || oneShort;
  if (quoted && column.every(isNumber)) {
    if (lines.length > 1 && counts(column)) return true;
    throw reading.error(
      lines[0].number,
      "the first column alone is in quotes, and may hold names",
      ROW_NAMES,
      NO_ROW_NAMES,
    );
  }
  if (!oneShort) return false;

  // R's write.table leaves out the corner; but a title, too, may have one word fewer than a row.
  const numbered: boolean = lines.length > 1 && counts(column);
  const madeUp: boolean = head.every((cell) => /^[VX]?\d+$/.test(cell));
  if (lines.length === 1 && column[0] === "1" && head[0] === "V1" && madeUp) return true;
  if (numbered && (madeUp || (delimiter === "\t" && head.length > 1))) return true;
  if (numbered && lines.length !== row.length) {
    throw reading.error(
      heading!.number,
      `${quote(heading!.text)} may be a title, or a header above rows that begin with their numbers`,
      ROW_NAMES,
      NO_ROW_NAMES,
    );
  }
  return false;
}

/** Under a header, whole numbers that rise from row to row may be an index that was kept. */
function doubtIndex({ lines, cells }: Table, heading: Line, reading: Reading): void {
  const [head, row] = [cells(heading).length, cells(lines[0]).length];
  if (lines.length < 2 || row < 2 || head < 2 || head < row - 1) return;
  const column: string[] = lines.slice(0, 100).map((line) => cells(line)[0] ?? "");
  if (head === row - 1 ? !rises(column) : !counts(column)) return;
  reading.doubt(undefined, "kept the first column, though it may number the rows", ROW_NAMES);
}

/** A header of another width shows that the rows are not cut as their author meant. */
function checkWidth(table: Table, heading: Line, rowNames: boolean, reading: Reading): void {
  const head: string[] = table.cells(heading);
  const width: number = table.cells(table.lines[0]).length;
  const prose: boolean =
    table.delimiter === SPACES
      ? !/^[^ ]*\t[^ ]*$/.test(heading.text)
      : /\p{L},? \p{L}/u.test(heading.text);
  // An empty cell under a name is a missing value, even at the end of a row.
  const lost: boolean =
    head.length > width && /[,;\t]$/.test(table.lines[0].text) && table.delimiter !== SPACES;
  if ((prose && !lost) || head.length < 2 || head.length === width) return;
  if (head.length < width && (rowNames || reading.options.rowNames === false)) return;
  throw reading.error(
    table.lines[0].number,
    `the row has ${count(width, "cell")}, but the header on line ${heading.number} has ` +
      `${head.length} (${head.length < width ? "" : "fill the missing column, or "}put # before a title)`,
    ...(head.length === width - 1 ? [ROW_NAMES] : []),
  );
}

/**
 * The options that may explain why cell j of a line is no number. Labels come many together or in
 * the corner; one bad cell among numbers is a slip, and passing over its row would only hide it.
 */
export function labelChoices({ lines, cells }: Table, line: Line, j: number): Choice[] {
  const mostlyText = (all: string[]): boolean =>
    2 * all.filter((cell) => !isNumber(cell) && !isPlaceholder(cell)).length > all.length;
  const row: string[] = cells(line);
  if (isPlaceholder(row[j])) return [];
  const years: boolean = j === 0 && row.slice(1).every((cell) => /^\d+$/.test(cell));
  const header: boolean = line === lines[0] && (mostlyText(row) || years);
  const names: boolean = j === 0 && mostlyText(lines.map((each) => cells(each)[0] ?? ""));
  return [...(header ? [HEADER] : []), ...(names ? [ROW_NAMES] : [])];
}

/**
 * Takes what is above the numbers off `table.lines`, unless the form has `declared` its header,
 * and tells whether rows begin with names.
 */
export function takeLabels(table: Table, reading: Reading, declared?: Line): boolean {
  if (declared) reading.note(declared.number, `passed over the header ${quote(declared.text)}`);
  const heading: Line | undefined = declared ?? takeHeading(table, reading);
  const { lines, cells } = table;
  if (lines.length === 0) return false;
  if (lines.length === 1 && areNames(cells(lines[0]))) {
    throw reading.error(
      lines[0].number,
      `${quote(lines[0].text)} is text, and no numbers follow it`,
    );
  }
  const rowNames: boolean = reading.options.rowNames ?? hasRowNames(table, heading, reading);
  if (rowNames) {
    const [first, last] = [lines[0], lines.at(-1)!].map((line) => quote(cells(line)[0] ?? ""));
    reading.note(undefined, `passed over the row names, ${first} to ${last}`);
    if (
      reading.options.rowNames === undefined &&
      /^"(?:(?:grand )?totals?|sum|summe|gesamt)"$/i.test(last)
    ) {
      throw reading.error(
        lines.at(-1)!.number,
        `${last} may be no row of the matrix: delete the line`,
        { ...ROW_NAMES, meaning: "it is to be kept" },
      );
    }
  }
  if (!heading) return rowNames;
  checkWidth(table, heading, rowNames, reading);
  if (!rowNames && reading.options.rowNames === undefined) doubtIndex(table, heading, reading);
  return rowNames;
}
