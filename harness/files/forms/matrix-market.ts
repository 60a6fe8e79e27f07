import { type Line, isComment, lineAt, linesOf } from "../lines.js";
import { isZero, negate, splitNumber, sum, toEntry } from "../numerals.js";
import { usualEntry, whyNotNumber } from "../numerals.js";
import type { Page } from "../page.js";
import { count } from "../../../procedures/algol/plural.js";
import { type Entry, type MatrixData, type Reading, quote } from "../reading.js";

export const BANNER: RegExp =
  /^\s*(?:%%\s*MatrixMarket|%\s*MatrixMarket\s+matrix\s+(?:array|coordinate)|%MatrixMarket)\b/i;

const WORDS: [what: string, allowed: string[]][] = [
  ["object", ["matrix"]],
  ["format", ["array", "coordinate"]],
  ["field", ["real", "double", "integer", "unsigned-integer", "complex", "pattern"]],
  ["symmetry", ["general", "symmetric", "skew-symmetric", "hermitian"]],
];

interface Kind {
  coordinate: boolean;
  field: string;
  symmetry: string;
}

function wordsOf(line: Line): string[] {
  return line.text.trim().split(/\s+/, 10);
}

function readBanner(banner: Line, reading: Reading): Kind {
  const words: string[] = wordsOf({
    ...banner,
    text: banner.text.toLowerCase().replace(/^.*?matrixmarket/, ""),
  });
  WORDS.forEach(([what, allowed], k) => {
    if (allowed.includes(words[k])) return;
    const found: string = words[k] ? quote(words[k]) : "missing";
    throw reading.error(
      banner.number,
      `the banner's ${what} is ${found}; it must be ${allowed.join(" or ")}`,
    );
  });
  const [, format, field, symmetry] = words;
  if (field === "pattern" && (format === "array" || symmetry === "skew-symmetric")) {
    throw reading.error(
      banner.number,
      "a pattern must be in coordinate format, and not skew-symmetric",
    );
  }
  return { coordinate: format === "coordinate", field, symmetry };
}

/** The shape, and the number of entries that the file must list. */
function readSize(line: Line, kind: Kind, reading: Reading): [number, number, number] {
  const words: string[] = wordsOf(line);
  if (words.length !== (kind.coordinate ? 3 : 2) || !words.every((word) => /^\d+$/.test(word))) {
    const wanted: string = kind.coordinate ? "rows, columns and entries" : "rows and columns";
    throw reading.error(line.number, `${quote(line.text)} should be the numbers of ${wanted}`);
  }
  const [m, n, listed] = words.map(Number);
  if (kind.symmetry === "general") return [m, n, listed ?? m * n];
  if (m !== n) throw reading.error(line.number, `a ${kind.symmetry} matrix cannot be ${m} × ${n}`);
  return [m, n, listed ?? (n * (kind.symmetry === "skew-symmetric" ? n - 1 : n + 1)) / 2];
}

function readValue(word: string, line: number, kind: Kind, reading: Reading): Entry {
  if (kind.field === "unsigned-integer" && word.startsWith("-")) {
    throw reading.error(line, `${quote(word)} is negative, but the banner says unsigned-integer`);
  }
  if (kind.field.endsWith("integer") && !/^[+-]?\d+(?:\.0*)?$/.test(word)) {
    throw reading.error(
      line,
      `${quote(word)} is not an integer, as the banner says that entries are`,
    );
  }
  const usual: Entry | undefined = usualEntry(word, reading);
  if (usual !== undefined) return usual;
  const parts = splitNumber(word);
  if (parts?.length === 1) return toEntry(parts[0], line, reading);
  throw reading.error(line, parts ? `${quote(word)} is not a real number` : whyNotNumber(word));
}

/** From 0. */
function readIndex(
  word: string,
  what: string,
  size: number,
  line: number,
  reading: Reading,
): number {
  const index: number = /^\d+$/.test(word) ? Number(word) : 0;
  if (index >= 1 && index <= size) return index - 1;
  throw reading.error(line, `the ${what} index ${quote(word)} is not one of 1 to ${size}`);
}

/** The places that the array format fills: down each column, of a triangle if the rest follows. */
function* arrayOrder(m: number, n: number, symmetry: string): Generator<[number, number]> {
  for (let j: number = 0; j < n; j++) {
    const top: number = symmetry === "general" ? 0 : symmetry === "skew-symmetric" ? j + 1 : j;
    for (let i: number = top; i < m; i++) yield [i, j];
  }
}

function* dataLines(text: string, reading: Reading): Generator<Line, undefined> {
  for (const line of linesOf(text)) {
    if (!isComment(line.text)) yield line;
    else if (!BANNER.test(line.text) && /\w/.test(line.text)) {
      reading.noteComments();
    }
  }
}

