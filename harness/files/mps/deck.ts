/** MPS, the card format of linear programs: fixed, with its fields in set columns, or free. */
import { type Line, linesOf, normalise } from "../lines.js";
import { splitNumber, toEntry, whyNotNumber } from "../numerals.js";
import { type Reading, quote } from "../reading.js";

/** Numerals, with all their digits. Undefined is no limit. */
export interface Limits {
  lower?: string;
  upper?: string;
}

export interface Row {
  type: string;
  /** By the places of the variables. */
  coefficients: Map<number, string>;
  rhs?: string;
  range?: string;
}

export interface Variable extends Limits {
  name: string;
}

/** What the file says, with nothing worked out. */
export interface Deck {
  maximise: boolean;
  objective: Row;
  rows: Row[];
  variables: Variable[];
}

/** Whether a text has the section with which the data of an MPS file begin. */
export const isMps = (text: string): boolean => /^ROWS\s*$/im.test(text);

const SECTIONS: string[] = [
  "NAME",
  "OBJSENSE",
  "OBJSENS",
  "OBJNAME",
  "ROWS",
  "COLUMNS",
  "RHS",
  "RANGES",
  "BOUNDS",
  "ENDATA",
];
const BEYOND: RegExp =
  /^(?:Q(?:UADOBJ|MATRIX|SECTION|CMATRIX)|CSECTION|SOS|SETS|INDICATORS|LAZYCONS|USERCUTS|GENCONS|PWLOBJ)$/;
const INTEGER: Record<string, string> = {
  BV: "binary",
  LI: "integer",
  UI: "integer",
  SC: "semi-continuous",
};
const WITHOUT_VALUE: string[] = ["FR", "MI", "PL", "BV"];

interface Card extends Line {
  section: string;
}

/** The lines of data, each with its section. A heading's own further words count as one. */
function cardsOf(text: string, reading: Reading): Card[] {
  const cards: Card[] = [];
  let section: string = "";
  let number: number = 1;
  for (const line of linesOf(text)) {
    if (line.text.startsWith("*")) continue;
    number = line.number;
    const words: string[] = line.text.trimEnd().split(/\s+/, 3);
    const word: string = words[0].toUpperCase();
    if (BEYOND.test(word)) {
      throw reading.error(
        number,
        `a ${word} section makes this more than a linear program, which is all that lp solves`,
      );
    }
    if (word === "ENDATA") return cards;
    if (SECTIONS.includes(word) && (words.length < 3 || section === "")) {
      section = word.replace(/^OBJSENS$/, "OBJSENSE");
      if (words.length > 1 && word.startsWith("OBJ"))
        cards.push({ ...line, text: words[1], section });
    } else if (
      section === "" ||
      section === "NAME" ||
      (words.length === 1 && !section.startsWith("OBJ"))
    ) {
      throw reading.error(number, `${quote(line.text)} is no section of MPS`);
    } else cards.push({ ...line, section });
  }
  throw reading.error(number, "the file ends without ENDATA: is it cut short?");
}

/** Columns 2-3, 5-12, 15-22, 25-36, 40-47 and 50-61; a card's own number may follow in 73-80. */
const FIXED: RegExp =
  /^ (.{2}) (.{8}) {2}(.{8}) {2}(.{12}) {3}(.{8}) {2}(.{12})(?: {11}.{0,8})?\s*$/;
/** The fields that a card cannot do without. */
const NEEDED: Record<string, number[]> = {
  ROWS: [0, 1],
  COLUMNS: [1, 2, 3],
  RHS: [2, 3],
  RANGES: [2, 3],
  BOUNDS: [0, 2],
};

function fixedFields({ text, section }: Card): string[] | undefined {
  const bare: string = text.replace(/^(.{14}|.{39})\$.*/, "$1").padEnd(61);
  const fields: string[] | undefined = FIXED.exec(bare)
    ?.slice(1)
    .map((field) => field.trim());
  if (!fields || text.includes("\t") || NEEDED[section].some((k) => !fields[k])) return undefined;
  // A free card may fit the columns by chance, with a number and a name in one field.
  if ([fields[3], fields[5]].some((number) => number.includes(" "))) return undefined;
  return fields[0] && !NEEDED[section].includes(0) ? undefined : fields;
}

