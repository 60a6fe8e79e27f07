import { CsvError, parse } from "csv-parse/browser/esm/sync";
import { looksNumeric } from "./decimal-mark.js";
import type { Line } from "../lines.js";
import { isImaginary } from "../numerals.js";
import { LIMITS, type Reading } from "../reading.js";

/** Stands for any run of white space. */
export const SPACES: string = " ";

/** Enough pieces to see that a line is over the limit, and no more. */
const MOST: number = LIMITS.side + 2;

/** One no-break space before three digits groups thousands; any other parts two entries. */
const GAP: RegExp = /(?!(?<=\d)[\u00a0\u202f]\d{3}(?!\d))\s+/;

/** Puts "1", "+", "2i" together again, and "1+", "2i". */
function joinComplex(words: string[]): string[] {
  const cells: string[] = [];
  for (let word of words) {
    if (/[+-]$/.test(cells.at(-1) ?? "") && isImaginary(word)) {
      const before: string = cells.pop()!;
      const afterReal: boolean = before.length === 1 && /[\d.]$/.test(cells.at(-1) ?? "");
      word = (afterReal ? cells.pop()! : "") + before + word;
    }
    cells.push(word);
  }
  return cells;
}

/** Spaces between a closing quotation mark and the end of its cell. */
function withoutPadding(text: string, delimiter: string): string {
  return text.replace(/"[^\S\t]+/g, (found, at) =>
    (text[at + found.length] ?? delimiter) === delimiter ? '"' : found,
  );
}

/** csv-parse is many times slower than `split`, so it gets only the lines that need it. */
function unquote(pieces: string[], text: string, delimiter: string): string[] {
  if (pieces.every((piece) => /^(?:"[^"]*"|[^"]*)$/.test(piece))) {
    return pieces.map((piece) => (piece.startsWith('"') ? piece.slice(1, -1).trim() : piece));
  }
  const record: string =
    delimiter === SPACES ? pieces.join(SPACES) : withoutPadding(text, delimiter);
  const options = { delimiter, record_delimiter: "\r", relax_quotes: true, ltrim: true };
  return (parse(record, options)[0] ?? []).map((cell) => cell.trim());
}

/** The cells of a line, trimmed and unquoted, without the empty ones at its end. */
export function splitCells(line: Line, delimiter: string, reading: Reading): string[] {
  // Rows copied from a MATLAB script end in a semicolon.
  const text: string = line.text.trimEnd().endsWith(";")
    ? line.text.trimEnd().slice(0, -1)
    : line.text;
  let cells: string[] =
    delimiter === SPACES
      ? text.trim().split(/[\u00a0\u202f]/.test(text) ? GAP : /\s+/, MOST)
      : text.split(delimiter, MOST).map((cell) => cell.trim());
  if (cells.length === MOST) reading.checkSize(line.number, 1, MOST);
  try {
    if (text.includes('"')) cells = unquote(cells, text, delimiter);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw reading.error(line.number, "a quotation mark is not closed, or is out of place");
  }
  while (cells.at(-1) === "") cells.pop();
  return delimiter === SPACES && /[+-]\s/.test(text) ? joinComplex(cells) : cells;
}

/** The delimiter that leaves the least of the last lines unexplained as numbers. */
export function findDelimiter(lines: Line[], reading: Reading): string {
  const sample: Line[] = lines
    .slice(-20)
    .map((line) => ({ ...line, text: line.text.replace(/"[^"]*"/g, "0").replaceAll('"', "") }))
    .map((line) => ({ ...line, text: line.text.replace(/^(.{2000}[^\s,;]{0,99}).*/s, "$1") }))
    // A title says nothing of the delimiter: of lines that begin with a word, only the last counts.
    .filter(({ text }, i, all) => i === all.length - 1 || !/^\s*\p{L}/u.test(text));
  const commaIsMark: boolean =
    reading.options.decimal === "comma" && !lines.some(({ text }) => /",|,"/.test(text));
  const candidates: string[] = ["\t", ";", ",", "|"]
    .filter((delimiter) => !(delimiter === "," && commaIsMark))
    .filter((delimiter) => sample.some(({ text }) => text.trim().includes(delimiter)));
  // Names do not count: "Item 1" is no better explained as two cells.
  const unexplained = (delimiter: string): number =>
    sample
      .flatMap((line) => splitCells(line, delimiter, reading))
      .filter((cell) => !looksNumeric(cell) && !/^\p{L}[^\t,;|]*$/u.test(cell))
      .reduce((sum, cell) => sum + cell.replace(/\D/g, "").length, 0);
  return [...candidates, SPACES].reduce((a, b) => (unexplained(b) < unexplained(a) ? b : a));
}
