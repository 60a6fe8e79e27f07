/** From what the caller gave to the machine's arrays. */
import { count } from "../algol/plural.js";
import type { Matrix } from "../algol/arrays.js";
import { HandbookError, InputError, inPlaceOf } from "../algol/errors.js";
import { edition } from "../editions/edition.js";
import type { Machine } from "../machines/machine.js";

/** A fault in one argument. A caller that read it from a file can name that instead. */
export class ArgumentError extends InputError {
  constructor(
    readonly argument: string,
    readonly fault: string,
  ) {
    super(argument + fault);
  }
}

export const isList = (x: unknown): x is ArrayLike<unknown> =>
  Array.isArray(x) || (ArrayBuffer.isView(x) && "length" in x);

function show(x: unknown): string {
  if (typeof x === "string") return JSON.stringify(x.length > 40 ? `${x.slice(0, 37)}...` : x);
  if (typeof x === "object" && x !== null) return isList(x) ? "an array" : "an object";
  return typeof x === "function" ? "a function" : typeof x === "bigint" ? `${x}n` : String(x);
}

/** An entry that is a real of the machine already. Only `accurate` makes these. */
export class Held {
  constructor(readonly value: unknown) {}
}

function rounded(machine: Machine, x: unknown): unknown {
  if (Number.isFinite(x)) return machine.fromNumber(x as number);
  if (typeof x !== "string") throw new InputError(`${show(x)} is not a finite number`);
  const [p, q, ...rest] = x.split("/").map((part) => part.trim());
  if (q === undefined || rest.length > 0) return machine.parse(x.trim());
  const quotient = machine.div(machine.parse(p), machine.parse(q));
  if (machine.holds(quotient)) return quotient;
  throw new InputError(`${show(x)} is beyond the range of ${machine.name}`);
}

/** An entry on the machine. A fraction is that machine's quotient, as in the book's examples. */
export function toReal(machine: Machine, x: unknown): unknown {
  if (x instanceof Held) return x.value;
  const value = rounded(machine, x);
  const vanished = machine.exponent(value) === 0 && machine.compare(value, machine.zero) === 0;
  if (vanished && /^[^e/]*[1-9]/i.test(String(x))) {
    throw new InputError(`${show(x)} is too small for the range of ${machine.name}`);
  }
  return value;
}

function fill(
  machine: Machine,
  name: string,
  rows: ArrayLike<unknown>,
  place: (i: number, j: number) => string,
): Matrix {
  const columns = (rows[0] as ArrayLike<unknown>).length;
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    if (isList(row) && row.length === columns) continue;
    const found = isList(row) ? `has ${count(row.length, "element")}` : `is ${show(row)}`;
    throw new ArgumentError(name, `: row ${i + 1} ${found}, but row 1 has ${columns}`);
  }
  const a = edition(machine).matrix(rows.length, columns);
  const native = machine === edition("ieee").machine;
  for (let i = 0; i < rows.length; i++) {
    const [from, to] = [rows[i] as ArrayLike<unknown>, a[i + 1]];
    for (let j = 0; j < columns; j++) {
      const x = from[j];
      try {
        to[j + 1] = (native && Number.isFinite(x) ? x : toReal(machine, x)) as number;
      } catch (error) {
        if (!(error instanceof HandbookError)) throw error;
        throw inPlaceOf(
          error,
          new ArgumentError(name, `, ${place(i + 1, j + 1)}: ${error.message}`),
        );
      }
    }
  }
  return a;
}

export function readRows(machine: Machine, name: string, rows: unknown): Matrix {
  if (!isList(rows) || (rows.length > 0 && !isList(rows[0]))) {
    const found = isList(rows) ? "a flat list" : show(rows);
    throw new ArgumentError(name, ` must be an array of rows, but is ${found}`);
  }
  if (!(rows[0] as ArrayLike<unknown>)?.length) throw new ArgumentError(name, " is empty");
  return fill(machine, name, rows, (i, j) => `row ${i}, column ${j}`);
}

/** A flat list, as a matrix of one row. It may be empty. */
export function readList(machine: Machine, name: string, list: unknown): Matrix {
  if (!isList(list)) throw new ArgumentError(name, ` must be a list, but is ${show(list)}`);
  return fill(machine, name, [list], (_, j) => `element ${j}`);
}

export const isFlat = (b: unknown): b is ArrayLike<unknown> => isList(b) && !isList(b[0]);

/** Right-hand sides by columns, or one as a flat list. */
export function readSides(machine: Machine, name: string, b: unknown, rows: number): Matrix {
  const sides = isFlat(b)
    ? fill(machine, name, b.length > 0 ? Array.from(b, (x) => [x]) : [[]], (i) => `element ${i}`)
    : readRows(machine, name, b);
  const given = (b as ArrayLike<unknown>).length;
  if (given === rows) return sides;
  const found = isFlat(b) ? count(given, "element") : count(given, "row");
  throw new ArgumentError(name, ` has ${found}, but the matrix has ${count(rows, "row")}`);
}

const shapeOf = (a: Matrix): string => `${a.rows} × ${a.columns}`;

export function readSquare(machine: Machine, name: string, rows: unknown): Matrix {
  const a = readRows(machine, name, rows);
  if (a.rows === a.columns) return a;
  throw new ArgumentError(name, ` must be square, but is ${shapeOf(a)}`);
}

export function shapedLike(model: Matrix, name: string, a: Matrix): Matrix {
  if (a.rows === model.rows && a.columns === model.columns) return a;
  throw new ArgumentError(name, ` must be ${shapeOf(model)}, but is ${shapeOf(a)}`);
}

/** A square matrix, and its imaginary part if one is given. */
export function readComplex(machine: Machine, a: unknown, ai: unknown): Matrix[] {
  const re = readSquare(machine, "a", a);
  return ai === undefined ? [re] : [re, shapedLike(re, "ai", readRows(machine, "ai", ai))];
}

export function readFlag(name: string, given: unknown, otherwise: boolean): boolean {
  if (given === undefined || typeof given === "boolean") return given ?? otherwise;
  throw new ArgumentError(name, ` must be true or false, but is ${show(given)}`);
}
