/** Exact arithmetic on binary fractions of any length, and their rounding. */
import { exponentOf, ldexp } from "./doubles.js";
import { roundings, type Rounding } from "./rounding.js";

/** The number m × 2^e. */
export interface Dyadic {
  readonly m: bigint;
  readonly e: number;
}

/** A fraction of `bits` bits, normalised to a leading digit of `digitBits` bits. */
export interface Precision {
  readonly bits: number;
  readonly digitBits: number;
}

export const ZERO: Dyadic = { m: 0n, e: 0 };

export const magnitude = (m: bigint): bigint => (m < 0n ? -m : m);

function bitLength(m: bigint): number {
  const e = exponentOf(Number(m));
  if (e <= 53) return e;
  if (e > 1024) return magnitude(m).toString(2).length;
  // The conversion may have rounded up to a power of two.
  return magnitude(m) >> BigInt(e - 1) === 0n ? e - 1 : e;
}

/** The c with radix^(c-1) ≤ |x| < radix^c, where radix = 2^digitBits; 0 for zero. */
export function exponent(x: Dyadic, digitBits = 1): number {
  return x.m === 0n ? 0 : Math.ceil((bitLength(x.m) + x.e) / digitBits) + 0;
}

export const negate = (x: Dyadic): Dyadic => ({ m: -x.m, e: x.e });

export const shift = (x: Dyadic, k: number): Dyadic => ({ m: x.m, e: x.e + k });

export const product = (x: Dyadic, y: Dyadic): Dyadic => ({ m: x.m * y.m, e: x.e + y.e });

export function sum(x: Dyadic, y: Dyadic): Dyadic {
  if (x.m === 0n) return y;
  if (y.m === 0n) return x;
  if (x.e < y.e) return { m: x.m + (y.m << BigInt(y.e - x.e)), e: x.e };
  return { m: y.m + (x.m << BigInt(x.e - y.e)), e: y.e };
}

export function compare(x: Dyadic, y: Dyadic): number {
  return Math.sign(Number(sum(x, negate(y)).m));
}

/** x / y, to more than `bits` bits and a last one that is set if a remainder was left. */
export function quotient(x: Dyadic, y: Dyadic, bits: number): Dyadic {
  const k = Math.max(0, bits + 2 + bitLength(y.m) - bitLength(x.m));
  const n = magnitude(x.m) << BigInt(k);
  const d = magnitude(y.m);
  const m = 2n * (n / d) + (n % d === 0n ? 0n : 1n);
  return { m: x.m < 0n === y.m < 0n ? m : -m, e: x.e - y.e - k - 1 };
}

/** The square root of x ≥ 0, in the manner of `quotient`. */
export function root(x: Dyadic, bits: number): Dyadic {
  if (x.m === 0n) return ZERO;
  const k = 2 * (bits + 2) + (x.e & 1);
  const n = x.m << BigInt(k);
  let r = 1n << BigInt(Math.ceil(bitLength(n) / 2));
  for (let next = (r + n / r) >> 1n; next < r; next = (r + n / r) >> 1n) r = next;
  return { m: 2n * r + (r * r === n ? 0n : 1n), e: (x.e - k) / 2 - 1 };
}

/** The integer that `rounding` makes of x / 2^e. */
export function units(x: Dyadic, e: number, rounding: Rounding): bigint {
  if (x.e >= e) return x.m << BigInt(x.e - e);
  // Every rounding is decided by the sign, the last bit kept, the next, and whether more follow.
  const size = magnitude(x.m);
  const cut = BigInt(e - x.e - 1);
  const halves = size >> cut;
  const tail = Number(halves & 3n) / 2 + (halves << cut === size ? 0 : 0.25);
  const head = (halves >> 2n) << 1n;
  if (x.m < 0n) return BigInt(roundings[rounding](-tail)) - head;
  return BigInt(roundings[rounding](tail)) + head;
}

/** x rounded to a multiple of 2^e. */
export function roundAt(x: Dyadic, e: number, rounding: Rounding): Dyadic {
  return { m: units(x, e, rounding), e };
}

/** x rounded to a precision, with no bound on the exponent. Equal results have equal fields. */
export function round(x: Dyadic, precision: Precision, rounding: Rounding): Dyadic {
  if (x.m === 0n) return ZERO;
  const { bits, digitBits } = precision;
  const r = roundAt(x, exponent(x, digitBits) * digitBits - bits, rounding);
  return bitLength(r.m) > bits ? roundAt(r, r.e + digitBits, "chop") : r;
}

/** The value of a finite double. */
export function fromDouble(x: number): Dyadic {
  const e = exponentOf(x) - 53;
  return { m: BigInt(ldexp(x, -e)), e };
}

/** The nearest double. */
export function toDouble(x: Dyadic): number {
  const e = Math.max(exponent(x) - 53, -1074);
  return ldexp(Number(units(x, e, "ties-even")), e);
}
