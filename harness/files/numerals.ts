import { Big } from "../../procedures/machines/libraries.js";
import { type Entry, LIMITS, type Reading, quote } from "./reading.js";

const UNSIGNED: string = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:[eEdD][+-]?\d+)?`;
const RATIO: string = `${UNSIGNED}(?: ?/ ?[+-]?${UNSIGNED})?`;
const IMAGINARY: string = String.raw`(?:(${RATIO}) ?\*?(?:im|i|j)|i)`;
const REAL: RegExp = new RegExp(`^[+-]?${RATIO}$`);
const PURE: RegExp = new RegExp(`^([+-]?)${IMAGINARY}$`);
/** "+-" is how a format such as "%f+%fj" writes a negative imaginary part. */
const COMPLEX: RegExp = new RegExp(String.raw`^([+-]?${RATIO}) ?(\+ ?-|[+-]) ?${IMAGINARY}$`);

/** A decimal numeral that needs no tidying. */
const PLAIN: RegExp = /^-?\d+(?:\.\d+)?(?:e[+-]?\d{1,5})?$/;
/** The usual entry, which `Number` reads as it stands. */
const USUAL: RegExp = /^[+-]?\d+(?:\.\d*)?(?:[eE][+-]?\d+)?$/;

const NOT_FINITE: RegExp = /^[+-]?(?:nan|inf|infinity|∞|1\.#\w+)$/i;
const MISSING: RegExp = /^(?:n\/?a|n\.[ad]\.?|<na>|null|none|nil|missing|undefined|[-?.])$/i;
/** #N/A, #DIV/0! and their translations; ### is a number too wide for its column. */
export const SPREADSHEET_ERROR: RegExp =
  /^#(?:N\/[ABD]|NV\b|[¡¿]?[\p{Lu}/0]{2,12}[!?]|#{2,30}(?=[,;\t]))/u;

/** The real and imaginary parts as written, or undefined if `cell` is not a number. */
export function splitNumber(cell: string): [re: string, im?: string] | undefined {
  if (cell.length > LIMITS.entryLength) return undefined;
  if (REAL.test(cell)) return [cell];
  // Python brackets its complex numbers. A bracketed real is an accountant's negative: not read.
  const text: string = cell.replace(/^\((.*)\)$/, "$1").replace(/\s+/g, " ");
  const sign = (written: string): string => (written.endsWith("-") ? "-" : "");
  const pure: RegExpExecArray | null = PURE.exec(text);
  if (pure) return ["0", sign(pure[1]) + (pure[2] ?? "1")];
  const both: RegExpExecArray | null = COMPLEX.exec(text);
  return both ? [both[1], sign(both[2]) + (both[3] ?? "1")] : undefined;
}

export function isImaginary(cell: string): boolean {
  return cell.length <= LIMITS.entryLength && PURE.test(cell);
}

/** Whether `cell` stands where a number was lost: NA, NaN, #DIV/0! and the like. */
export function isPlaceholder(cell: string): boolean {
  return NOT_FINITE.test(cell) || MISSING.test(cell) || SPREADSHEET_ERROR.test(cell);
}

/** What a print puts for the entries that it leaves out. */
export const ELLIPSIS: RegExp = /^(?:\.{2,3}|[…⋯⋮⋱])$/;
export const SAVE_WHOLE: string =
  "save the whole matrix (numpy.savetxt, to_csv, write.csv, writematrix, writedlm)";

export function whyNotNumber(cell: string): string {
  if (cell === "") return "an entry is empty; write 0 if zero is meant";
  if (cell.length > LIMITS.entryLength) {
    return `${quote(cell)} is longer than the limit of ${LIMITS.entryLength} characters`;
  }
  if (ELLIPSIS.test(cell)) {
    return `${quote(cell)} stands for entries that were not printed; ${SAVE_WHOLE}`;
  }
  if (/\*{3}/.test(cell)) return `${quote(cell)} has a number too wide for Fortran's field`;
  if (NOT_FINITE.test(cell)) return `${quote(cell)} is not finite`;
  if (isPlaceholder(cell)) return `${quote(cell)} is a missing value, not a number`;
  return `${quote(cell)} is not a number`;
}

