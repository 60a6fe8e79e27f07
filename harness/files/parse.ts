import { OPENING, readBrackets } from "./brackets.js";
import { readJsonObject } from "./json.js";
import { isComment, lineAt, linesOf } from "./lines.js";
import { BANNER, readMatrixMarket } from "./matrix-market.js";
import { type MatrixData, type ParseOptions, Reading } from "./reading.js";
import { readTable } from "./table.js";

export { LIMITS } from "./reading.js";
export type { DecimalMark, Entry, MatrixData, ParseOptions } from "./reading.js";

/** One kind of line end, of minus and of digit, and no invisible marks. */
function normalise(text: string): string {
  const plain: string = text
    .replace(/[\u2212\u2010-\u2013\ufe63]/g, "-")
    .replace(/[\uff0b-\uff19]/g, (fullWidth) => fullWidth.normalize("NFKC"))
    .replace(/\r\r?\n|[\r\u0085\u2028\u2029]/g, "\n")
    .replace(/[\ufeff\u200b\u200e\u200f\u2060]/g, "");
  // eslint-disable-next-line no-control-regex -- a terminal's colour codes, and DOS's end of file
  return plain.replace(/\x1b\[[\d;]*m|\x1a$/g, "");
}

/** Reads a matrix in any of the formats of docs/files.md, or throws an `InputError`. */
export function parseMatrix(input: string, options: ParseOptions = {}): MatrixData {
  const reading: Reading = new Reading(options);
  const text: string = normalise(input);
  for (const line of linesOf(text)) {
    if (BANNER.test(line.text)) return readMatrixMarket(text, line, reading);
    if (isComment(line.text)) {
      reading.noteComments();
      continue;
    }
    const rest: string = text.slice(line.offset);
    if (/^\s*\{/.test(rest)) return readJsonObject("\n".repeat(line.number - 1) + rest, reading);
    // R's [,1] and a title such as [kN] open no matrix.
    if (OPENING.test(rest) && !/^\s*\[(?:,1\]|\p{L}{2}[^\d\]]*\])/u.test(rest)) {
      return readBrackets(rest, line.number, reading);
    }
    if (/\.mtx$/i.test(reading.source) && /^\s*\d+\s+\d+(?:\s+\d+)?\s*$/.test(line.text)) {
      throw reading.error(
        line.number,
        "the %%MatrixMarket banner is missing; a plain table needs a name without .mtx",
      );
    }
    // As a table, its line of sizes would become the first row.
    const banner: number = rest.slice(0, 2000).search(/%%MatrixMarket/i);
    if (banner >= 0) {
      throw reading.error(
        lineAt(text, line.offset + banner),
        "nothing but comments may come before the %%MatrixMarket banner",
      );
    }
    break;
  }
  return readTable(text, reading);
}