/** The words of a free card, in the places of the fixed fields. The name of a set may be left out. */
function freeFields({ text, section }: Card): string[] {
  const words: string[] = text
    .replace(/\s\$\s.*/, "")
    .trim()
    .split(/\s+/, 8);
  if (section === "ROWS") return words;
  if (section !== "BOUNDS")
    return section === "COLUMNS" || words.length % 2 ? ["", ...words] : ["", "", ...words];
  const full: number = WITHOUT_VALUE.includes(words[0].toUpperCase()) ? 3 : 4;
  return words.length < full ? [words[0], "", ...words.slice(1)] : words;
}

/** Takes the cards one by one. */
class Reader {
  readonly rows: Map<string, Row> = new Map();
  readonly variables: Variable[] = [];
  private readonly places: Map<string, number> = new Map();
  private readonly lowered: Set<Variable> = new Set();
  /** The first set that each section names. */
  private readonly sets: Map<string, string> = new Map();
  private line: number = 0;

  constructor(private readonly reading: Reading) {}

  take({ section, number, text }: Card, [type, name = "", ...rest]: string[]): void {
    this.line = number;
    while (rest.at(-1) === "") rest.pop();
    const lengths: number[] = section === "ROWS" ? [0] : section === "BOUNDS" ? [1, 2] : [2, 4];
    if (!lengths.includes(rest.length) || (section === "ROWS" && !name)) {
      throw this.error(`${quote(text)} has too many or too few fields for ${section}`);
    }
    if (section === "ROWS") return this.addRow(type.toUpperCase(), name);
    if (section !== "COLUMNS" && !this.inFirstSet(section, name)) return;
    if (section === "BOUNDS") return this.bound(type.toUpperCase(), rest[0], rest[1]);
    for (let k: number = 0; k < rest.length; k += 2) {
      const row: Row | undefined = this.rows.get(rest[k]);
      if (!row) throw this.error(`${quote(rest[k])} is not among the ROWS`);
      const value: string = this.numeral(rest[k + 1], section !== "COLUMNS");
      const key = section === "RHS" ? "rhs" : "range";
      const place: number | undefined = section === "COLUMNS" ? this.placeOf(name) : undefined;
      if (place === undefined ? row[key] !== undefined : row.coefficients.has(place)) {
        throw this.error(`row ${quote(rest[k])} is given twice for ${quote(name || section)}`);
      }
      if (place === undefined) row[key] = value;
      else row.coefficients.set(place, value);
    }
  }

  private error(cause: string): Error {
    return this.reading.error(this.line, cause);
  }

  private numeral(word: string, mayBeInfinite: boolean): string {
    return numeralOf(word, mayBeInfinite, this.line, this.reading);
  }

  private addRow(type: string, name: string): void {
    if (!/^[NLGE]$/.test(type))
      throw this.error(`a row's type is N, L, G or E, not ${quote(type)}`);
    if (this.rows.has(name)) throw this.error(`there are two rows called ${quote(name)}`);
    this.rows.set(name, { type, coefficients: new Map() });
  }

  private placeOf(name: string): number {
    if (!this.places.has(name))
      this.places.set(name, this.variables.push({ name, lower: "0" }) - 1);
    return this.places.get(name)!;
  }

  private inFirstSet(section: string, name: string): boolean {
    if (!this.sets.has(section)) this.sets.set(section, name);
    const first: string = this.sets.get(section)!;
    if (name === first || name === "" || first === "") return true;
    this.reading.note(
      this.line,
      `took the set ${quote(first)} of ${section}, and passed over ${quote(name)}`,
      section,
    );
    return false;
  }