export function isZero(entry: Entry): boolean {
  return typeof entry === "number" ? entry === 0 : !/^[^eE/]*[1-9]/.test(entry);
}

/** A zero stays as it is, so that the mirror image of 0 is not -0. */
export function negate(entry: Entry): Entry {
  if (isZero(entry)) return entry;
  if (typeof entry === "number") return -entry;
  return entry.startsWith("-") ? entry.slice(1) : `-${entry}`;
}

/** Doubles are added as doubles, and numerals exactly. */
export function sum(x: Entry, y: Entry, line: number | undefined, reading: Reading): Entry {
  if (typeof x === "number" && typeof y === "number") {
    if (Number.isFinite(x + y)) return x + y;
    throw reading.error(line, "the sum is too large for a double");
  }
  const [[p, q = "1"], [r, s = "1"]] = [x, y].map((entry) => String(entry).split("/"));
  const [top, bottom] = [Big(p).times(s).plus(Big(r).times(q)), Big(q).times(s)];
  const text: string = bottom.eq(1) ? top.toString() : `${top}/${bottom}`;
  if (text.length <= LIMITS.entryLength) return text;
  throw reading.error(line, `the sum has more than ${LIMITS.entryLength} digits`);
}

function tidy(numeral: string): string {
  return numeral
    .trim()
    .replace(/[EdD]/, "e")
    .replace(/^\+/, "")
    .replace(/^(-?)\./, "$10.")
    .replace(/\.(?!\d)/, "");
}

/** A numeral as a string of digits, signed, and a power of ten. */
function scaled(numeral: string): [digits: string, exponent: number] {
  const [mantissa, exponent = "0"] = numeral.split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  return [whole + fraction, Number(exponent) - fraction.length];
}

/** The double nearest to p/q: rounded once, where 0.1/0.3 in doubles is rounded three times. */
function quotient(p: string, q: string): number {
  if (isZero(p)) return Number(p) * (q.startsWith("-") ? -1 : 1);
  if (/^-?\d{1,15}$/.test(p) && /^-?\d{1,15}$/.test(q)) return Number(p) / Number(q);
  const [top, up] = scaled(p);
  const [bottom, down] = scaled(q);
  // A midpoint of two doubles has under 800 digits; one more digit stands for any remainder.
  const shift: number = 800 + bottom.length;
  const dividend: bigint = BigInt(top) * 10n ** BigInt(shift);
  const sticky: number = dividend % BigInt(bottom) === 0n ? 0 : 1;
  return Number(`${dividend / BigInt(bottom)}${sticky}e${up - down - shift - 1}`);
}

/** The entry for one of the parts that `splitNumber` gives. */
export function toEntry(part: string, line: number, reading: Reading): Entry {
  const numerals: string[] = part.split("/").map(tidy);
  const [p, q] = numerals;
  if (q !== undefined && isZero(q)) throw reading.error(line, `${quote(part)} divides by zero`);
  if (numerals.some((x) => Math.abs(Number(x.split("e")[1])) > LIMITS.exponent)) {
    throw reading.error(line, `${quote(part)} has an exponent beyond ±${LIMITS.exponent}`);
  }
  if (reading.options.keepDigits) return numerals.join("/");
  const value: number = q === undefined ? Number(p) : quotient(p, q);
  if (Number.isFinite(value) && (value !== 0 || isZero(p))) return value;
  throw reading.error(line, `${quote(part)} is too ${value ? "large" : "small"} for a double`);
}

/** The short way for nearly every entry of a large file; undefined sends it the long way. */
export function usualEntry(cell: string, reading: Reading): Entry | undefined {
  if (cell.length > LIMITS.entryLength) return undefined;
  if (reading.options.keepDigits) return PLAIN.test(cell) ? cell : undefined;
  if (!USUAL.test(cell)) return undefined;
  const value: number = Number(cell);
  return Number.isFinite(value) && (value !== 0 || isZero(cell)) ? value : undefined;
}
