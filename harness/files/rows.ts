import type { Choice } from "./doubts.js";
import { splitNumber, toEntry, usualEntry, whyNotNumber } from "./numerals.js";
import { count } from "../../procedures/algol/plural.js";
import { type Entry, type MatrixData, type Reading } from "./reading.js";

/** Gathers a matrix entry by entry, and refuses it as soon as it is ragged or too large. */
export class Rows {
  private readonly re: Entry[][] = [];
  private readonly im: Entry[][] = [];
  private readonly zero: Entry;
  private row: Entry[] = [];
  private firstLine: number = 0;

  constructor(private readonly reading: Reading) {
    this.zero = reading.options.keepDigits ? "0" : 0;
  }

  /** `choices` tells which options may help, if `cell` is not a number. */
  add(cell: string, line: number, choices?: () => Choice[]): void {
    const { reading, row } = this;
    reading.checkSize(line, this.re.length + 1, row.length + 1);
    const usual: Entry | undefined = usualEntry(cell, reading);
    if (usual !== undefined) return void row.push(usual);
    const [re, im] = splitNumber(cell) ?? [];
    if (re === undefined) {
      const cause: string = `in column ${row.length + 1}, ${whyNotNumber(cell)}`;
      throw reading.error(line, cause, ...(choices?.() ?? []));
    }
    if (im !== undefined) (this.im[this.re.length] ??= [])[row.length] = toEntry(im, line, reading);
    row.push(toEntry(re, line, reading));
  }

  /** The number of entries in the row that is being read. */
  get pending(): number {
    return this.row.length;
  }

  endRow(line: number, ...choices: Choice[]): void {
    const { re, row } = this;
    if (re.length === 0) this.firstLine = line;
    else if (row.length !== re[0].length) {
      throw this.reading.error(
        line,
        `row ${re.length + 1} has ${count(row.length, "entry", "entries")}, ` +
          `but row 1 (line ${this.firstLine}) has ${re[0].length}`,
        ...choices,
      );
    }
    re.push(row);
    this.row = [];
  }

  addRow(cells: readonly string[], line: number): void {
    for (const cell of cells) this.add(cell, line);
    this.endRow(line);
  }

  result(): MatrixData {
    const { re, im, zero } = this;
    if (im.length === 0) return this.reading.result(re);
    return this.reading.result(
      re,
      re.map((row, i) => row.map((_, j) => im[i]?.[j] ?? zero)),
    );
  }
}

/** Holds a matrix to the size that its text declares on `line`. */
export function requireShape(
  matrix: MatrixData,
  [rows, columns]: readonly number[],
  line: number,
  reading: Reading,
): MatrixData {
  if (matrix.rows === rows && matrix.columns === columns) return matrix;
  const short: boolean = matrix.rows * matrix.columns < rows * columns;
  throw reading.error(
    line,
    `${count(rows, "row")} and ${count(columns, "column")} are declared, but the numbers are ` +
      `${matrix.rows} × ${matrix.columns}${short ? ": is the text cut short?" : ""}`,
  );
}
