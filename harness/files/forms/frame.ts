/**
 * The data frames that pandas and R print. Each column ends where its name ends, and nothing
 * stands above the index: so the alignment tells what counting words cannot.
 */
import { NO_HEADER, NO_ROW_NAMES } from "../doubts.js";
import type { Line } from "../lines.js";
import { ELLIPSIS, isPlaceholder } from "../numerals.js";
import type { Page } from "../page.js";
import { LIMITS, type MatrixData, type Reading, quote } from "../reading.js";
import { requireShape } from "../rows.js";
import { looksNumeric } from "../table/decimal-mark.js";
import { counts, countsFrom } from "../table/labels.js";
import { type Block, type PrintedRow, joinBlocks, passedLabels } from "./blocks.js";

/** A complex number may be padded after its sign. */
const WORD: RegExp = /\S*\d[+-] +\d\S*[ij](?!\S)|\S+/g;
/** pandas ends the header of each block but the last with a backslash. */
const CONTINUED: RegExp = /\s\\\s*$/;
const SIZE: RegExp = /^\[(\d+) rows x (\d+) columns\]\s*$/;

interface Word {
  text: string;
  start: number;
  end: number;
}

function wordsOf(text: string): Word[] {
  const words: Word[] = [];
  for (const { 0: word, index } of text.matchAll(WORD)) {
    if (words.push({ text: word, start: index, end: index + word.length }) > LIMITS.side) break;
  }
  return words;
}

const texts = (words: Word[]): string[] => words.map(({ text }) => text);
const isWhole = (cell: string): boolean => /^\d+$/.test(cell);
const isEntry = (cell: string): boolean =>
  looksNumeric(cell) || isPlaceholder(cell) || ELLIPSIS.test(cell);

/** pandas pads the numbers of columns on the right, to the width of the longest in any block. */
function namesIn(header: string, row: Word[]): Word[] {
  const ends: Set<number> = new Set(row.map(({ end }) => end));
  const names: Word[] = wordsOf(header.replace(CONTINUED, ""));
  const numbers: Word[] = names.filter(({ text }) => !ELLIPSIS.test(text));
  if (numbers.every(({ end }) => ends.has(end)) || !texts(numbers).every(isWhole)) return names;
  const width: number = row.at(-1)!.end - numbers.at(-1)!.start;
  const longest: number = numbers.reduce((most, { text }) => Math.max(most, text.length), 0);
  if (width === longest || (width > longest && CONTINUED.test(header))) {
    for (const word of numbers) word.end = word.start + width;
  }
  return names;
}

interface Layout {
  /** Where each column ends. */
  ends: number[];
  indexed: boolean;
  /** Where the first name begins. The index stays to its left. */
  margin: number;
  /** The lines above the first row: the header, and perhaps the name of the index. */
  depth: number;
}

