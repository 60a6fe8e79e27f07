import { InputError } from "./errors.js";
import { real } from "./standard.js";
import { machine } from "./this-machine.js";
import type { integer } from "./types.js";

/** An ALGOL array of one dimension. `v[1]` is its first element, unless `first` says otherwise. */
export interface Vector<T = real> {
  [i: number]: T;
  /** One more than the last subscript. */
  readonly length: integer;
  readonly first?: integer;
}

/** An ALGOL array of two dimensions: `a[i][j]`, with rows from 1 and columns from `first`. */
export interface Matrix<T = real> {
  readonly [i: number]: Vector<T>;
  readonly rows: integer;
  readonly columns: integer;
  readonly first: integer;
  /** The length of a row: one more than the last column's subscript. */
  readonly stride: integer;
  /** Where reals are doubles, the rows are views of this: `a[i][j]` is `data[i * stride + j]`. */
  readonly data?: Float64Array;
}

export interface Origin {
  /** The first subscript (of the columns, in a matrix): 1 unless given. Band storage takes 0. */
  first?: integer;
}

/** What a real array can be filled from: numbers, or decimal numerals for more digits. */
export type Entry = real | string;

function count(what: string, n: unknown): number {
  if (typeof n === "number" && Number.isInteger(n) && n >= 0 && n < 2 ** 31) return n;
  throw new InputError(`${what} must be a whole number from 0, not ${String(n)}`);
}

/** NaN may stand in an element that is never read; a procedure that would read it says so. */
function entry(x: Entry | null | undefined, where: () => string): real {
  if (x === null || x === undefined) return NaN;
  if (typeof x === "number" && !Number.isFinite(x)) return x;
  try {
    return real(x);
  } catch (error) {
    throw new InputError(`${where()}: ${(error as Error).message}`, { cause: error });
  }
}

function newVector<T>(
  from: number | ArrayLike<unknown>,
  { first = 1 }: Origin,
  allocate: (length: number) => Vector<T>,
  convert: (x: never, i: number) => T,
): Vector<T> {
  const given = typeof from === "object" && from !== null;
  const v = allocate(
    count("vector: first", first) + count("vector: the length", given ? from.length : from),
  );
  if (given)
    for (let i = 0; i < from.length; i++) v[first + i] = convert(from[i] as never, first + i);
  return first === 1 ? v : Object.assign(v, { first });
}

function newMatrix<T>(
  from: number | ArrayLike<ArrayLike<unknown>>,
  second: number | Origin | undefined,
  third: Origin | undefined,
  zero: T,
  convert: (x: never, i: number, j: number) => T,
): Matrix<T> {
  const given = typeof from === "object" && from !== null;
  if (given && from.length > 0 && typeof from[0] !== "object") {
    throw new InputError("matrix: give an array of rows");
  }
  const rows = count("matrix: the number of rows", given ? from.length : from);
  const columns = count("matrix: the number of columns", given ? (from[0]?.length ?? 0) : second);
  const first = count("matrix: first", (given ? (second as Origin) : third)?.first ?? 1);
  const stride = first + columns;
  // The build finds an element by a subscript of 32 bits.
  if ((rows + 1) * stride >= 2 ** 31)
    throw new InputError(`matrix: ${rows} × ${columns} is too large: the limit is 2^31 elements`);

  const data = typeof zero === "number" ? new Float64Array((rows + 1) * stride) : undefined;
  const a: Vector<unknown>[] = [];
  const buffer = data?.buffer;
  for (let i = 0; i <= rows; i++) {
    a.push(
      buffer ? new Float64Array(buffer, 8 * i * stride, stride) : new Array<T>(stride).fill(zero),
    );
  }
  for (let i = 1; given && i <= rows; i++) {
    const row = from[i - 1];
    if (row?.length !== columns) {
      throw new InputError(
        `matrix: row ${i} has ${row?.length ?? "no"} elements, but row 1 has ${columns}`,
      );
    }
    for (let j = 0; j < columns; j++) a[i][first + j] = convert(row[j] as never, i, first + j);
  }
  return Object.assign(a as Vector<T>[], { rows, columns, first, stride, data });
}

const same = <T>(x: T): T => x;
const filled =
  <T>(x: T) =>
  (length: number) =>
    new Array<T>(length).fill(x);
const reals = machine.fitsDouble ? (n: number) => new Float64Array(n) : filled(machine.zero);

/** A real vector of n zeros, or of the given elements rounded to this machine. */
export function vector(from: integer | ArrayLike<Entry>, origin: Origin = {}): Vector {
  return newVector<real>(from, origin, reals, (x, i) => entry(x, () => `vector: element ${i}`));
}

/** A vector of n integer zeros, or of the given integers. */
export function integerVector(
  from: integer | ArrayLike<integer>,
  origin: Origin = {},
): Vector<integer> {
  return newVector<integer>(from, origin, filled(0), same);
}

/** A vector of n times false, or of the given Booleans. */
export function booleanVector(
  from: integer | ArrayLike<boolean>,
  origin: Origin = {},
): Vector<boolean> {
  return newVector<boolean>(from, origin, filled(false), same);
}

/** A real matrix of zeros. */
export function matrix(rows: integer, columns: integer, origin?: Origin): Matrix;
/** A real matrix with the given rows, rounded to this machine. */
export function matrix(rows: ArrayLike<ArrayLike<Entry>>, origin?: Origin): Matrix;
export function matrix(
  rows: integer | ArrayLike<ArrayLike<Entry>>,
  second?: integer | Origin,
  third?: Origin,
): Matrix {
  return newMatrix(rows, second, third, machine.zero, (x: real, i, j) =>
    machine.holds(x) ? x : entry(x, () => `matrix: element [${i},${j}]`),
  );
}

/** A Boolean matrix, all false or with the given rows. */
export function booleanMatrix(rows: integer, columns: integer, origin?: Origin): Matrix<boolean>;
export function booleanMatrix(
  rows: ArrayLike<ArrayLike<boolean>>,
  origin?: Origin,
): Matrix<boolean>;
export function booleanMatrix(
  rows: integer | ArrayLike<ArrayLike<boolean>>,
  second?: integer | Origin,
  third?: Origin,
): Matrix<boolean> {
  return newMatrix<boolean>(rows, second, third, false, same);
}

/** The unit matrix of order n. */
export function identity(n: integer): Matrix {
  const a = matrix(n, n);
  for (let i = 1; i <= n; i++) a[i][i] = real(1);
  return a;
}

export function isMatrix<T>(a: Matrix<T> | Vector<T>): a is Matrix<T> {
  return Array.isArray(a) && "stride" in a;
}

function slice<T>(v: Vector<T>, first: number): T[] {
  const elements: T[] = [];
  for (let i = first; i < v.length; i++) elements.push(v[i]);
  return elements;
}

/** A copy as plain arrays, with subscripts from 0. */
export function toArray<T>(a: Matrix<T>): T[][];
export function toArray<T>(v: Vector<T>): T[];
export function toArray<T>(a: Matrix<T> | Vector<T>): T[][] | T[] {
  if (!isMatrix(a)) return slice(a, a.first ?? 1);
  return Array.from({ length: a.rows }, (_, i) => slice(a[i + 1], a.first));
}

/** A real matrix with the same bounds and elements as a. */
export function copy(a: Matrix): Matrix {
  const b = matrix(a.rows, a.columns, a);
  if (a.data && b.data) b.data.set(a.data);
  else for (let i = 1; i <= a.rows; i++) for (let j = a.first; j < a.stride; j++) b[i][j] = a[i][j];
  return b;
}
