/** The English Electric KDF9 under its ALGOL systems. docs/machines.md has the evidence. */
import type { Design } from "./binary.js";
import {
  exponentOf,
  oddProduct,
  oddQuotient,
  oddSum,
  pow2,
  productError,
  sumError,
} from "./doubles.js";
import * as dyadic from "./dyadic.js";
import { divisionByZero, integerOverflow, negativeRoot } from "./faults.js";
import { write } from "./kdf9-output.js";
import type { Accumulator, Machine } from "./machine.js";
import { limiter, narrowMachine, rounder } from "./narrow.js";

const design: Design = {
  name: "kdf9",
  title: "English Electric KDF9",
  description: "39 bits, rounded to nearest, ties upward",
  bits: 39,
  digitBits: 1,
  minExponent: -128,
  maxExponent: 127,
  rounding: "ties-up",
  twosComplement: true,
};

const limit = limiter(design);
const round = rounder(design, "ties-up");

// The rules.

/** The stored exponent. The fraction is in two's complement, so -2^k has one less than 2^k. */
function storedExponent(x: number): number {
  const e = exponentOf(x);
  return x === -pow2(e - 1) ? e - 1 : e;
}

function fullSum(a: number, b: number): number {
  return limit(round(oddSum(a, b)));
}

function fullProduct(a: number, b: number): number {
  return limit(round(oddProduct(a, b)));
}

/** Fitted: a tie goes down if a's first digit cancels, b is 3 to 6 places lower and lacks bit 3. */
function fullDifference(a: number, b: number): number {
  const x = oddSum(a, -b);
  const ea = storedExponent(a);
  const eb = storedExponent(b);
  if (ea - eb >= 3 && ea - eb <= 6 && Math.abs(x) < pow2(ea - 1)) {
    if (((b * pow2(39 - eb)) & 8) === 0) return limit(-round(-x));
  }
  return limit(round(x));
}

/** Fitted: the quotient is raised by 127 × 2^(ea-53) / |b| before it is rounded. */
function div(a: number, b: number): number {
  if (b === 0) divisionByZero();
  const raise = a === 0 ? 0 : Math.sign(b) * 127 * pow2(storedExponent(a) - 53);
  return limit(round(oddQuotient(a + raise, b)));
}

/** The library's routine: three Newton steps in 48-bit fixed point, from a linear first guess. */
function librarySqrt(a: number): number {
  if (a < 0) negativeRoot();
  if (limit(a) === 0) return 0;
  const e = exponentOf(a);
  const m = BigInt(Math.floor(a * pow2(43 + (e & 1) - e)));
  // The fixed-point order rounds its quotient.
  const over = (x: bigint): bigint => ((m << 48n) + x) / (2n * x);
  let x = 2n * m + 16335752117124n;
  x += over(x);
  x = (x + 2n) / 4n + over(x);
  x += over(x);
  return round(Number(x) * pow2((e >> 1) - 46));
}

// The short cuts. Each rounds the host's result x to the nearest 39-bit r by Veltkamp's split, and
// keeps r if it is well inside the range and x is no tie. The last place of the double w is that of
// r on KDF9, so adding the slightly enlarged remainder to w changes it just when x is a tie.
// They are written to be inlined: few instructions, literal constants, and a unary plus that shows
// the compiler that the rare call gives a double too.

const { abs } = Math;

function add(a: number, b: number): number {
  const x = a + b;
  const c = x * 16385;
  const w = c - x;
  const r = c - w;
  const square = r * r;
  if (square > 1e-77 && square < 1e76) {
    if (w + (x - r) * 1.00001 === w) return r;
    // Ties are common in sums. This one is true if the host's sum was exact.
    if (x - a === b && x - b === a) return x + abs(x - r);
  }
  return +fullSum(a, b);
}

