/** The plain binary machine: each result is formed exactly, in BigInt, and rounded once. */
import { pow2 } from "./doubles.js";
import * as dyadic from "./dyadic.js";
import type { Dyadic, Precision } from "./dyadic.js";
import * as fault from "./faults.js";
import type { Machine } from "./machine.js";
import { exactNumeral, numeralToDyadic, roundToDigits, roundToPlace } from "./numerals.js";
import { tieRaisesOne, type Rounding } from "./rounding.js";

/** A real is ±f × radix^e, with radix = 2^digitBits, 1/radix ≤ f < 1 and e within the bounds. */
export interface Design extends Precision {
  readonly name: string;
  readonly title: string;
  readonly description: string;
  readonly minExponent: number;
  readonly maxExponent: number;
  readonly rounding: Rounding;
  /** How constants and data are rounded, if not as results are. */
  readonly constants?: Rounding;
  /** Whether -2^k has the exponent below that of 2^k, which shifts both ends of the range. */
  readonly twosComplement?: boolean;
}

/** How a machine's reals are held. */
export interface Carrier<T> {
  readonly fitsDouble: boolean;
  is(x: unknown): x is T;
  /** x must be a number of the machine. */
  pack(x: Dyadic): T;
  /** Halts on anything but a real. */
  unpack(a: T): Dyadic;
}

/** Negative if x underflows, positive if it overflows. */
function outOfRange(x: Dyadic, design: Design): number {
  if (x.m === 0n) return 0;
  const lower = design.twosComplement && x.m < 0n && (-x.m & (-x.m - 1n)) === 0n;
  const e = dyadic.exponent(x, design.digitBits) - (lower ? 1 : 0);
  return e > design.maxExponent ? 1 : e < design.minExponent ? -1 : 0;
}

/** x rounded, and then held to the range: overflow halts, underflow gives zero. */
export function fit(x: Dyadic, design: Design, rounding = design.rounding): Dyadic {
  const r = dyadic.round(x, design, rounding);
  const side = outOfRange(r, design);
  return side > 0 ? fault.overflow() : side < 0 ? dyadic.ZERO : r;
}

/** The host's exp, carried beyond the range of doubles. */
function exp(x: Dyadic): Dyadic {
  const t = Math.max(-1e6, Math.min(1e6, dyadic.toDouble(x)));
  const k = Math.abs(t) < 700 ? 0 : Math.round(t / Math.LN2);
  return dyadic.shift(dyadic.fromDouble(Math.exp(t - k * Math.LN2)), k);
}

/** The host's ln, likewise. */
function ln(x: Dyadic): Dyadic {
  if (x.m <= 0n) fault.nonPositiveLogarithm();
  const e = dyadic.exponent(x);
  const k = Math.abs(e) < 1000 ? 0 : e;
  return dyadic.fromDouble(Math.log(dyadic.toDouble(dyadic.shift(x, -k))) + k * Math.LN2);
}

function toInteger(x: Dyadic, rounding: Rounding): number {
  const n = Number(dyadic.units(x, 0, rounding));
  return Number.isSafeInteger(n) ? n : fault.integerOverflow();
}

export function binaryMachine<T>(design: Design, carrier: Carrier<T>): Machine<T> {
  const { name, title, description, bits, digitBits, constants = design.rounding } = design;
  const { pack, unpack } = carrier;
  const result = (x: Dyadic, rounding?: Rounding): T => pack(fit(x, design, rounding));
  const machepsExponent = digitBits - bits - (tieRaisesOne(design.rounding) ? 1 : 0);

  function constant(x: Dyadic, written: string | number): T {
    const r = dyadic.round(x, design, constants);
    return outOfRange(r, design) > 0 ? fault.beyondRange(written, name) : result(r);
  }

  function format(a: T): string {
    const x = unpack(a);
    const readsBack = (text: string): boolean =>
      dyadic.compare(x, dyadic.round(numeralToDyadic(text, bits), design, constants)) === 0;
    const double = dyadic.toDouble(x);
    if (Number.isFinite(double) && readsBack(String(double))) return String(double);
    const exact = exactNumeral(x);
    const short = roundToDigits(exact, Math.max(17, Math.ceil(bits * Math.log10(2)) + 1));
    return readsBack(short) ? short : exact;
  }

  return {
    name,
    title,
    description,
    radix: pow2(digitBits),
    fitsDouble: carrier.fitsDouble,
    epsilon: pow2(digitBits - bits),
    macheps: result({ m: 1n, e: machepsExponent }),
    tol: result({ m: 1n, e: (design.minExponent - 1) * digitBits - machepsExponent }),
    zero: pack(dyadic.ZERO),

    add: (a, b) => result(dyadic.sum(unpack(a), unpack(b))),
    sub: (a, b) => result(dyadic.sum(unpack(a), dyadic.negate(unpack(b)))),
    mul: (a, b) => result(dyadic.product(unpack(a), unpack(b))),
    div(a, b) {
      const y = unpack(b);
      return y.m === 0n ? fault.divisionByZero() : result(dyadic.quotient(unpack(a), y, bits));
    },
    neg: (a) => result(dyadic.negate(unpack(a))),
    abs(a) {
      const x = unpack(a);
      return x.m < 0n ? result(dyadic.negate(x)) : a;
    },
    compare: (a, b) => dyadic.compare(unpack(a), unpack(b)),
    sqrt(a) {
      const x = unpack(a);
      return x.m < 0n ? fault.negativeRoot() : result(dyadic.root(x, bits));
    },
    exp: (a) => result(exp(unpack(a)), "ties-even"),
    ln: (a) => result(ln(unpack(a)), "ties-even"),
    entier: (a) => toInteger(unpack(a), "floor"),
    round: (a) => toInteger(unpack(a), "ties-up"),
    scale: (a, k) => result(dyadic.shift(unpack(a), Math.max(-1e6, Math.min(1e6, k)) * digitBits)),
    exponent: (a) => dyadic.exponent(unpack(a), digitBits),
    accumulator(c1, c2) {
      let s = dyadic.sum(unpack(c1), unpack(c2));
      return {
        add(a, b) {
          s = dyadic.sum(s, dyadic.product(unpack(a), unpack(b)));
        },
        high: () => result(s),
        low: () => result(dyadic.sum(s, dyadic.negate(fit(s, design)))),
      };
    },

    holds(a): a is T {
      if (!carrier.is(a)) return false;
      const x = unpack(a);
      const kept = dyadic.round(x, design, "chop");
      return outOfRange(x, design) === 0 && dyadic.compare(x, kept) === 0;
    },
    fromNumber(x) {
      fault.checkFinite(x);
      return constant(dyadic.fromDouble(x), x);
    },
    parse: (text) => constant(numeralToDyadic(text, bits), text),
    toNumber: (a) => dyadic.toDouble(unpack(a)),
    format,
    exact: (a) => exactNumeral(unpack(a)),
    print: (a, place) => roundToPlace(exactNumeral(unpack(a)), place),
  };
}
