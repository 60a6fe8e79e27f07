/** What the two models of IBM's System/360 share: long precision, DSQRT and the output routine. */
import { fit, type Design } from "./binary.js";
import * as dyadic from "./dyadic.js";
import type { Dyadic } from "./dyadic.js";
import { divisionByZero, negativeRoot } from "./faults.js";
import type { Machine } from "./machine.js";
import { numeralToDyadic, roundToPlace } from "./numerals.js";
import { unpack, wideMachine, type WideReal } from "./wide.js";

const LONG = { bits: 56, digitBits: 4 };
const SHORT = { bits: 24, digitBits: 4 };

/** The c of x = f × 16^c. */
const characteristic = (x: Dyadic): number => dyadic.exponent(x, 4);

const long = (x: Dyadic): Dyadic => dyadic.round(x, LONG, "chop");
const short = (x: Dyadic): Dyadic => dyadic.round(x, SHORT, "chop");
const divide = (x: Dyadic, y: Dyadic): Dyadic => long(dyadic.quotient(x, y, 56));

/** x, chopped to so many hexadecimal places of a fraction whose characteristic is c. */
const places = (x: Dyadic, digits: number, c: number): Dyadic =>
  dyadic.roundAt(x, 4 * (c - digits), "chop");

/** The halve order: the fraction is shifted one bit down, and that bit is lost. */
const halve = (x: Dyadic, digits: number): Dyadic =>
  places(dyadic.shift(x, -1), digits, characteristic(x));

// The commonest orders use that m has just 14 hexadecimal digits, and that BigInt division chops.

const SIXTEEN_TO = Array.from({ length: 17 }, (_, k) => 16n ** BigInt(k));

/** m × 2^e, with e a multiple of 4, shifted by whole digits until it has 14. */
function normalised(m: bigint, e: number): Dyadic {
  if (m === 0n) return dyadic.ZERO;
  const size = dyadic.magnitude(m);
  let digits = 14;
  while (size >= SIXTEEN_TO[digits]) digits++;
  while (size < SIXTEEN_TO[digits - 1]) digits--;
  if (digits > 14) m /= SIXTEEN_TO[digits - 14];
  if (digits < 14) m *= SIXTEEN_TO[14 - digits];
  return { m, e: e + 4 * (digits - 14) };
}

function compare(x: Dyadic, y: Dyadic): number {
  const sameSign = x.m > 0n ? y.m > 0n : x.m < 0n && y.m < 0n;
  if (sameSign && x.e !== y.e) return x.e > y.e === x.m > 0n ? 1 : -1;
  return x.m > y.m ? 1 : x.m < y.m ? -1 : 0;
}

/** The hardware, with 0 or 1 guard digits and no bound on the exponent. Operands are normalised. */
class Unit {
  constructor(private readonly guardDigits: number) {}

  add(x: Dyadic, y: Dyadic): Dyadic {
    if (x.m === 0n || y.m === 0n) return x.m === 0n ? y : x;
    if (x.e < y.e) return this.add(y, x);
    const shift = SIXTEEN_TO[Math.min((x.e - y.e) >> 2, 16)];
    if (this.guardDigits === 0) return normalised(x.m + y.m / shift, x.e);
    return normalised(16n * x.m + (16n * y.m) / shift, x.e - 4);
  }

  multiply(x: Dyadic, y: Dyadic): Dyadic {
    const m = x.m * y.m;
    const lost = this.guardDigits === 0 ? 56n : 52n;
    return normalised(m < 0n ? -(-m >> lost) : m >> lost, x.e + y.e + 56 - 4 * this.guardDigits);
  }

  /** A linear first guess, two Newton steps in short precision and two in long. */
  sqrt(x: Dyadic): Dyadic {
    if (x.m < 0n) negativeRoot();
    if (x.m === 0n) return x;
    const c = characteristic(x);
    const p = long(dyadic.product(short(dyadic.shift(x, -4 * c)), { m: 0xe38e39n, e: -24 }));
    let y = dyadic.shift(short(dyadic.sum(short(p), { m: 0x38e38en, e: -24 })), 4 * ((c + 1) >> 1));
    if (c & 1) y = short(dyadic.shift(y, -2));
    let s = y;
    for (let step = 1; step <= 2; step++) {
      s = short(dyadic.sum(y, short(divide(short(x), y))));
      y = halve(s, 6);
    }
    // Short orders leave the register's low half alone, and it still holds the end of p.
    y = long(dyadic.sum(y, { m: p.m & 0xffffffffn, e: 4 * (characteristic(s) - 14) }));
    y = long(halve(this.add(y, divide(x, y)), 14));
    return this.add(y, long(halve(this.add(divide(x, y), dyadic.negate(y)), 14)));
  }

  /** Sixteen digits, by multiplying with powers of ten until the fraction is a whole number. */
  numeral(x: Dyadic): string {
    if (x.m === 0n) return "0";
    let y: Dyadic = { m: dyadic.magnitude(x.m), e: x.e };
    let power = 0;
    for (let d = 14 - characteristic(y); d !== 0; d = 14 - characteristic(y)) {
      // 19728 / 16384 is log10(16).
      const k = Math.floor((19728 * Math.abs(d) + 8192) / 16384);
      for (const part of [k - (k % 8), k % 8]) {
        if (part === 0) continue;
        const factor = numeralToDyadic(`1e${Math.sign(d) * part}`, 56);
        y = this.multiply(y, dyadic.round(factor, LONG, "ties-away"));
        power -= Math.sign(d) * part;
      }
    }
    const n = dyadic.units(y, 0, "chop");
    const sign = x.m < 0n ? "-" : "";
    return n < 10n ** 16n ? `${sign}${n}e${power}` : `${sign}${(n + 5n) / 10n}e${power + 1}`;
  }
}

export function system360(
  model: Pick<Design, "name" | "title" | "description">,
  guardDigits: 0 | 1,
): Machine<WideReal> {
  const design: Design = {
    ...model,
    ...LONG,
    minExponent: -64,
    maxExponent: 63,
    rounding: "chop",
    constants: "ties-away",
  };
  const { plain, pack } = wideMachine(design);
  const unit = new Unit(guardDigits);
  // The characteristic of a normalised x is (x.e + 56) / 4.
  const result = (x: Dyadic): WideReal => pack(Math.abs(x.e + 56) < 4 * 64 ? x : fit(x, design));
  return {
    ...plain,
    add: (a, b) => result(unit.add(unpack(a), unpack(b))),
    sub: (a, b) => result(unit.add(unpack(a), dyadic.negate(unpack(b)))),
    mul: (a, b) => result(unit.multiply(unpack(a), unpack(b))),
    div(a, b) {
      const [x, y] = [unpack(a), unpack(b)];
      if (y.m === 0n) divisionByZero();
      return result(normalised((x.m << 60n) / y.m, x.e - y.e - 60));
    },
    compare: (a, b) => compare(unpack(a), unpack(b)),
    neg: (a) => pack(dyadic.negate(unpack(a))),
    abs: (a) => (unpack(a).m < 0n ? pack(dyadic.negate(a)) : a),
    sqrt: (a) => result(unit.sqrt(unpack(a))),
    print: (a, place) => roundToPlace(unit.numeral(unpack(a)), place),
  };
}
