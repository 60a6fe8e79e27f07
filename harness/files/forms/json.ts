import { readBrackets } from "./brackets.js";
import { isComment, lineAt, linesOf } from "../lines.js";
import type { Page } from "../page.js";
import { type MatrixData, type Reading, quote } from "../reading.js";

/** Where each member of the outer object lies, if it is an array of arrays. */
type Spans = Map<string, [start: number, end: number]>;

/** A string, closed or not, or a bracket. */
const TOKEN: RegExp = /"[^"\\\n]*(?:\\.[^"\\\n]*){0,20000}"?|[[\]{}]/g;

/** JSON.parse would round long numerals and forget lines, so the members are found in the text. */
function findMatrices(text: string, reading: Reading): Spans {
  const spans: Spans = new Map();
  let depth: number = 0;
  let key: string = "";
  let start: number = 0;
  let end: number = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token === "[" || token === "{") {
      if (++depth === 2) start = index;
    } else if (token === "]" || token === "}") {
      end = index + 1;
      if (--depth === 0) break;
      if (depth > 1 || !/^\[\s*\[/.test(text.slice(start, end))) continue;
      if (spans.has(key)) throw reading.error(lineAt(text, start), `${quote(key)} is given twice`);
      spans.set(key, [start, end]);
    } else if (depth === 1) key = token.slice(1, -1);
  }
  if (depth > 0) {
    throw reading.error(
      lineAt(text, text.trimEnd().length),
      "the text ends before its closing }: is it cut short?",
    );
  }
  for (const line of linesOf(text.slice(end))) {
    if (isComment(line.text)) reading.noteComments();
    else throw reading.error(lineAt(text, end + line.offset), "more text follows the object");
  }
  return spans;
}

const PARTS: [re: string, im: string][] = [
  ["re", "im"],
  ["real", "imag"],
  ["a", "ai"],
];

/** A JSON object with one matrix among its members, or with the two parts of a complex one. */
export function readJsonObject(page: Page, reading: Reading): MatrixData | undefined {
  const [first] = page.head;
  if (!first || !/^\s*\{/.test(first.text)) return undefined;
  const text: string = "\n".repeat(first.number - 1) + page.textFrom(first);
  const spans: Spans = findMatrices(text, reading);
  const keys: string[] =
    PARTS.find((pair) => pair.every((key) => spans.has(key))) ?? [...spans.keys()].slice(0, 1);
  if (spans.size === 0) {
    throw reading.error(
      1,
      "no member of this object is an array of rows, such as [[1, 2], [3, 4]]",
    );
  }
  if (spans.size > keys.length) {
    const names: string = [...spans.keys()].slice(0, 5).map(quote).join(", ");
    throw reading.error(
      1,
      `the object holds several matrices (${names}); put each in a file of its own`,
    );
  }
  const [re, im] = keys.map((key) => {
    const [start, end] = spans.get(key)!;
    return readBrackets(text.slice(start, end), lineAt(text, start), reading);
  });
  if (im && (im.rows !== re.rows || im.columns !== re.columns || re.im || im.im)) {
    const line: number = lineAt(text, spans.get(keys[1])![0]);
    throw reading.error(line, `${keys.map(quote).join(" and ")} must be real, and of one shape`);
  }
  reading.note(
    undefined,
    `read ${keys.map(quote).join(" and ")}, and no other member of the object`,
  );
  return reading.result(re.re, im?.re ?? re.im);
}
