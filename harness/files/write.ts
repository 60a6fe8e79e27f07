import { InputError } from "../../procedures/algol/errors.js";
import { type Written, npyPieces } from "./npy.js";
import { quote } from "./reading.js";
import { countsFrom } from "./table/labels.js";

export interface MatrixParts {
  re: Written[][];
  im?: Written[][];
}

const NUMERAL: RegExp = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** `String` gives the shortest numeral that reads back as the same double, but for -0. */
function numeral(entry: Written): string {
  const text: string = Object.is(entry, -0) ? "-0" : String(entry);
  if (NUMERAL.test(text)) return text;
  throw new InputError(`cannot write ${quote(text)}: it is not a finite decimal number`);
}

function requireRectangle({ re, im = re }: MatrixParts): void {
  const columns: number = re[0]?.length ?? 0;
  if (columns === 0) throw new InputError("cannot write a matrix that has no entries");
  if (im.length !== re.length || [...re, ...im].some((row) => row.length !== columns)) {
    throw new InputError("cannot write a matrix whose rows or parts differ in length");
  }
}

/** A row a line, with complex entries as 1.5-2i. */
function* delimited({ re, im }: MatrixParts, delimiter: string): Generator<string> {
  for (const [i, row] of re.entries()) {
    const cells: string[] = row.map(
      (x, j) => numeral(x) + (im ? `${numeral(im[i][j]).replace(/^(?![+-])/, "+")}i` : ""),
    );
    // A first row 0,1,2 could be taken for the column numbers that pandas writes.
    const counting: boolean = i === 0 && re.length > 1 && countsFrom(0, cells);
    yield `${counting ? "+" : ""}${cells.join(delimiter)}\n`;
  }
}

/** The general array format: an entry a line, down the columns. */
function* matrixMarket({ re, im }: MatrixParts): Generator<string> {
  yield `%%MatrixMarket matrix array ${im ? "complex" : "real"} general\n`;
  yield `${re.length} ${re[0].length}\n`;
  for (const j of re[0].keys()) {
    yield re.map((row, i) => `${numeral(row[j])}${im ? ` ${numeral(im[i][j])}` : ""}\n`).join("");
  }
}

function* json({ re, im }: MatrixParts): Generator<string> {
  // Python reads -0 as the integer 0.
  const number = (entry: Written): string => numeral(entry).replace(/^-0$/, "-0.0");
  function* rows(part: MatrixParts["re"], before: string, after: string): Generator<string> {
    for (const [i, row] of part.entries()) {
      yield `${i === 0 ? `${before}[` : ","}\n  [${row.map(number).join(", ")}]`;
    }
    yield `\n]${after}`;
  }
  if (!im) return yield* rows(re, "", "\n");
  yield* rows(re, '{"re": ', ", ");
  yield* rows(im, '"im": ', "}\n");
}

type Writer = (matrix: MatrixParts) => Iterable<string | Uint8Array>;

/** By the ending of a file's name. */
const WRITERS: Record<string, Writer> = {
  csv: (matrix) => delimited(matrix, ","),
  tsv: (matrix) => delimited(matrix, "\t"),
  json,
  mtx: matrixMarket,
  mm: matrixMarket,
  npy: ({ re, im }) => npyPieces(re, im),
};

/** The format that a file's name asks for, before any .gz; CSV if it asks for none. */
export function formatOf(path: string): string {
  const ending: string = /\.([a-z]+)$/.exec(path.toLowerCase().replace(/\.gz$/, ""))?.[1] ?? "";
  return Object.hasOwn(WRITERS, ending) ? ending : "csv";
}

/** The file in pieces of a row or a column: a matrix of order 5000 is too long for one string. */
export function matrixPieces(matrix: MatrixParts, format: string): Iterable<string | Uint8Array> {
  requireRectangle(matrix);
  return WRITERS[format](matrix);
}
