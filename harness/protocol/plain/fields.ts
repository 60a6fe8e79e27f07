/** A field of the plain form: its shape, name, rows and columns, then its values row by row. */
import { InputError } from "../../../procedures/algol/errors.js";
import { count } from "../../../procedures/algol/plural.js";
import { LongNumber, stringify } from "../values.js";
import { quoted, valueOf, type Words } from "./words.js";

export type Fields = Record<string, unknown>;

export const shapes: readonly string[] = ["scalar", "vector", "matrix"];

export const isRecord = (x: unknown): x is Fields =>
  typeof x === "object" && x !== null && !Array.isArray(x) && !(x instanceof LongNumber);

const isValue = (x: unknown): boolean =>
  x === null || typeof x === "number" || typeof x === "boolean" || x instanceof LongNumber;

function written(x: unknown): string {
  if (typeof x === "boolean") return x ? "1" : "0";
  if (typeof x === "number" && !Number.isFinite(x)) return String(x);
  return x === null ? "NaN" : stringify(x);
}

/** Each field as its lines. A record's members are `name.member`; text has no plain form. */
export function writeFields(fields: Fields, prefix = ""): string[] {
  return Object.entries(fields).flatMap(([name, x]) => {
    if (isRecord(x)) return writeFields(x, `${prefix}${name}.`);
    const rank = !Array.isArray(x) ? 0 : Array.isArray(x[0]) ? 2 : 1;
    const rows = [[[x]], [x], x][rank] as unknown[][];
    if (x === null || !rows.every((row) => Array.isArray(row) && row.every(isValue))) return [];
    // With no values there is one blank line, which a Fortran READ of no items consumes.
    const lines = rows[0].length === 0 ? [""] : rows.map((row) => row.map(written).join(" "));
    const heading = `${shapes[rank]} ${prefix}${name} ${rows.length} ${rows[0].length}`;
    return [[heading, ...lines].join("\n")];
  });
}

export interface Reading {
  /** How many more values the message may hold: a repeat count can make a short one vast. */
  room: number;
  /** The fields in which 1 and 0 stand for true and false. */
  booleans: readonly string[];
  /** Whether a numeral stays a string, for a machine that is longer than a double. */
  keepDigits?: boolean;
}

function readValue(words: Words, name: string, due: number, reading: Reading): unknown {
  const word = words.next();
  const value = valueOf(word ?? "");
  if (value === undefined)
    throw new InputError(`${name} is to have ${count(due, "value")}, but ${quoted(word)} is none`);
  if (typeof value !== "string") return value;
  const x = Number(value);
  if (reading.booleans.includes(name) && (x === 0 || x === 1)) return x === 1;
  if (reading.keepDigits && !/^[-+]?\d{1,15}$/.test(value)) return value;
  return Number.isFinite(x) ? x : null;
}

/** Reads what follows the word for its shape, and puts the field into `fields`. */
export function readField(shape: string, words: Words, fields: Fields, reading: Reading): void {
  const name = words.next();
  if (name === undefined || !/^[a-z]\w*(\.[a-z]\w*)?$/i.test(name))
    throw new InputError(`${shape} must be followed by a name, not by ${quoted(name)}`);
  const [rows, columns] = ["rows", "columns"].map((what) =>
    words.wholeNumber(`the number of ${what} of ${name}`),
  );
  const size = rows * columns;
  if (shape === "scalar" ? size !== 1 : shape === "vector" && Math.min(rows, columns) > 1)
    throw new InputError(`the ${shape} ${name} cannot be ${rows} × ${columns}`);
  if ((reading.room -= Math.max(size, rows)) < 0)
    throw new InputError(`${name} is too large, at ${rows} × ${columns}`);

  const row = (length: number): unknown[] =>
    Array.from({ length }, () => readValue(words, name, size, reading));
  const value = shape === "matrix" ? Array.from({ length: rows }, () => row(columns)) : row(size);

  const [outer, inner] = name.split(".");
  if (inner && !Object.hasOwn(fields, outer)) fields[outer] = {};
  const home = inner ? fields[outer] : fields;
  if (!isRecord(home) || Object.hasOwn(home, inner ?? outer))
    throw new InputError(`${name} is given twice`);
  home[inner ?? outer] = shape === "scalar" ? value[0] : value;
}
