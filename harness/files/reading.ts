import { InputError } from "../../procedures/algol/errors.js";

/** A double; or, with `keepDigits`, a decimal numeral ("-1.25e-3") or a fraction of two ("1/3"). */
export type Entry = number | string;

export interface MatrixData {
  rows: number;
  columns: number;
  re: Entry[][];
  /** Present if any entry is written as a complex number. */
  im?: Entry[][];
  /** What was passed over or assumed, a sentence each, for the user to see. */
  notes: string[];
}

export type DecimalMark = "point" | "comma";

export interface ParseOptions {
  /** What messages call the text: as a rule, its file's name. */
  source?: string;
  /** Give each entry as a string with all its digits, and not as the nearest double. */
  keepDigits?: boolean;
  /** The next three are found from the text if omitted. They apply to tables only. */
  decimal?: DecimalMark;
  header?: boolean;
  rowNames?: boolean;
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
  return `"${short.replace(/\p{Cc}/gu, " ").trim()}"`;
}

/** One reading of one text: its options, its notes and its refusals. */
export class Reading {
  readonly source: string;
  private readonly notes: Map<string, string> = new Map();

  constructor(readonly options: ParseOptions) {
    this.source = options.source ?? "input";
  }

  private at(line: number | undefined, text: string): string {
    return `${this.source}${line === undefined ? "" : `, line ${line}`}: ${text}`;
  }

  error(line: number | undefined, cause: string): InputError {
    return new InputError(this.at(line, cause));
  }

  /** Of the notes of one `kind`, only the first is kept. */
  note(line: number | undefined, text: string, kind: string = `${line} ${text}`): void {
    if (!this.notes.has(kind)) this.notes.set(kind, this.at(line, text));
  }

  noteComments(): void {
    this.note(undefined, "passed over the comments", "comments");
  }

  checkSize(line: number | undefined, rows: number, columns: number): void {
    if (rows * columns <= LIMITS.entries && Math.max(rows, columns) <= LIMITS.side) return;
    throw this.error(
      line,
      `too large at ${rows} × ${columns}: the limit is ${LIMITS.entries} entries ` +
        `(order ${Math.sqrt(LIMITS.entries)}), in at most ${LIMITS.side} rows or columns`,
    );
  }

  result(re: Entry[][], im?: Entry[][]): MatrixData {
    if (!re[0]?.length) throw this.error(undefined, "there are no numbers in it");
    const notes: string[] = [...this.notes.values()];
    return { rows: re.length, columns: re[0].length, re, ...(im && { im }), notes };
  }
}
