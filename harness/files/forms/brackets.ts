import { type Line, isComment, lineAt } from "../lines.js";
import { isImaginary } from "../numerals.js";
import type { Page } from "../page.js";
import { type MatrixData, type Reading, quote } from "../reading.js";
import { Rows } from "../rows.js";

/** What may stand before the first bracket: `A =`, `np.array(`, or both. */
const OPENING: RegExp = /^\s*([\w.]{1,99}\s*=\s*)?([\w.]{1,99}\(\s*)?\[/;

/** A comment, a string, punctuation or a word. */
const TOKEN: RegExp = /(?:[#%]|\/\/|```)[^\n]*|"[^"\n]*"|'[^'\n]*'|[[\],;\n]|[^\s[\],;]+/g;

/** Cuts text into tokens, and joins the parts of a complex number. */
class Tokens {
  private readonly pattern: RegExp = new RegExp(TOKEN);
  private readonly ahead: string[] = [];

  constructor(
    private readonly text: string,
    public line: number,
    private readonly reading: Reading,
    /** NumPy pads within a number, as in `1. +2.j`; to MATLAB, `1 +2j` is two. */
    private readonly padded: boolean,
  ) {}

  /** The empty string is the end of the text. */
  private peek(k: number): string {
    while (this.ahead.length <= k) {
      const token: string = this.pattern.exec(this.text)?.[0] ?? "";
      if (token === "") this.pattern.lastIndex = this.text.length;
      if (!isComment(token)) this.ahead.push(token);
      else this.reading.noteComments();
    }
    return this.ahead[k];
  }

  next(): string {
    const [token, second] = [this.peek(0), this.peek(1)];
    let parts: number = 1;
    if (token === "\n") this.line++;
    else if (second !== "," && /[\d.][+-]?$/.test(token)) {
      if (second === "+" || second === "-") parts = isImaginary(this.peek(2)) ? 3 : 1;
      else if (/[+-]$/.test(token)) parts = isImaginary(second) ? 2 : 1;
      else if (this.padded && token.includes(".") && /^[+-]\d+\..*j$/.test(second)) parts = 2;
    }
    return parts === 1 ? this.ahead.shift()! : this.ahead.splice(0, parts).join("");
  }

  /** The next token that does not end a line. */
  nextOnAnyLine(): string {
    for (;;) {
      const token: string = this.next();
      if (token !== "\n") return token;
    }
  }
}

/** Which tokens end a row within one pair of brackets. */
type Breaks = "none" | "semicolons and lines";

/** Reads entries up to the closing bracket. */
function readList(
  tokens: Tokens,
  rows: Rows,
  breaks: Breaks,
  continues: boolean,
  reading: Reading,
): void {
  let afterEntry: boolean = false;
  for (let line: number = tokens.line; ;) {
    const token: string = tokens.next();
    if (token === "")
      throw reading.error(line, "the text ends before its closing ]: is it cut short?");
    if (token === "[" || (token === ";" && breaks === "none")) {
      throw reading.error(
        tokens.line,
        `${quote(token)} within a row: a matrix is a list of rows of numbers`,
      );
    }
    if (token === "]" || token === ";" || (token === "\n" && breaks !== "none")) {
      if (rows.pending > 0 || breaks === "none") rows.endRow(line);
      if (token === "]") return;
      afterEntry = false;
    } else if (token === ",") {
      if (!afterEntry) rows.add("", tokens.line);
      afterEntry = false;
    } else if (token === "..." && continues) {
      if (tokens.next() !== "\n") rows.add(token, tokens.line);
    } else if (token !== "\n") {
      line = tokens.line;
      const quoted: boolean = token[0] === '"' || token[0] === "'";
      rows.add(quoted ? token.replace(/^(["'])(.*)\1$/, "$2").trim() : token, line);
      afterEntry = true;
    }
  }
}

/** Reads rows that have brackets of their own, up to `end`: the outer bracket, or the text's end. */
function readRows(tokens: Tokens, rows: Rows, end: string, reading: Reading): void {
  for (let token: string; (token = tokens.nextOnAnyLine()) !== end;) {
    if (token === "[") readList(tokens, rows, "none", false, reading);
    else if (token === "") {
      throw reading.error(tokens.line, "the text ends before its closing ]: is it cut short?");
    } else if (token === "...") rows.add(token, tokens.line);
    else if (token !== "," && token !== ";") {
      throw reading.error(tokens.line, `${quote(token)} stands where a row in brackets should`);
    }
  }
}

/** Whether the line breaks in a single pair of brackets only wrap one long list. */
function isWrapped(text: string, line: number, reading: Reading): boolean {
  const lines: string[] = text.slice(0, text.indexOf("]")).split("\n", 1000);
  const filled: string[] = lines.filter((each) => /\d/.test(each));
  if (filled.length < 2) return false;
  // JSON and Python put a comma between any two entries.
  if (filled.slice(0, -1).every((each) => each.trimEnd().endsWith(","))) return true;
  // NumPy fills lines of 75 characters, and indents all but the first by one.
  const widths: number[] = lines.map((each) => each.slice(1).trim().split(/\s+/).length);
  const full: boolean = lines[0].length <= 75 && lines[0].length * (1 + 1 / widths[0]) > 73;
  if (!full || text.includes(",") || !lines.slice(1).every((each) => each.startsWith(" ")))
    return false;
  if (widths.at(-1)! < widths[0]) return true;
  throw reading.error(
    line,
    "these lines may be rows, or one vector that NumPy wrapped; end rows with semicolons, or join the lines",
  );
}

/** MATLAB's [1 2; 3 4], NumPy's printed forms, and JSON's arrays. `text` matches `OPENING`. */
export function readBrackets(text: string, firstLine: number, reading: Reading): MatrixData {
  const [opening, name, call] = OPENING.exec(text)!;
  const inside: string = text.slice(opening.length);
  const line: number = firstLine + lineAt(text, opening.length) - 1;
  if (call && !/(?:array|matrix|tensor)\(/i.test(call)) {
    throw reading.error(firstLine, `${quote(call)} is not evaluated; give the matrix itself`);
  }
  if (/^\s*\{/.test(inside)) {
    throw reading.error(line, "these are objects; give an array of rows, such as [[1, 2], [3, 4]]");
  }
  const matlab: boolean = inside.slice(0, inside.indexOf("]")).includes(";");
  const tokens: Tokens = new Tokens(inside, line, reading, !matlab);
  const rows: Rows = new Rows(reading);

  if (new Tokens(inside, line, reading, false).nextOnAnyLine() === "[") {
    readRows(tokens, rows, "]", reading);
  } else if (/^[^\n\]]*\][ \t,]*\n\s*\[/.test(inside) && !call) {
    readList(tokens, rows, "none", false, reading);
    readRows(tokens, rows, "", reading);
  } else {
    const script: boolean = !call && (matlab || name !== undefined);
    const wrapped: boolean = !script && isWrapped(`[${inside}`, line, reading);
    if (wrapped) reading.note(line, "read the list as one row, whatever its lines");
    readList(tokens, rows, wrapped ? "none" : "semicolons and lines", script, reading);
  }

  let rest: string = "";
  for (let token: string; rest.length < 200 && (token = tokens.nextOnAnyLine()) !== "";)
    rest += token;
  const ending: RegExp = call ? /^(?:,(?:dtype=[\w.'"<>]+|shape=\([\d,]*\)))*,?\);?$/ : /^;?$/;
  if (!ending.test(rest)) {
    const cause: string = rest ? `${quote(rest)} follows the matrix` : "the closing ) is missing";
    throw reading.error(lineAt(text, text.trimEnd().length) + firstLine - 1, cause);
  }
  return rows.result();
}

export function readBracketed(page: Page, reading: Reading): MatrixData | undefined {
  const opens = (line: Line): boolean => {
    const rest: string = page.text.slice(line.offset);
    // A title such as [kN] opens no matrix.
    return OPENING.test(rest) && !/^\s*\[(?!i\b)\p{L}[^\d\]]*\]/u.test(rest);
  };
  // Other words may act on the matrix, as "inv" would; those that end in a colon only announce it.
  const first: Line | undefined = page.opening(opens, /:\s*$/);
  if (!first) return undefined;
  // NumPy 2 prints the elements of a list as np.float64(1.5).
  const text: string = page.textFrom(first).replace(/\bnp\.[a-z]+\d+\(([^()\s]*)\)/g, "$1");
  return readBrackets(text, first.number, reading);
}

/** MATLAB's rows without their brackets. */
export function readMatlabRows(lines: Line[], reading: Reading): MatrixData {
  const rows: Rows = new Rows(reading);
  for (const { text, number } of lines) {
    if (text.includes("]")) throw reading.error(number, "a ] closes nothing");
    const tokens: Tokens = new Tokens(`${text}]`, number, reading, false);
    readList(tokens, rows, "semicolons and lines", false, reading);
  }
  return rows.result();
}
