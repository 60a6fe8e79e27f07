import { InputError } from "../../procedures/algol/errors.js";
import { type Entry, quote } from "./reading.js";

/** Entries are doubles, or decimal numerals, which are written as they stand. */
export interface MatrixParts {
  re: readonly (readonly Entry[])[];
  im?: readonly (readonly Entry[])[];
}

export type OutputFormat = "csv" | "matrix-market";

const NUMERAL: RegExp = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** `String` gives the shortest numeral that reads back as the same double, but for -0. */
function numeral(entry: Entry): string {
  const text: string = Object.is(entry, -0) ? "-0" : String(entry);
  if (NUMERAL.test(text)) return text;
  throw new InputError(`cannot write ${quote(text)}: it is not a finite decimal number`);
}

function shapeOf({ re, im = re }: MatrixParts): [rows: number, columns: number] {
  const columns: number = re[0]?.length ?? 0;
  if (columns === 0) throw new InputError("cannot write a matrix that has no entries");
  if (im.length !== re.length || [...re, ...im].some((row) => row.length !== columns)) {
    throw new InputError("cannot write a matrix whose rows or parts differ in length");
  }
  return [re.length, columns];
}

/** A row a line, with complex entries as 1.5-2i. */
export function formatCsv(matrix: MatrixParts): string {
  shapeOf(matrix);
  const { re, im } = matrix;
  const cell = (i: number, j: number): string =>
    numeral(re[i][j]) + (im ? `${numeral(im[i][j]).replace(/^(?![+-])/, "+")}i` : "");
  const lines: string[] = re.map((row, i) => row.map((_, j) => cell(i, j)).join(","));
  // A first row 0,1,2 could be taken for the column numbers that pandas writes.
  const counting: boolean = lines[0].split(",").every((text, j) => text === String(j));
  if (counting && lines.length > 1) lines[0] = `+${lines[0]}`;
  return `${lines.join("\n")}\n`;
}

/** The general array format: an entry a line, down the columns. */
export function formatMatrixMarket(matrix: MatrixParts): string {
  const [rows, columns] = shapeOf(matrix);
  const { re, im } = matrix;
  const column = (j: number): string =>
    re.map((row, i) => `${numeral(row[j])}${im ? ` ${numeral(im[i][j])}` : ""}\n`).join("");
  return (
    `%%MatrixMarket matrix array ${im ? "complex" : "real"} general\n${rows} ${columns}\n` +
    re[0].map((_, j) => column(j)).join("")
  );
}

/** The format that a file's name asks for. */
export function formatOf(path: string): OutputFormat {
  return /\.(?:mtx|mm)$/i.test(path) ? "matrix-market" : "csv";
}

export function formatMatrix(matrix: MatrixParts, format: OutputFormat): string {
  return format === "csv" ? formatCsv(matrix) : formatMatrixMarket(matrix);
}