function sub(a: number, b: number): number {
  const x = a - b;
  const c = x * 16385;
  const w = c - x;
  const r = c - w;
  const square = r * r;
  if (square > 1e-77 && square < 1e76) {
    if (w + (x - r) * 1.00001 === w) return r;
    // A true tie surely goes up if b is within two places of a, or if nothing cancels.
    if (a - x === b && x + b === a && (a * a < 16 * b * b || square > a * a)) return x + abs(x - r);
  }
  return +fullDifference(a, b);
}

function mul(a: number, b: number): number {
  const x = a * b;
  const c = x * 16385;
  const w = c - x;
  const r = c - w;
  const square = r * r;
  return square > 1e-77 && square < 1e76 && w + (x - r) * 1.00001 === w ? r : +fullProduct(a, b);
}

/** The library's root is within 1/16 of a unit of the true one before its last rounding. */
function sqrt(a: number): number {
  const x = Math.sqrt(a);
  const c = x * 16385;
  const w = c - x;
  const r = c - w;
  return w + (x - r) * 1.25 === w ? r + 0 : +librarySqrt(a);
}

/** Whetstone ALGOL compares by subtracting, so the difference may underflow or overflow. */
function compare(a: number, b: number): number {
  const x = a - b;
  return x === 0 || (x * x > 1e-77 && x * x < 1e76) ? x : +fullDifference(a, b);
}

/** The sum of the multiply-and-add order: cut downward to 78 bits after each exact product. */
class DoubleLength implements Accumulator<number> {
  // The sum is exactly upper + lower. A field that starts as a number stays unboxed.
  private upper = 0.5;
  private lower = 0.5;

  constructor(c1: number, c2: number) {
    this.upper = limit(c1);
    this.lower = 0;
    if (c2 !== 0) this.add(c2, 1);
  }

  add(a: number, b: number): void {
    const p = a * b;
    const q = productError(a, b, p);
    const s = this.upper + p;
    const t = this.lower + q;
    const carry = sumError(this.upper, p, s);
    const v = carry + t;
    const upper = s + v;
    const lower = sumError(s, v, upper);
    // The exact sum is upper + lower + rest, but for the rounding of rest.
    const rest = sumError(this.lower, q, t) + sumError(carry, t, v);
    if (!(Math.abs(upper) < 1e38)) limit(round(upper));

    const unit = pow2(exponentOf(upper) - 78);
    const kept = Math.floor(lower / unit + 0.5) * unit;
    const over = lower - kept + rest;
    const sure =
      over === 0
        ? rest === 0
        : Math.abs(over) < unit && upper !== 0 && Math.abs(upper) !== unit * pow2(77);
    if (!sure) return this.addExactly(p, q);
    this.upper = upper;
    this.lower = kept - Number(over < 0) * unit;
  }

  private addExactly(p: number, q: number): void {
    const exact = [this.upper, this.lower, p, q].map(dyadic.fromDouble).reduce(dyadic.sum);
    const cut = dyadic.round(exact, { bits: 78, digitBits: 1 }, "floor");
    this.upper = dyadic.toDouble(cut);
    this.lower = dyadic.toDouble(dyadic.sum(cut, dyadic.fromDouble(-this.upper)));
  }

  high(): number {
    return fullSum(this.upper, this.lower);
  }

  low(): number {
    return fullSum(this.upper - this.high(), this.lower);
  }
}

/** An integer has 40 bits, its sign included. */
function integer(n: number): number {
  return n >= -pow2(39) && n < pow2(39) ? n + 0 : integerOverflow();
}

const plain = narrowMachine(design);

export const kdf9: Machine<number> = {
  ...plain,
  add,
  sub,
  mul,
  div,
  sqrt,
  compare,
  entier: (a) => integer(Math.floor(limit(a))),
  round: (a) => integer(Math.round(limit(a))),
  accumulator: (c1, c2) => new DoubleLength(c1, c2),
  print: (a, place) => write(a, place) ?? plain.print(a, place),
};
