/**
 * 100 bits, held as the sum of two doubles: the fast way to about twice a double's precision. Each
 * operation is carried to some 104 bits by the methods of Dekker and Knuth, and then rounded.
 */
import { binaryMachine, type Design } from "./binary.js";
import { exponentOf, ldexp, pow2, productError, sumError } from "./doubles.js";
import { fromDouble, negate, sum, toDouble } from "./dyadic.js";
import { divisionByZero, negativeRoot, notANumber, overflow } from "./faults.js";
import type { Accumulator, Machine } from "./machine.js";

/** The range leaves room for Dekker's split above, and for a full low part below. */
const design: Design = {
  name: "double-double",
  title: "Double-double",
  description: "100 bits in two doubles, rounded to nearest",
  bits: 100,
  digitBits: 1,
  minExponent: -900,
  maxExponent: 990,
  rounding: "ties-even",
};

/** The real hi + lo, where lo is at most half a unit in the last place of hi. */
export class Pair {
  declare readonly hi: number;
  declare readonly lo: number;

  constructor(hi: number, lo: number) {
    this.hi = hi;
    this.lo = lo;
  }

  toString(): string {
    return plain.format(this);
  }

  toJSON(): string {
    return this.toString();
  }

  valueOf(): number {
    return this.hi + this.lo;
  }
}

const ZERO = new Pair(0, 0);

const own = (a: Pair): Pair => (a instanceof Pair ? a : notANumber());

/** Just below a power of two, hi has the exponent of that power and the sum has not. */
function exponent(hi: number, lo: number): number {
  const e = exponentOf(hi);
  return Math.abs(hi) === pow2(e - 1) && lo !== 0 && lo < 0 !== hi < 0 ? e - 1 : e;
}

/** The last place of 1.5 × `power` is that of the result, so adding it does the rounding. */
const shortened = (lo: number, power: number): number => lo + 1.5 * power - 1.5 * power;

/** `rounded`, where hi is zero, a power of two, or out of range. */
function roundedAtEdge(hi: number, lo: number): Pair {
  const e = exponent(hi, lo);
  if (e > design.maxExponent) overflow();
  return hi === 0 || e < design.minExponent ? ZERO : new Pair(hi, shortened(lo, pow2(e - 48)));
}

const LEAST = pow2(design.minExponent - 48);
const BEYOND = pow2(design.maxExponent - 47);

/** big + small as a real of the machine, where |big| ≥ |small| or big is zero. */
function rounded(big: number, small: number): Pair {
  const hi = big + small;
  const lo = small - (hi - big);
  // The power of two in the first place of t, without a look at its bits (Rump).
  const t = Math.abs(hi) * 2 ** -47;
  const q = t * (2 ** 52 + 1);
  const power = q - q * (1 - 2 ** -53);
  return t > LEAST && t < BEYOND && t !== power
    ? new Pair(hi, shortened(lo, power))
    : roundedAtEdge(hi, lo);
}

function add(ah: number, al: number, bh: number, bl: number): Pair {
  const s = ah + bh;
  const t = al + bl;
  const rest = sumError(ah, bh, s) + t;
  const hi = s + rest;
  return rounded(hi, rest - (hi - s) + sumError(al, bl, t));
}

function div({ hi: ah, lo: al }: Pair, { hi: bh, lo: bl }: Pair): Pair {
  if (bh === 0) divisionByZero();
  const q = ah / bh;
  const p = q * bh;
  return rounded(q, (ah - p - productError(q, bh, p) + (al - q * bl)) / bh);
}

function sqrt({ hi, lo }: Pair): Pair {
  if (hi <= 0) return hi < 0 ? negativeRoot() : ZERO;
  const r = Math.sqrt(hi);
  const p = r * r;
  return rounded(r, (hi - p - productError(r, r, p) + lo) / (2 * r));
}

/** A sum in three doubles, each taking the rounding errors of the one before: about 150 bits. */
class TripleSum implements Accumulator<Pair> {
  // A field that starts as a number stays unboxed.
  private first = 0.5;
  private second = 0.5;
  private third = 0.5;

  constructor(c1: Pair, c2: Pair) {
    this.first = c1.hi;
    this.second = c1.lo;
    this.third = 0;
    this.addLarge(c2.hi);
    this.addSmall(c2.lo);
  }

  private addLarge(x: number): void {
    const s = this.first + x;
    this.addSmall(sumError(this.first, x, s));
    this.first = s;
  }

  private addSmall(x: number): void {
    const s = this.second + x;
    this.third += sumError(this.second, x, s);
    this.second = s;
  }

  add(a: Pair, b: Pair): void {
    const { hi: ah, lo: al } = own(a);
    const { hi: bh, lo: bl } = own(b);
    const p = ah * bh;
    const q = ah * bl;
    const r = al * bh;
    this.addLarge(p);
    this.addSmall(productError(ah, bh, p));
    this.addSmall(q);
    this.addSmall(r);
    this.third += productError(ah, bl, q) + productError(al, bh, r) + al * bl;
  }

  high(): Pair {
    const s = this.first + this.second;
    return add(s, sumError(this.first, this.second, s), this.third, 0);
  }

  low(): Pair {
    const { hi, lo } = this.high();
    const rest = new TripleSum(new Pair(this.first, this.second), new Pair(-hi, -lo));
    rest.third += this.third;
    return rest.high();
  }
}

const plain: Machine<Pair> = binaryMachine(design, {
  fitsDouble: false,
  is: (x) => x instanceof Pair,
  pack(x) {
    const hi = toDouble(x);
    return new Pair(hi, toDouble(sum(x, negate(fromDouble(hi)))));
  },
  unpack: (a) => sum(fromDouble(own(a).hi), fromDouble(a.lo)),
});

const neg = (a: Pair): Pair => new Pair(0 - own(a).hi, 0 - a.lo);

export const doubleDouble: Machine<Pair> = {
  ...plain,
  add: (a, b) => add(own(a).hi, a.lo, own(b).hi, b.lo),
  sub: (a, b) => add(own(a).hi, a.lo, -own(b).hi, -b.lo),
  mul(a, b) {
    const p = own(a).hi * own(b).hi;
    return rounded(p, productError(a.hi, b.hi, p) + (a.hi * b.lo + a.lo * b.hi));
  },
  div: (a, b) => div(own(a), own(b)),
  neg,
  abs: (a) => (own(a).hi < 0 ? neg(a) : a),
  compare: (a, b) => own(a).hi - own(b).hi + (a.lo - b.lo),
  sqrt: (a) => sqrt(own(a)),
  scale: (a, k) => rounded(ldexp(own(a).hi, k), ldexp(a.lo, k)),
  exponent: (a) => exponent(own(a).hi, a.lo),
  accumulator: (c1, c2) => new TripleSum(own(c1), own(c2)),

  holds: (x): x is Pair => x instanceof Pair,
  fromNumber: (x) =>
    typeof x === "number" && exponentOf(x) <= design.maxExponent
      ? rounded(x, 0)
      : plain.fromNumber(x),
  toNumber: (a) => own(a).valueOf(),
};
