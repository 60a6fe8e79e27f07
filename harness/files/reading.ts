import { InputError } from "../../procedures/algol/errors.js";
import { escaped } from "../text/escape.js";
import { type Choice, type Doubt, DoubtError, type TableOptions, inWords } from "./doubts.js";

/** A double; or, from a text with `keepDigits`, a decimal numeral ("-1.25e-3") or a fraction of two ("1/3"). */
export type Entry = number | string;

export interface MatrixData {
  rows: number;
  columns: number;
  re: Entry[][];
  /** Present if any entry is written as a complex number. */
  im?: Entry[][];
  /** What was passed over or assumed, a sentence each, for the user to see. */
  notes: string[];
  /** Those of the notes that tell of a guess, which an option would overrule. `inWords` gives the note. */
  doubts: Doubt[];
}

/** The memory that there is. Each function tells why so much does not fit, if it does not. */
export interface Room {
  forMatrix(rows: number, columns: number): string | undefined;
  forBytes(bytes: number): string | undefined;
}

export interface ParseOptions extends TableOptions {
  /** What messages call the text: as a rule, its file's name. */
  source?: string;
  /** Give each entry as a string with all its digits, and not as the nearest double. */
  keepDigits?: boolean;
  room?: Room;
}

export const LIMITS = {
  entries: 25_000_000,
  /** Rows, or columns. */
  side: 1_000_000,
  /** Just under the longest string that JavaScript engines hold. */
  bytes: 500_000_000,
  entryLength: 20_000,
  exponent: 99_999,
} as const;

/** A piece of the input as a message shows it: short, and free of control characters. */
export function quote(text: string): string {
  const short: string = text.length > 40 ? `${text.slice(0, 37)}...` : text;
  return `"${escaped(short.replace(/[\t\n]/g, " ").trim())}"`;
}

/** One reading of one text: its options, its notes and its refusals. */
export class Reading {
  readonly source: string;
  private readonly noted: Map<string, string> = new Map();
  private readonly doubts: Doubt[] = [];

  constructor(readonly options: ParseOptions) {
    this.source = escaped(options.source ?? "input");
  }

  private at(line: number | undefined, text: string): string {
    return `${this.source}${line === undefined ? "" : `, line ${line}`}: ${text}`;
  }

  /** `choices` are the options that may lift the refusal. Those that were given already cannot. */
  error(line: number | undefined, cause: string, ...choices: Choice[]): InputError {
    const question: string = this.at(line, cause);
    const open: Choice[] = choices.filter(({ options }) =>
      Object.keys(options).every((key) => this.options[key as keyof TableOptions] === undefined),
    );
    return open.length > 0 ? new DoubtError({ question, choices: open }) : new InputError(question);
  }

  /** Notes a guess, and the options that overrule it. */
  doubt(line: number | undefined, guess: string, ...choices: Choice[]): void {
    const doubt: Doubt = { question: this.at(line, guess), choices };
    if (!this.noted.has(doubt.question)) this.doubts.push(doubt);
    this.noted.set(doubt.question, inWords(doubt));
  }

  /** Of the notes of one `kind`, only the first is kept. */
  note(line: number | undefined, text: string, kind: string = `${line} ${text}`): void {
    if (!this.noted.has(kind)) this.noted.set(kind, this.at(line, text));
  }

  get notes(): string[] {
    return [...this.noted.values()];
  }

  noteComments(): void {
    this.note(undefined, "passed over the comments", "comments");
  }

  checkSize(line: number | undefined, rows: number, columns: number): void {
    if (rows * columns <= LIMITS.entries && Math.max(rows, columns) <= LIMITS.side) {
      const lack: string | undefined = this.options.room?.forMatrix(rows, columns);
      if (lack) throw this.error(line, `too large at ${rows} × ${columns}: ${lack}`);
      return;
    }
    throw this.error(
      line,
      `too large at ${rows} × ${columns}: the limit is ${LIMITS.entries} entries ` +
        `(order ${Math.sqrt(LIMITS.entries)}), in at most ${LIMITS.side} rows or columns`,
    );
  }

  /** Room for a matrix whose size the text declares, and whose entries come in any order. */
  zeros(line: number, rows: number, columns: number): Entry[][] {
    this.checkSize(line, rows, columns);
    if (rows * columns === 0)
      throw this.error(line, `a ${rows} × ${columns} matrix has no entries`);
    const zero: Entry = this.options.keepDigits ? "0" : 0;
    return Array.from({ length: rows }, () => new Array<Entry>(columns).fill(zero));
  }

  result(re: Entry[][], im?: Entry[][]): MatrixData {
    if (!re[0]?.length) throw this.error(undefined, "there are no numbers in it");
    const { notes, doubts } = this;
    return { rows: re.length, columns: re[0].length, re, ...(im && { im }), notes, doubts };
  }
}
