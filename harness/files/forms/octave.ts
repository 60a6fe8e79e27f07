/** Octave's `save` says in comments what the numbers below them mean. */
import { count } from "../../../procedures/algol/plural.js";
import { type Line, isComment, lineAt, linesOf } from "../lines.js";
import type { Page } from "../page.js";
import { type Entry, type MatrixData, type Reading, quote } from "../reading.js";
import { Rows, requireShape } from "../rows.js";
import { cellOf } from "./fortran.js";

/** The types that hold no matrix. A comment "# type:" with any other word is not Octave's. */
const OTHER: RegExp = /range$|string$|struct$|^cell$|^function handle$|^class$/;

interface Saved {
  /** What the comments declare: "rows", "type" and so on. */
  declared: Map<string, Line>;
  /** The lines of numbers, one at a time. */
  lines: Generator<Line, undefined>;
  reading: Reading;
}

const valueOf = (line?: Line): string => line?.text.replace(/^# \w+:/, "").trim() ?? "";
const wordsOf = ({ text }: Line): string[] => text.trim().split(/\s+/);

function size({ declared, reading }: Saved, key: string): number {
  const line: Line | undefined = declared.get(key);
  if (/^\d{1,15}$/.test(valueOf(line))) return Number(valueOf(line));
  const at: number = (line ?? declared.get("type")!).number;
  throw reading.error(at, `Octave's "# ${key}:" is missing, or is no whole number`);
}

function readFull(saved: Saved, shape: number[], line: number): MatrixData {
  const { lines, reading } = saved;
  reading.checkSize(line, shape[0], shape[1]);
  const rows: Rows = new Rows(reading);
  for (const each of lines) rows.addRow(wordsOf(each).map(cellOf), each.number);
  return requireShape(rows.result(), shape, line, reading);
}

/** Where the entry on the k-th line belongs, from 1, and how it is written. */
type Placing = (words: string[], k: number) => [i: number, j: number, value: string[]];

/** A matrix of zeros, with `total` entries that are listed one to a line. */
function readListed(saved: Saved, [m, n]: number[], total: number, place: Placing): MatrixData {
  const { declared, lines, reading } = saved;
  const { number, text } = declared.get("type")!;
  const re: Entry[][] = reading.zeros(number, m, n);
  const im: Entry[][] | undefined = /complex/.test(text) ? reading.zeros(number, m, n) : undefined;
  const taken: Uint8Array = new Uint8Array(m * n);
  let k: number = 0;
  for (const line of lines) {
    if (++k > total) break;
    const [i, j, value] = place(wordsOf(line), k);
    const inside: boolean = re[i - 1]?.[j - 1] !== undefined;
    const entry: Rows = new Rows(reading);
    entry.addRow(value.map(cellOf), line.number);
    const one: MatrixData | undefined = value.length === 1 ? entry.result() : undefined;
    if (!one || (one.im && !im) || !inside || taken[(i - 1) * n + j - 1]++) {
      throw reading.error(
        line.number,
        `${quote(line.text)} is no new entry of a ${m} × ${n} ${valueOf(declared.get("type"))}`,
      );
    }
    re[i - 1][j - 1] = one.re[0][0];
    if (im && one.im) im[i - 1][j - 1] = one.im[0][0];
  }
  if (k === total) return reading.result(re, im);
  const found: string = k > total ? "more follow" : `the text ends after ${k}: is it cut short?`;
  throw reading.error(number, `Octave declares ${count(total, "entry", "entries")}, but ${found}`);
}

function readPermutation(saved: Saved): MatrixData {
  const n: number = size(saved, "size");
  const byRows: boolean = valueOf(saved.declared.get("orient")) === "r";
  const used: Set<number> = new Set();
  return readListed(saved, [n, n], n, (words, k) => {
    const at: number = words.length > 1 || used.has(+words[0]) ? 0 : +words[0];
    used.add(at);
    return byRows ? [k, at, ["1"]] : [at, k, ["1"]];
  });
}

/** Integers and truth values may be saved as arrays are: their sizes, then column after column. */
function readArray(saved: Saved): MatrixData {
  const sizes: string = saved.lines.next().value?.text ?? "";
  if (size(saved, "ndims") !== 2 || !/^\s*\d+\s+\d+\s*$/.test(sizes)) {
    const { number } = saved.declared.get("ndims")!;
    throw saved.reading.error(number, "this array of Octave's is no matrix; save one matrix of it");
  }
  const [m, n] = sizes.trim().split(/\s+/).map(Number);
  return readListed(saved, [m, n], m * n, (words, k) => [
    ((k - 1) % m) + 1,
    Math.ceil(k / m),
    words,
  ]);
}

export function readOctaveSave(page: Page, reading: Reading): MatrixData | undefined {
  const { text, head } = page;
  const declared: Map<string, Line> = new Map();
  for (const line of linesOf(text.slice(0, head[0]?.offset))) {
    const key: string | undefined = /^# (\w+):/.exec(line.text)?.[1];
    if (key && !declared.has(key)) declared.set(key, line);
  }
  const [name, typed] = [declared.get("name"), declared.get("type")];
  const type: string = valueOf(typed).replace(/^global /, "");
  if (typed && OTHER.test(type)) {
    throw reading.error(
      typed.number,
      `Octave saved a ${quote(type)} here; use save -ascii on one matrix`,
    );
  }
  const second: number = name ? text.indexOf("\n# name: ", name.offset) : -1;
  if (second >= 0 && (typed || second > (head[0]?.offset ?? 0))) {
    throw reading.error(
      lineAt(text, second + 1),
      "Octave saved a second variable here; save one alone",
    );
  }
  if (!typed || !/\bmatrix$|\bscalar$|^bool$/.test(type)) return undefined;

  function* lines(): Generator<Line, undefined> {
    for (const line of linesOf(text)) if (!isComment(line.text)) yield line;
  }
  const saved: Saved = { declared, lines: lines(), reading };
  const shape = (): number[] => [size(saved, "rows"), size(saved, "columns")];
  // Without sizes, these are the comments of a table.
  const sized: boolean = ["rows", "ndims", "size"].some((key) => declared.has(key));
  if (type === "matrix" && !sized) return undefined;
  reading.note(typed.number, `read Octave's ${type}`);
  if (!type.endsWith("matrix")) return readFull(saved, [1, 1], typed.number);
  if (/permutation/.test(type)) return readPermutation(saved);
  if (declared.has("ndims")) return readArray(saved);
  if (/sparse/.test(type)) {
    return readListed(saved, shape(), size(saved, "nnz"), ([i, j, ...value]) => [+i, +j, value]);
  }
  if (/diagonal/.test(type)) {
    return readListed(saved, shape(), Math.min(...shape()), (words, k) => [k, k, words]);
  }
  return readFull(saved, shape(), declared.get("rows")!.number);
}