/** Without its banner, or behind other text, a file's line of sizes would become a table's row. */
function findBanner({ text }: Page, reading: Reading): Line | undefined {
  for (const line of linesOf(text)) {
    if (BANNER.test(line.text)) return line;
    if (isComment(line.text)) continue;
    if (/\.mtx(?:\.gz)?$/i.test(reading.source) && /^\s*\d+\s+\d+(?:\s+\d+)?\s*$/.test(line.text)) {
      throw reading.error(
        line.number,
        "the %%MatrixMarket banner is missing; a plain table needs a name without .mtx",
      );
    }
    const late: number = text.slice(line.offset, line.offset + 2000).search(/%%MatrixMarket/i);
    if (late < 0) return undefined;
    throw reading.error(
      lineAt(text, line.offset + late),
      "nothing but comments may come before the %%MatrixMarket banner",
    );
  }
  return undefined;
}

export function readMatrixMarket(page: Page, reading: Reading): MatrixData | undefined {
  const banner: Line | undefined = findBanner(page, reading);
  if (!banner) return undefined;
  const { text } = page;
  const kind: Kind = readBanner(banner, reading);
  const { coordinate, field, symmetry } = kind;
  const lines: Generator<Line, undefined> = dataLines(text, reading);
  const sizeLine: Line | undefined = lines.next().value;
  if (!sizeLine)
    throw reading.error(banner.number, "no size follows the banner: is the file cut short?");
  const [m, n, total] = readSize(sizeLine, kind, reading);
  const expected: string = `${count(total, "entry", "entries")} that line ${sizeLine.number} calls for`;

  const [zero, one]: Entry[] = reading.options.keepDigits ? ["0", "1"] : [0, 1];
  const zeros = (): Entry[][] => reading.zeros(sizeLine.number, m, n);
  const re: Entry[][] = zeros();
  const im: Entry[][] | undefined = field === "complex" ? zeros() : undefined;
  const mirrored: boolean = symmetry !== "general";
  const skew: boolean = symmetry === "skew-symmetric";
  const seenOn: Uint32Array = new Uint32Array(coordinate ? m * n : 0);
  const order: Generator<[number, number]> = arrayOrder(m, n, symmetry);
  const first: number = coordinate ? 2 : 0;
  const width: number = first + (im ? 2 : field === "pattern" ? 0 : 1);

  function place(words: string[], line: number): [i: number, j: number, repeated?: boolean] {
    if (!coordinate) return order.next().value;
    const i: number = readIndex(words[0], "row", m, line, reading);
    const j: number = readIndex(words[1], "column", n, line, reading);
    const above: boolean = mirrored && i < j;
    const entry = (): string => `entry (${i + 1}, ${j + 1})`;
    // Both triangles of a symmetric matrix would sum to twice the matrix.
    if (mirrored && i !== j && seenOn[j * n + i]) {
      throw reading.error(
        line,
        `the mirror image of ${entry()} was given on line ${seenOn[j * n + i]}`,
      );
    }
    const before: number = seenOn[i * n + j];
    seenOn[i * n + j] = line;
    if (before) {
      const also: string = `${entry()} is repeated from line ${before}`;
      reading.note(line, `${also}: summed it, and any others, as SciPy does`, "repeated");
    }
    if (above)
      reading.note(line, "mirrored this entry above the diagonal, and any others", "above");
    return [i, j, before > 0];
  }

  let done: number = 0;
  let number: number = sizeLine.number;
  for (const line of lines) {
    number = line.number;
    if (++done > total) throw reading.error(number, `there are more than the ${expected}`);
    const words: string[] = wordsOf(line);
    if (words.length !== width) {
      throw reading.error(
        number,
        `${quote(line.text)} should be ${count(width, "number")}, by the banner`,
      );
    }
    const [i, j, repeated] = place(words, number);
    let x: Entry = field === "pattern" ? one : readValue(words[first], number, kind, reading);
    let y: Entry = im ? readValue(words[first + 1], number, kind, reading) : zero;
    if (i === j && ((skew && !isZero(x)) || ((skew || symmetry === "hermitian") && !isZero(y)))) {
      throw reading.error(
        number,
        `the diagonal of a ${symmetry} matrix must be ${skew ? "zero" : "real"}`,
      );
    }
    if (repeated) x = sum(re[i][j], x, number, reading);
    if (repeated && im) y = sum(im[i][j], y, number, reading);
    re[i][j] = x;
    if (im) im[i][j] = y;
    if (!mirrored || i === j) continue;
    re[j][i] = skew ? negate(x) : x;
    if (im) im[j][i] = symmetry === "symmetric" ? y : negate(y);
  }
  if (done < total)
    throw reading.error(number, `the file ends after ${done} of the ${expected}: is it cut short?`);
  if (/[\d.]/.test(text.at(-1)!))
    reading.note(number, "the line has no end: its last number may be cut short");
  return reading.result(re, im);
}