  private bound(type: string, name: string, word: string = ""): void {
    const variable: Variable | undefined = this.variables[this.places.get(name) ?? -1];
    if (!variable) throw this.error(`${quote(name)} is not among the COLUMNS`);
    if (Object.hasOwn(INTEGER, type)) {
      throw this.error(
        `the bound ${type} makes ${quote(name)} ${INTEGER[type]}, but lp takes only real variables`,
      );
    }
    if (!/^(?:UP|LO|FX|FR|MI|PL)$/.test(type))
      throw this.error(`${quote(type)} is no type of bound`);
    const value: string | undefined = WITHOUT_VALUE.includes(type)
      ? undefined
      : this.numeral(word, type !== "FX");
    if (value === (type === "UP" ? "-Infinity" : "Infinity"))
      throw this.error(`no ${quote(name)} meets the bound ${quote(word)}`);
    const limit: string | undefined = value?.endsWith("Infinity") ? undefined : value;
    if (type !== "LO" && type !== "MI") variable.upper = limit;
    if (type !== "UP" && type !== "PL") {
      variable.lower = limit;
      this.lowered.add(variable);
    } else if (Number(limit) < 0 && !this.lowered.has(variable)) {
      variable.lower = undefined;
      this.reading.note(
        this.line,
        `${quote(name)} has a negative upper bound and no lower one: took it, and any like it, as unbounded below`,
        "negative",
      );
    }
  }
}

/** Limits of 1e30 and beyond stand for none, and are given as "Infinity" or "-Infinity". */
function numeralOf(word: string, mayBeInfinite: boolean, line: number, reading: Reading): string {
  const parts = splitNumber(word);
  const real: boolean = parts?.length === 1 && !word.includes("/");
  const numeral: string | undefined = real ? String(toEntry(word, line, reading)) : undefined;
  if (mayBeInfinite && (/^[+-]?inf(?:inity)?$/i.test(word) || Math.abs(Number(numeral)) >= 1e30)) {
    return word.startsWith("-") ? "-Infinity" : "Infinity";
  }
  if (numeral !== undefined) return numeral;
  throw reading.error(line, parts ? `${quote(word)} is not a decimal number` : whyNotNumber(word));
}

function readSense(card: Card, reading: Reading): boolean {
  const sense: string | undefined = /^\s*(MAX|MIN)(?:IMI[SZ]E)?\s*$/i.exec(card.text)?.[1];
  if (sense) return sense.toUpperCase() === "MAX";
  throw reading.error(card.number, `OBJSENSE is MAX or MIN, not ${quote(card.text)}`);
}

/** `reading` must keep digits. */
export function readDeck(input: string, reading: Reading): Deck {
  const text: string = normalise(input);
  const cards: Card[] = cardsOf(text, reading);
  const marker: Card | undefined = cards.find(
    (card) => card.section === "COLUMNS" && /\s'?MARKER'?\s+'?(?:INT|SOS)/.test(card.text),
  );
  if (marker)
    throw reading.error(
      marker.number,
      "an integer marker makes this an integer program, but lp takes only real variables",
    );

  const data: Card[] = cards.filter(({ section }) => !section.startsWith("OBJ"));
  // The two layouts read alike, unless a name has a space in it; and only a fixed one can.
  const fixed: boolean = data.every(fixedFields);
  const reader: Reader = new Reader(reading);
  for (const card of data) reader.take(card, fixed ? fixedFields(card)! : freeFields(card));

  const { rows, variables } = reader;
  const [sense, named] = ["OBJSENSE", "OBJNAME"].map((name) =>
    cards.find(({ section }) => section === name),
  );
  const free: string[] = [...rows.keys()].filter((name) => rows.get(name)!.type === "N");
  const name: string | undefined = named?.text.trim() ?? free[0];
  if (name === undefined || !free.includes(name))
    throw reading.error(named?.number, "there is no row of type N for the objective");
  if (free.length > 1)
    reading.note(
      undefined,
      `took ${quote(name)} for the objective, and passed over the other N rows`,
    );
  if (variables.length === 0) throw reading.error(undefined, "there are no COLUMNS");
  // PuLP tells the sense in a comment.
  const remarked: boolean = !sense && /^\*\s*SENSE:\s*Max/i.test(text);
  if (remarked) reading.note(1, "maximised, as the comment says");
  return {
    maximise: sense ? readSense(sense, reading) : remarked,
    objective: rows.get(name)!,
    rows: [...rows.values()].filter(({ type }) => type !== "N"),
    variables,
  };
}
