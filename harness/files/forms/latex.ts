/** LaTeX's matrices and tables. */
import { type Line, lineAt } from "../lines.js";
import type { Page } from "../page.js";
import { LIMITS, type MatrixData, type Reading, quote } from "../reading.js";
import { readCells } from "../table/table.js";
import { type PrintedRow, joinBlocks } from "./blocks.js";

const GROUP: string = String.raw`\{(?:[^{}]|\{[^{}]{0,999}\}){0,999}\}`;
const BEGIN: RegExp = new RegExp(
  String.raw`\\begin\{(?:([pbBvV]?(?:small)?matrix\*?)\}(?:\[[lcr]\])?|(array|tabular)\}(?:\[\w\])?\s*${GROUP})`,
);
const RULE: RegExp = /\\(?:hline|hdashline|(?:top|mid|bottom)rule|cline\{[\d-]*\})/g;

/** What may surround the matrix without changing it, as a factor or a ^T would. */
const SETTING: RegExp = new RegExp(
  [
    String.raw`\\(?:begin|end)\{(?:equation|align|gather|displaymath|math|table|center)\*?\}(?:\[[\w!]*\])?`,
    String.raw`\\(?:caption|label|tag)${GROUP}`,
    String.raw`\\(?:left|right)\s*(?:\\[{}|]|[()[\]|.])`,
    String.raw`\\(?:centering|displaystyle|quad|[[\](),;])`,
    String.raw`\x60{3}\w*|[$\s.,;&]`,
  ].join("|"),
  "g",
);

function plain(cell: string): string {
  return cell
    .replace(/\\[hv]?phantom\{[^{}]*\}|\\[!;: ]|[$~]/g, "")
    .replace(/\\(?:math(?:rm|bf|it)|text(?:bf|it)?|num)\{([^{}]*)\}/g, "$1")
    .replace(/\\[lcvd]?dots\b/g, "...")
    .replaceAll("{,}", ",")
    .replaceAll("\\,", " ")
    .replace(
      /(?<=^\s*|[+-]\s*)\\[dt]?frac\s*(?:\{(-?[\d.]+)\}\s*\{([\d.]+)\}|(\d)(\d)(?!\d))/g,
      "$1$3/$2$4",
    )
    .replace(/(?<=\d)\s*\\(?:times|cdot)\s*10\^(?:\{([+-]?\d+)\}|(\d)(?!\d))/g, "e$1$2")
    .replace(/(?<=^\s*|[+-]\s*)10\^(?:\{([+-]?\d+)\}|(\d)(?!\d))/g, "1e$1$2")
    .trim()
    .replace(/^([+-])\s+/, "$1")
    .replace(/^\{([^{}]*)\}$/, "$1");
}

const cells = ({ text }: Line): string[] =>
  text.split(/(?<!\\)&/, LIMITS.side + 2).map((cell) => plain(cell.replace(/\s+/g, " ")));

export function readLatex(page: Page, reading: Reading): MatrixData | undefined {
  if (!page.head.some(({ text }) => text.includes("\\begin{"))) return undefined;
  const text: string = page.text.replace(/(?<!\\)%.*/g, "");
  const begin: RegExpExecArray | null = BEGIN.exec(text);
  if (!begin) return undefined;
  if (text !== page.text) reading.noteComments();
  const closing: string = `\\end{${begin[1] ?? begin[2]}}`;
  const [start, end] = [begin.index + begin[0].length, text.indexOf(closing, begin.index)];
  if (end < 0)
    throw reading.error(lineAt(text, begin.index), `${closing} is missing: is the text cut short?`);

  const before: string = text.slice(0, begin.index).replace(/^[^]*=/, "");
  for (const [around, at] of [
    [before, begin.index],
    [text.slice(end + closing.length), end],
  ] as const) {
    const rest: string = around.replace(SETTING, "");
    if (rest)
      throw reading.error(
        lineAt(text, at),
        `${quote(rest)} is not evaluated; give the matrix alone`,
      );
  }

  const lines: Line[] = [];
  let number: number = lineAt(text, start);
  let headed: boolean = false;
  for (const row of text.slice(start, end).split(/\\\\(?:\[[^\]\n]{0,20}\])?/, LIMITS.side + 100)) {
    const bare: string = row.replace(RULE, "");
    if (lines.length === 1 && row.includes("\\midrule")) headed = true;
    const filled: number = bare.search(/\S/);
    if (filled >= 0)
      lines.push({ text: bare, number: number + lineAt(bare, filled) - 1, offset: 0 });
    number += lineAt(row, row.length) - 1;
  }
  if (lines.length === 0) return reading.result([]);
  if (begin[2] === "tabular") {
    const header: Line | undefined =
      headed && reading.options.header !== false ? lines.shift() : undefined;
    return readCells({ lines, delimiter: "&", cells }, reading, header);
  }
  const rows: PrintedRow[] = lines.map((line) => ({
    line: line.number,
    label: "",
    cells: cells(line),
  }));
  return joinBlocks([{ line: lines[0].number, rows }], reading);
}
