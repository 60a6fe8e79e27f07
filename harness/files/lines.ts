import { SPREADSHEET_ERROR } from "./numerals.js";

export interface Line {
  /** From 1, as an editor counts. */
  number: number;
  text: string;
  /** Where it starts in the whole text. */
  offset: number;
}

/** One kind of line end, of minus and of digit, and no invisible marks. */
export function normalise(text: string): string {
  const plain: string = text
    .replace(/[\u2212\u2010-\u2013\ufe63]/g, "-")
    .replace(/[\uff0b-\uff19]/g, (fullWidth) => fullWidth.normalize("NFKC"))
    .replace(/\r\r?\n|[\r\u0085\u2028\u2029]/g, "\n")
    .replace(/[\ufeff\u200b\u200e\u200f\u2060]/g, "");
  // eslint-disable-next-line no-control-regex -- a terminal's colour codes, and DOS's end of file
  return plain.replace(/\x1b\[[\d;]*m|\x1a$/g, "");
}

/** The lines that are not blank, one at a time: a huge text is refused before it is all split. */
export function* linesOf(text: string, from?: Line): Generator<Line, undefined> {
  for (let { offset, number } = from ?? { offset: 0, number: 1 }; offset < text.length; number++) {
    const found: number = text.indexOf("\n", offset);
    const end: number = found < 0 ? text.length : found;
    const line: string = text.slice(offset, end);
    if (/\S/.test(line)) yield { number, text: line, offset };
    offset = end + 1;
  }
}

export function lineAt(text: string, offset: number): number {
  let line: number = 1;
  for (let i: number = 0; i < offset; i++) if (text[i] === "\n") line++;
  return line;
}

/** Markdown's fences count as comments. A row that begins with #N/A does not: it would be lost. */
export function isComment(line: string): boolean {
  return /^\s*(?:[#%]|\/\/|```\w*\s*$)/.test(line) && !SPREADSHEET_ERROR.test(line.trimStart());
}

/** A comment after a row follows a number and a space; "5 %" and "1, #N/A" have none. */
export function withoutComment(line: string): string {
  if (!line.includes("#") && !line.includes("%")) return line;
  const found: RegExpExecArray | null = /(\d\.?[ij]?\)?[,;]?\s+)[#%]/.exec(line);
  if (!found) return line;
  const end: number = found.index + found[1].length;
  const [row, rest] = [line.slice(0, end), line.slice(end)];
  const inQuotes: boolean = row.split('"').length % 2 === 0;
  const comment: boolean = rest.startsWith("%") ? /\p{L}/u.test(rest) : !/^#+(?:\t|$)/.test(rest);
  return comment && isComment(rest) && !inQuotes ? row.trimEnd() : line;
}
