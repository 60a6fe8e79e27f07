/** What MATLAB and Octave display. Rows under a bare `A =` are a table with a title. */
import { count } from "../../../procedures/algol/plural.js";
import type { Line } from "../lines.js";
import type { Page } from "../page.js";
import { type MatrixData, type Reading, quote } from "../reading.js";
import { requireShape } from "../rows.js";
import { SPACES, splitCells } from "../table/cells.js";
import { type Block, joinBlocks } from "./blocks.js";

const NAME: RegExp = /^\s*[A-Za-z][\w.]*\s*=\s*/;
const SCALE: RegExp = /^\s*(\d[\d.]*(?:e[+-]?\d+)?)\s+\*\s*$/;
const COLUMNS: RegExp = /^\s*Columns? (\d+)(?: (?:through|and|to) (\d+))?:?\s*$/;
const KIND: RegExp =
  /^\s*(?:(\d+)[×x](\d+) \w+ (?:matrix|array|\w+ vector)|(?:Diagonal|Permutation) Matrix)\s*$/;
/** A wide imaginary part touches its sign: 1.0000 +10.0000i. */
const WIDE: RegExp = /(\.\d+) ([+-]\d+\.\d+i)/g;

const isName = ({ text }: Line): boolean => NAME.test(text) && !/\S/.test(text.replace(NAME, ""));

function isDisplay([first, ...rest]: Line[]): boolean {
  if (!NAME.test(first.text)) {
    // One heading alone may be the title of a table.
    const blocks: boolean = COLUMNS.test(first.text) && /through/.test(first.text);
    return blocks || SCALE.test(first.text) || rest.some(({ text }) => COLUMNS.test(text));
  }
  if (!isName(first)) return rest.length === 0 && /^[^=]*=\s*[-+.\d][^,;]*$/.test(first.text);
  return rest.some(
    (line) =>
      isName(line) || [SCALE, COLUMNS, KIND, WIDE].some((mark) => line.text.search(mark) >= 0),
  );
}

/** The factor as an exponent to put after each numeral, so that no digit is rounded twice. */
function exponentOf(factor: string, line: number, reading: Reading): string {
  const exponent: string | undefined = /^1(e.*)$/.exec(Number(factor).toExponential())?.[1];
  if (!exponent) throw reading.error(line, `the scale factor ${quote(factor)} is no power of ten`);
  reading.note(line, `multiplied by the scale factor ${factor}`);
  return exponent;
}

export function readMatlabDisplay(page: Page, reading: Reading): MatrixData | undefined {
  const opens = ({ text }: Line, k: number): boolean =>
    [NAME, SCALE, COLUMNS].some((mark) => mark.test(text)) && isDisplay(page.head.slice(k));
  const first: Line | undefined = page.opening(opens);
  if (!first) return undefined;
  page.startAt(first);

  const blocks: Block[] = [];
  let exponent: string = "";
  let declared: [size: number[], line: number] | undefined;
  let [from, to]: number[] = [0, 0];
  for (const line of page.linesFrom(first)) {
    const { number } = line;
    const text: string = number === first.number ? line.text.replace(NAME, "") : line.text;
    const [scale, kind, columns] = [SCALE, KIND, COLUMNS].map((mark) => mark.exec(text));
    if (NAME.test(text))
      throw reading.error(number, `${quote(text)} is a second variable; give one`);
    if (scale && blocks.length === 0 && !exponent) exponent = exponentOf(scale[1], number, reading);
    else if (kind && blocks.length === 0)
      declared = kind[1] ? [[+kind[1], +kind[2]], number] : undefined;
    else if (columns) {
      if (+columns[1] !== to + 1 || (to === 0 && blocks.length > 0)) {
        throw reading.error(number, `${quote(text)} does not go on from the columns above it`);
      }
      [from, to] = [+columns[1], +(columns[2] ?? columns[1])];
      blocks.push({ line: number, rows: [] });
    } else if (/\S/.test(text)) {
      const cells: string[] = splitCells(
        { ...line, text: text.replace(WIDE, "$1$2") },
        SPACES,
        reading,
      );
      if (to > 0 && cells.length !== to - from + 1) {
        const found: string = count(cells.length, "entry", "entries");
        throw reading.error(number, `the row has ${found}, under columns ${from} to ${to}`);
      }
      if (blocks.length === 0) blocks.push({ line: number, rows: [] });
      const scaled: string[] = cells.map((cell) => cell.replace(/\d[\d.]*/g, `$&${exponent}`));
      blocks.at(-1)!.rows.push({ line: number, label: "", cells: scaled });
    }
  }
  if (blocks.length === 0) return reading.result([]);
  if (to > 0 && blocks.length === 1) {
    throw reading.error(
      blocks[0].line,
      "no other block of columns follows: is the text cut short?",
    );
  }
  const matrix: MatrixData = joinBlocks(blocks, reading);
  return declared ? requireShape(matrix, ...declared, reading) : matrix;
}
