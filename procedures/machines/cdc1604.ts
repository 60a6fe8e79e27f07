/**
 * The CDC 1604-A, by rules fitted to the book's tables. It rounds before it normalises, and
 * normalising only shifts: so even 1 × x may differ from x.
 */
import type { Design } from "./binary.js";
import { exponentOf, ldexp, oddProduct, pow2, productError } from "./doubles.js";
import { divisionByZero, negativeRoot } from "./faults.js";
import type { Machine } from "./machine.js";
import { limiter, narrowMachine } from "./narrow.js";
import { roundings } from "./rounding.js";

const design: Design = {
  name: "cdc1604",
  title: "CDC 1604-A",
  description: "36 bits, rounded before normalising, no guard bit",
  bits: 36,
  digitBits: 1,
  minExponent: -1023,
  maxExponent: 1023,
  rounding: "ties-away",
};

const plain = narrowMachine(design);
const limit = limiter(design);
const nearest = roundings["ties-away"];

/** A fraction, taken as an integer, lies below this. */
const WORD = 0x10_0000_0000;

/** A fraction that has grown to 37 bits is shifted down, and its last bit is lost. */
function shiftDown(n: number): number {
  return Math.abs(n) < WORD ? n : 2 * Math.trunc(n / 2);
}

/** The smaller operand is rounded to the last place of the larger, and the sum is then exact. */
function add(a: number, b: number): number {
  const unit = pow2(exponentOf(Math.max(Math.abs(a), Math.abs(b))) - 36);
  return limit(shiftDown(nearest(a / unit) + nearest(b / unit)) * unit);
}

/** The product of the fractions is rounded to 36 places, though its first bit may be 0. */
function mul(a: number, b: number): number {
  const e = exponentOf(a) - 36;
  const f = exponentOf(b) - 36;
  if (Math.abs(e + f) < 900) {
    // The host's product will do, unless it is a tie.
    const q = a * b * pow2(-36 - e - f);
    const n = Math.floor(q + 0.5);
    if (n - q < 0.5) return n * pow2(e + f + 36);
  }
  return limit(ldexp(nearest(oddProduct(a / pow2(e), b / pow2(f)) / WORD), e + f + 36));
}

/** The quotient of the fractions is cut to 36 places; a negative divisor adds one to the last. */
function div(a: number, b: number): number {
  if (b === 0) divisionByZero();
  const e = exponentOf(a) - 36;
  const f = exponentOf(b) - 36;
  const x = (Math.abs(a) / pow2(e)) * WORD;
  const y = Math.abs(b) / pow2(f);
  let n = Math.floor(x / y);
  // The host's quotient may have been rounded up to a whole number.
  if (x - n * y < productError(n, y, n * y)) n -= 1;
  if (b < 0) n += 1;
  return limit(ldexp(Math.sign(a) * Math.sign(b) * shiftDown(n), e - f - 36));
}

const C1 = plain.fromNumber(3.090316);
const C2 = plain.fromNumber(8.550053);

/** A rational first guess on [1/2, 2), and two Newton steps that halve by the exponent. */
function sqrt(a: number): number {
  if (a < 0) negativeRoot();
  if (a === 0) return 0;
  const k = exponentOf(a) >> 1;
  const w = ldexp(a, -2 * k);
  let y = add(C1, -div(C2, add(w, C1)));
  for (let step = 1; step <= 2; step++) y = add(y, div(w, y)) / 2;
  return y * pow2(k);
}

export const cdc1604: Machine<number> = {
  ...plain,
  add,
  sub: (a, b) => add(a, -b),
  mul,
  div,
  sqrt,
};
