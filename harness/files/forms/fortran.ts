/** What Fortran's formats write, where a table's reader would not find the numbers. */
import type { Line } from "../lines.js";
import type { Page } from "../page.js";
import { LIMITS, type MatrixData, type Reading, quote } from "../reading.js";
import { Rows } from "../rows.js";

/** An exponent of three digits takes the place of its letter: 0.123-100. */
const LONG: string = String.raw`\d?\.\d+[+-][1-9]\d\d(?![\d.])`;
const REAL: string = String.raw`[+-]?(?:${LONG}|(?:\d+(?:\.\d*)?|\.\d+)(?:[EeDd][+-]?\d+)?|NaN|NA|Inf(?:inity)?)`;
const PAIR: string = String.raw`\(\s*(${REAL})\s*,\s*(${REAL})\s*\)`;

const ONE_REAL: RegExp = new RegExp(`^ *${REAL}$`);
const ONE_PAIR: RegExp = new RegExp(`^${PAIR}$`);
/** A sign or a bracket parts two fields as a space does. What is left over is a field too, and is refused. */
const FIELD: RegExp = new RegExp(String.raw`${PAIR}|${REAL}(?![^\s+*-])|(?!(?<=\)),)\S+`, "g");

/** A row of such fields and nothing else. */
const ROW: RegExp = /^(?=.*[\d*])(?:[\s\d.+*(),EeDd-]|NaN|Inf(?:inity)?){1,4000}$/;
/** A pair, a sign within what would be a number, or two points in it. */
const MARK: RegExp =
  /,\s*[-+.\d][-+.\dEeDd]*\s*\)|\.\d*(?:[EeDd][+-]\d+)?(?:[+-]\d*\.|\.)\d|\.\d+[+-][1-9]\d\d(?!\d)/;

const withLetter = (real: string): string => real.replace(/(?<=\d)(?=[+-]\d{3}$)/, "E");

/** A field as the cell of a table: (1.0,-2.0) is 1.0-2.0i. Octave saves complex numbers so too. */
export function cellOf(field: string): string {
  const [, re, im] = (field.length <= LIMITS.entryLength && ONE_PAIR.exec(field)) || [];
  if (re === undefined) return ONE_REAL.test(field) ? withLetter(field.trim()) : field;
  const lost: string | undefined = [re, im].find((part) => /[IN]/.test(part));
  return lost ?? `${withLetter(re)}${withLetter(im).replace(/^(?![+-])/, "+")}i`;
}

/** Fields that are full touch with no sign between them; but their points are evenly spaced. */
function fieldsOfOneWidth(text: string): string[] | undefined {
  const width: number = text.indexOf(".", text.indexOf(".") + 1) - text.indexOf(".");
  const margin: number = text.length % width;
  if (width < 3 || /\S/.test(text.slice(0, margin))) return undefined;
  const fields: string[] = [];
  for (let at: number = margin; at < text.length; at += width)
    fields.push(text.slice(at, at + width));
  const point: number = fields[0].indexOf(".");
  const even: boolean = fields.every(
    (field) => field.indexOf(".") === point && ONE_REAL.test(field),
  );
  return even ? fields : undefined;
}

/** Where the fields end, counted from the right, since a first line may have lost its blanks. */
function fieldsOf({ text }: Line): { fields: string[]; ends: string; touch: boolean } {
  const line: string = text.trimEnd();
  const fields: string[] = [];
  let ends: string = "";
  let touch: boolean = false;
  let end: number = -1;
  for (const { 0: field, index } of line.matchAll(FIELD)) {
    touch ||=
      (index === end && !field.startsWith("(")) || /\..*\./.test(field.replace(/^\(.*/, ""));
    end = index + field.length;
    ends += ` ${line.length - end}`;
    if (fields.push(field) > LIMITS.side) break;
  }
  const even: string[] | undefined = touch ? fieldsOfOneWidth(line) : undefined;
  if (!even) return { fields, ends, touch };
  return {
    fields: even,
    ends: even.map((_, j) => ` ${(even.length - 1 - j) * even[0].length}`).join(""),
    touch,
  };
}

/** The fields that another tool might mean otherwise. */
const NOTED: Record<string, RegExp> = {
  "a complex number": /^\(/,
  "a number with an exponent": new RegExp(`^ *[+-]?${LONG}$`),
};

export function readFortran(page: Page, reading: Reading): MatrixData | undefined {
  const first: Line | undefined = page.opening(({ text }) => ROW.test(text.slice(0, 2000)));
  // Commas between cells make a table, and (1, 2) alone on its line is Python's row.
  if (!first || /^\([^()]*, [^()]*\)\s*$/.test(first.text)) return undefined;
  if (/,/.test(first.text.replace(/\([^()]*\),?/g, ""))) return undefined;
  if (!MARK.test(page.text.slice(first.offset))) return undefined;
  const lines: Line[] = page.linesFrom(first);
  if (!lines.some(({ text }) => MARK.test(text) && ROW.test(text.slice(0, 2000)))) return undefined;
  page.startAt(first);

  const rows: Rows = new Rows(reading);
  const { ends: firstEnds } = fieldsOf(first);
  let [touching, ragged]: (Line | undefined)[] = [];
  for (const line of lines) {
    const { fields, ends, touch } = fieldsOf(line);
    for (const [kind, mark] of Object.entries(NOTED)) {
      const field: string | undefined = fields.find((each) => mark.test(each));
      const read: string = `read ${quote(field ?? "")} as ${kind}, and others like it`;
      if (field) reading.note(line.number, read, kind);
    }
    rows.addRow(fields.map(cellOf), line.number);
    if (touch) touching ??= line;
    if (ends !== firstEnds) ragged ??= line;
  }
  if (touching && ragged) {
    const cause: string = `numbers touch, but the columns on line ${ragged.number} are not those of the first row`;
    throw reading.error(touching.number, `${cause}; put spaces between the numbers`);
  }
  if (touching) reading.note(touching.number, "parted numbers that touch, as Fortran's fields");
  return rows.result();
}