/** The layout of the block whose header is `lines[k]`, if it is one. */
function layoutAt(lines: readonly Line[], k: number): Layout | undefined {
  if (k + 1 >= lines.length || /[\t|]|^\s*[,;"]/.test(lines[k].text)) return undefined;
  const below: Word[] = wordsOf(lines[k + 1].text);
  const belowEnd: number = below.at(-1)!.end;
  // The name of the index has a line to itself.
  const named: boolean =
    k + 2 < lines.length &&
    belowEnd < lines[k].text.trimEnd().lastIndexOf(" ") &&
    !texts(below).some(isEntry);
  const row: Word[] = named ? wordsOf(lines[k + 2].text) : below;
  const names: Word[] = namesIn(lines[k].text, row);
  if (row.at(-1)!.end !== names.at(-1)?.end) return undefined;

  const nameEnds: Set<number> = new Set(names.map(({ end }) => end));
  const isIndex = ({ start, end }: Word): boolean =>
    !nameEnds.has(end) || (named && start < belowEnd);
  const cells: Word[] = row.splice(row.findLastIndex(isIndex) + 1);
  if (
    !texts(cells).some(isEntry) ||
    texts([...row.slice(-1), ...cells]).some((cell) => /[,;|]$/.test(cell))
  )
    return undefined;

  const edge: number = row.at(-1)?.end ?? 0;
  const corner: number = names.filter(({ start }) => start < edge).length;
  // R's table names its rows in the corner, and its columns on the line above.
  const above: number = k > 0 ? lines[k - 1].text.search(/\S/) : -1;
  const crossed: boolean =
    row.length === 1 && row[0].start === 2 && above >= edge && above < cells[0].start;
  if (corner > 0 && !named && !crossed) return undefined;
  const titles: string[] = texts(names.slice(corner));
  // Numbers above numbers are a header only if they are whole, and one to a column.
  const whole: boolean = titles.length === cells.length && titles.every(isWhole);
  if (titles.every(looksNumeric) && !whole) return undefined;
  return {
    ends: cells.map(({ end }) => end),
    indexed: row.length > 0,
    margin: names[corner].start,
    depth: named ? 2 : 1,
  };
}

function rowIn({ ends, indexed, margin }: Layout, line: Line): PrintedRow | undefined {
  const words: Word[] = wordsOf(line.text);
  const cells: Word[] = words.splice(-ends.length);
  const aligned: boolean =
    ends.every((end, j) => cells[j]?.end === end) && words.every(({ end }) => end <= margin);
  if (!aligned || indexed !== words.length > 0 || !texts(cells).some(isEntry)) return undefined;
  return { line: line.number, label: texts(words).join(" "), cells: texts(cells) };
}

function blocksOf(lines: readonly Line[], from: number): Block[] | undefined {
  const blocks: Block[] = [];
  for (let k: number = from; k < lines.length;) {
    const layout: Layout | undefined = layoutAt(lines, k);
    if (!layout) return undefined;
    const block: Block = { line: lines[k].number, rows: [] };
    for (k += layout.depth; k < lines.length; k++) {
      const row: PrintedRow | undefined = rowIn(layout, lines[k]);
      if (!row) break;
      block.rows.push(row);
    }
    if (block.rows.length === 0) return undefined;
    blocks.push(block);
  }
  return blocks;
}

/**
 * Without an index, pandas' 0 1 2 looks like a row. But what writes 6.0 below would not write 2
 * above. The first column proves nothing, since MATLAB writes a bare 0 among decimals.
 */
function isNumberedOverDecimals(header: Line, rows: readonly Line[]): boolean {
  const cells = ({ text }: Line): string[] => texts(wordsOf(text));
  return (
    countsFrom(0, cells(header)) &&
    rows.some((row) => cells(row).some((cell, j) => j > 0 && /\.\d*0(?!\d)/.test(cell)))
  );
}

/** Whether a second header with rows of its own follows within `lines`. */
function isFolded(lines: readonly Line[], k: number): boolean {
  const headers: Line[] = lines.filter(
    ({ text }) => !texts(wordsOf(text.slice(0, 999))).some(isEntry),
  );
  const later: Line | undefined = headers[headers.indexOf(lines[k]) + 1];
  return (
    headers.includes(lines[k]) &&
    later !== undefined &&
    layoutAt(lines, lines.indexOf(later)) !== undefined
  );
}

export function readFrame(page: Page, reading: Reading): MatrixData | undefined {
  const { head } = page;
  const { header, rowNames } = reading.options;
  const first: Line | undefined = page.opening((line, k) => {
    if (header === false || line.text.length > LIMITS.side) return false;
    const layout: Layout | undefined = layoutAt(head, k);
    if (!layout || rowNames === !layout.indexed) return false;
    if (layout.indexed || CONTINUED.test(line.text)) return true;
    return isNumberedOverDecimals(line, head.slice(k + 1)) || isFolded(head, k);
  });
  if (!first) return undefined;
  const from: number = head.indexOf(first);
  const lines: Line[] = page.linesFrom(head[0]);
  const size: RegExpExecArray | null = SIZE.exec(lines.at(-1)!.text);
  const footer: Line | undefined = size ? lines.pop() : undefined;
  const blocks: Block[] | undefined = blocksOf(lines, from);
  if (!blocks?.length) return undefined;
  if (blocks.length > 1 && blocks[0].rows[0].label === "" && !CONTINUED.test(first.text)) {
    const cause: string = "without an index, these may be blocks of columns or several tables";
    throw reading.error(blocks[1].line, `${cause}; print the index too, or save as CSV`);
  }

  const labels: string[] = blocks[0].rows.map(({ label }) => label);
  // Over two columns of numbers, a title that is set in may end where the second does.
  const lone: boolean =
    blocks.length === 1 && blocks[0].rows[0].cells.length === 1 && labels.every(looksNumeric);
  if (lone && !rowNames && (!labels.every(isWhole) || new Set(labels).size < labels.length))
    return undefined;

  page.startAt(first);
  const last: Line = lines.find(({ number }) => number === blocks.at(-1)!.line)!;
  if (CONTINUED.test(last.text)) {
    throw reading.error(
      last.number,
      "more blocks of columns should follow: is the text cut short?",
    );
  }
  const passed: string = `passed over the header ${quote(first.text)}`;
  if (labels[0] === "" && header === undefined) reading.doubt(first.number, passed, NO_HEADER);
  else reading.note(first.number, passed);
  const plain: boolean = labels.every(looksNumeric) && !counts(labels) && rowNames === undefined;
  if (plain && blocks.length === 1 && !looksNumeric(wordsOf(first.text)[0].text)) {
    reading.doubt(undefined, passedLabels(blocks[0]), NO_ROW_NAMES);
  } else if (labels[0] !== "") reading.note(undefined, passedLabels(blocks[0]));

  const matrix: MatrixData = joinBlocks(blocks, reading);
  return size ? requireShape(matrix, [+size[1], +size[2]], footer!.number, reading) : matrix;
}

const SERIES: RegExp = /\n(?:(?:Freq|Name|Length): .*, )?dtype: \w+\s*(?:```\s*)?$/;

export function readSeries(page: Page, reading: Reading): MatrixData | undefined {
  if (!SERIES.test(page.text.slice(-300)) || page.head.length < 2) return undefined;
  const lines: Line[] = page.linesFrom(page.head[0]).slice(0, -1);
  const width: number = lines.at(-1)!.text.trimEnd().length;
  // Above the values stand titles, and the name of the index.
  const first: Line =
    page.opening(({ text }) => text.trimEnd().length === width || /\s\s[-\d]\S*\s*$/.test(text)) ??
    lines[0];
  page.startAt(first);
  const rows: PrintedRow[] = lines
    .filter(({ number }) => number >= first.number)
    .map(({ text, number }) => {
      const words: string[] = texts(wordsOf(text));
      return { line: number, cells: words.splice(-1), label: words.join(" ") };
    });
  if (rows.length === 0) return reading.result([]);
  const block: Block = { line: first.number, rows };
  reading.note(undefined, passedLabels(block));
  return joinBlocks([block], reading);
}
