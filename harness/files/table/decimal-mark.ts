import { type DecimalMark, decimalChoice } from "../doubts.js";
import { splitNumber } from "../numerals.js";
import { LIMITS, type Reading, quote } from "../reading.js";

/** Thousands set apart by the other mark, a space or an apostrophe. The group is the separator. */
const GROUPED: Record<DecimalMark, RegExp> = {
  point: /^[+-]?[1-9]\d{0,2}([, \u00a0\u202f\u2009'’])\d{3}(?:\1\d{3})*(?:\.\d*)?$/,
  comma: /^[+-]?[1-9]\d{0,2}([. \u00a0\u202f\u2009'’])\d{3}(?:\1\d{3})*(?:,\d*)?$/,
};
/** 1.234 and 1,234 are numbers under either mark, a thousand times apart. */
const EITHER: RegExp = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** `cell` with a decimal point and no thousands separators, if it can be read under `mark`. */
function rewrite(cell: string, mark: DecimalMark): string | undefined {
  if (cell.length > LIMITS.entryLength) return undefined;
  const separator: string | undefined = GROUPED[mark].exec(cell)?.[1];
  const bare: string = separator ? cell.replaceAll(separator, "") : cell;
  if (mark === "point") return splitNumber(bare) && bare;
  if (/\.|,(?!\d)|^\(.*,.*\d\)$/.test(bare)) return undefined;
  const pointed: string = bare.replaceAll(",", ".");
  return splitNumber(pointed) && pointed;
}

/** Whether `cell` is a number under one mark or the other. */
export function looksNumeric(cell: string): boolean {
  return (rewrite(cell, "point") ?? rewrite(cell, "comma")) !== undefined;
}

export type NumberedCells = Iterable<[cells: string[], line: number]>;

/** The first cell that can be read under one mark only decides. */
function findMark(table: NumberedCells, delimiter: string, reading: Reading): DecimalMark {
  let doubtful: [cell: string, line: number] | undefined;
  let wholeNumbers: boolean = false;
  for (const [cells, line] of table) {
    for (const cell of cells) {
      if (!/[.,]/.test(cell)) wholeNumbers = true;
      else if (EITHER.test(cell)) doubtful ??= [cell, line];
      else if (rewrite(cell, "point")) return "point";
      else if (rewrite(cell, "comma")) return "comma";
    }
  }
  if (!doubtful) return "point";
  const [cell, line] = doubtful;
  const mark: DecimalMark = cell.includes(",") ? "comma" : "point";
  if (mark === "point" && delimiter !== ";") return mark;
  // Semicolons are there because the comma is the decimal mark; so 1.234 beside 567 is suspect.
  const thousands = decimalChoice(mark === "point" ? "comma" : "point", "it marks thousands");
  if (delimiter === ";" && (mark === "comma" || !wholeNumbers)) {
    reading.doubt(line, `took the ${mark} in ${quote(cell)} for a decimal mark`, thousands);
    return mark;
  }
  const cause: string = `the ${mark} in ${quote(cell)} may mark decimals or thousands`;
  throw reading.error(line, cause, decimalChoice(mark, "it marks decimals"), thousands);
}

/** Gives the function that rewrites each cell of a table with a point and no separators. */
export function decimalRewriter(
  table: () => NumberedCells,
  delimiter: string,
  reading: Reading,
): (cell: string, line: number) => string {
  const given: DecimalMark | undefined = reading.options.decimal;
  const mark: DecimalMark = given ?? findMark(table(), delimiter, reading);
  const other: DecimalMark = mark === "point" ? "comma" : "point";
  const foreign: RegExp = mark === "point" ? /[,\s'’]/ : /[.\s'’]/;
  let groups: boolean = given !== undefined;
  // Only a cell such as 1,234.5 proves that 2,125 is thousands, and not a slip for 2.125.
  const provesGroups = (cell: string): boolean => GROUPED[mark].test(cell) && !EITHER.test(cell);

  return (cell, line) => {
    if (!foreign.test(cell)) {
      if (mark === "point") return cell;
      return /^-?\d+,\d+$/.test(cell) ? cell.replace(",", ".") : (rewrite(cell, mark) ?? cell);
    }
    const rewritten: string | undefined = rewrite(cell, mark);
    if (rewritten === undefined) {
      if (!rewrite(cell, other)) return cell;
      const why: string = given ? `the ${mark} was chosen` : `other entries have a ${mark}`;
      throw reading.error(line, `${quote(cell)} has a decimal ${other}, but ${why}`);
    }
    if (!GROUPED[mark].test(cell)) return rewritten;
    if (EITHER.test(cell) && !groups) {
      for (const [cells] of table()) if ((groups = cells.some(provesGroups))) break;
      if (!groups) {
        throw reading.error(
          line,
          `${quote(cell)} stands among entries with a decimal ${mark}`,
          decimalChoice(mark, `its ${other} marks thousands`),
        );
      }
    }
    reading.note(line, `read ${quote(cell)} as ${rewritten}, and others like it`, "thousands");
    return rewritten;
  };
}
