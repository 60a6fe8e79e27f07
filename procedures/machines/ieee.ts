import { exponentOf, ldexp, pow2, productError, sumError } from "./doubles.js";
import { fromDouble } from "./dyadic.js";
import {
  beyondRange,
  checkFinite,
  divisionByZero,
  negativeRoot,
  nonPositiveLogarithm,
} from "./faults.js";
import type { Accumulator, Machine } from "./machine.js";
import { exactNumeral, readNumeral, roundToPlace } from "./numerals.js";

/** A sum in two doubles: the plain sum, and the total of its rounding errors. */
class DoubleDouble implements Accumulator<number> {
  // A field that starts as a number stays unboxed.
  private sum = 0.5;
  private errors = 0.5;

  constructor(c1: number, c2: number) {
    this.sum = c1 + c2;
    this.errors = largeSumError(c1, c2, this.sum);
  }

  add(a: number, b: number): void {
    const p = a * b;
    const s = this.sum + p;
    let error = sumError(this.sum, p, s) + productError(a, b, p);
    if (error - error !== 0) error = largeSumError(this.sum, p, s) + largeProductError(a, b, s);
    this.sum = s;
    this.errors += error;
  }

  high(): number {
    return this.sum + this.errors;
  }

  low(): number {
    return largeSumError(this.sum, this.errors, this.high());
  }
}

/** `sumError` with no intermediate that can overflow; 0 if the sum itself has. */
function largeSumError(a: number, b: number, s: number): number {
  if (!Number.isFinite(s)) return 0;
  return Math.abs(a) >= Math.abs(b) ? a - s + b : b - s + a;
}

/** `productError` with the larger factor scaled down, since its split would overflow. */
function largeProductError(a: number, b: number, sum: number): number {
  if (!Number.isFinite(sum)) return 0;
  if (Math.abs(a) < Math.abs(b)) return largeProductError(b, a, sum);
  const scaled = a * pow2(-32);
  return productError(scaled, b, scaled * b) * pow2(32);
}

function exact(a: number): string {
  return Number.isFinite(a) ? exactNumeral(fromDouble(a)) : String(a);
}

/** IEEE 754 double precision: the host's own arithmetic. Overflow gives an infinity. */
export const ieee: Machine<number> = {
  name: "ieee",
  title: "IEEE 754 double",
  description: "53 bits, rounded to nearest, ties to even",
  radix: 2,
  fitsDouble: true,
  infinities: true,
  epsilon: pow2(-52),
  macheps: pow2(-52),
  tol: pow2(-970),
  zero: 0,

  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  div: (a, b) => (b === 0 ? divisionByZero() : a / b),
  neg: (a) => -a,
  abs: Math.abs,
  compare: (a, b) => (a === b ? 0 : a - b),
  sqrt: (a) => (a < 0 ? negativeRoot() : Math.sqrt(a)),
  exp: Math.exp,
  ln: (a) => (a <= 0 ? nonPositiveLogarithm() : Math.log(a)),
  entier: (a) => Math.floor(a) + 0,
  round: (a) => Math.round(a) + 0,
  scale: ldexp,
  exponent: exponentOf,
  accumulator: (c1, c2) => new DoubleDouble(c1, c2),

  holds: Number.isFinite as (x: unknown) => x is number,
  fromNumber(x) {
    checkFinite(x);
    return x;
  },
  parse(text) {
    readNumeral(text);
    const x = Number(text);
    return Number.isFinite(x) ? x : beyondRange(text, "ieee");
  },
  toNumber: (a) => a,
  format: (a) => (Object.is(a, -0) ? "-0" : String(a)),
  exact,
  print: (a, place) => (Number.isFinite(a) ? roundToPlace(exact(a), place) : String(a)),
};
