/** NumPy's .npy: a short header in Python's notation, and then the bytes of the array. */
import { InputError } from "../../procedures/algol/errors.js";
import { isZero } from "./numerals.js";
import { type Entry, type MatrixData, type ParseOptions, Reading, quote } from "./reading.js";

const MAGIC: string = "\x93NUMPY";

const latin1 = (bytes: Uint8Array): string => String.fromCharCode(...bytes);

export const isNpy = (bytes: Uint8Array): boolean => latin1(bytes.subarray(0, 6)) === MAGIC;

function half(bits: number): number {
  const [exponent, fraction] = [(bits >> 10) & 31, bits & 1023];
  const size: number =
    exponent === 0 ? fraction * 2 ** -24 : (1024 + fraction) * 2 ** (exponent - 25);
  return (bits >> 15 ? -1 : 1) * (exponent < 31 ? size : fraction ? NaN : Infinity);
}

type Getter = (view: DataView, at: number, littleEndian: boolean) => number | bigint;

/** By NumPy's letter and length in bytes. A complex number is two of half its length. */
const GETTERS: Record<string, Getter> = {
  b1: (view, at) => Math.min(1, view.getUint8(at)),
  i1: (view, at) => view.getInt8(at),
  u1: (view, at) => view.getUint8(at),
  i2: (view, at, little) => view.getInt16(at, little),
  u2: (view, at, little) => view.getUint16(at, little),
  i4: (view, at, little) => view.getInt32(at, little),
  u4: (view, at, little) => view.getUint32(at, little),
  i8: (view, at, little) => view.getBigInt64(at, little),
  u8: (view, at, little) => view.getBigUint64(at, little),
  f2: (view, at, little) => half(view.getUint16(at, little)),
  f4: (view, at, little) => view.getFloat32(at, little),
  f8: (view, at, little) => view.getFloat64(at, little),
};

interface Header {
  type: string;
  byColumns: boolean;
  shape: number[];
  /** Where the array begins. */
  start: number;
}

function readHeader(bytes: Uint8Array, view: DataView, reading: Reading): Header {
  const damaged = (): InputError =>
    reading.error(undefined, "the header of this npy file is damaged or cut short");
  if (bytes.length < 12) throw damaged();
  const version: number = bytes[6];
  if (version < 1 || version > 3) {
    throw reading.error(undefined, `this is version ${version} of npy; versions 1 to 3 are read`);
  }
  const from: number = version === 1 ? 10 : 12;
  const start: number = from + (version === 1 ? view.getUint16(8, true) : view.getUint32(8, true));
  const text: string = latin1(bytes.subarray(from, Math.min(start, 10_000))).replaceAll('"', "'");
  const type: string | undefined = /'descr'\s*:\s*('[^']*'|\[)/.exec(text)?.[1];
  const order: string | undefined = /'fortran_order'\s*:\s*(True|False)/.exec(text)?.[1];
  const shape: string | undefined = /'shape'\s*:\s*\(([\d\s,L]*)\)/.exec(text)?.[1];
  if (!type || !order || shape === undefined || start > bytes.length) throw damaged();
  return {
    type: type === "[" ? "records" : type.slice(1, -1),
    byColumns: order === "True",
    shape: (shape.match(/\d+/g) ?? []).map(Number),
    start,
  };
}

/** A vector is one row. Entries are doubles, but for long integers under `keepDigits`. */
export function parseNpy(bytes: Uint8Array, options: ParseOptions = {}): MatrixData {
  const reading: Reading = new Reading(options);
  const view: DataView = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const { type, byColumns, shape, start } = readHeader(bytes, view, reading);
  const [, order, letter, length] = /^([<>|=]?)([a-z])(\d+)$/.exec(type) ?? [];
  const size: number = Number(length);
  const get: Getter | undefined = GETTERS[letter === "c" ? `f${size / 2}` : letter + length];
  if (!get) {
    throw reading.error(
      undefined,
      `NumPy's type ${quote(type)} is not read; save a.astype(float), or a.astype(complex)`,
    );
  }
  if (shape.length > 2) {
    throw reading.error(
      undefined,
      `this array has ${shape.length} dimensions; save one matrix of it`,
    );
  }
  const [m, n] = [1, 1, ...shape].slice(-2);
  reading.checkSize(undefined, m, n);
  const [needed, found] = [m * n * size, bytes.length - start];
  if (found !== needed) {
    const why: string = found < needed ? "is the file cut short?" : "does it hold several arrays?";
    throw reading.error(
      undefined,
      `a ${m} × ${n} array takes ${needed} bytes, but ${found} follow the header: ${why}`,
    );
  }

  function entry(i: number, j: number, offset: number): Entry {
    const x: number | bigint = get!(
      view,
      start + (byColumns ? j * m + i : i * n + j) * size + offset,
      order !== ">",
    );
    if (typeof x === "bigint") return options.keepDigits ? String(x) : Number(x);
    if (Number.isFinite(x)) return x;
    throw reading.error(undefined, `in row ${i + 1}, column ${j + 1}, ${x} is not finite`);
  }
  const part = (offset: number): Entry[][] =>
    Array.from({ length: m }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j, offset)));
  return reading.result(part(0), letter === "c" ? part(size / 2) : undefined);
}

/** A double, or whatever gives a decimal numeral as its string. */
export type Written = number | { toString(): string };

function nearestDouble(entry: Written): number {
  const x: number = Number(entry);
  if (Number.isFinite(x) && (x !== 0 || isZero(String(entry)))) return x;
  throw new InputError(`cannot write ${quote(String(entry))} to an npy file: no double holds it`);
}

/** Version 1, with doubles or pairs of them, by rows and with the low byte first. */
export function* npyPieces(re: Written[][], im?: Written[][]): Generator<Uint8Array> {
  const fields: string = `{'descr': '<${im ? "c16" : "f8"}', 'fortran_order': False, 'shape': (${re.length}, ${re[0].length}), }`;
  // The array begins at a multiple of 64 bytes.
  const header: string = `${fields.padEnd(117)}\n`;
  yield Uint8Array.from(`${MAGIC}\x01\0${String.fromCharCode(header.length)}\0${header}`, (c) =>
    c.charCodeAt(0),
  );
  for (const [i, row] of re.entries()) {
    const parts: Written[] = im ? row.flatMap((x, j) => [x, im[i][j]]) : row;
    const view: DataView = new DataView(new ArrayBuffer(8 * parts.length));
    parts.forEach((x, k) => view.setFloat64(8 * k, nearestDouble(x), true));
    yield new Uint8Array(view.buffer);
  }
}
