import { Decimal } from "./decimal-js.js";
import { InputError } from "../algol/errors.js";
import * as fault from "./faults.js";
import type { Machine } from "./machine.js";
import { readNumeral, roundToPlace } from "./numerals.js";
import { roundingInWords, tieRaisesOne, type Rounding } from "./rounding.js";

/** Beyond this, `epsilon` would not be a double. */
export const MOST_DIGITS = 300;

/** The exponent range, unless another is asked for. */
export const DECIMAL_RANGE = 9999;

/** A real is ±f × 10^e, with 1/10 ≤ f < 1 and e within the bounds. */
export interface DecimalDesign {
  readonly name: string;
  readonly title: string;
  readonly digits: number;
  readonly rounding: Exclude<Rounding, "odd">;
  readonly minExponent: number;
  readonly maxExponent: number;
}

type Mode = typeof Decimal.rounding;

const modes: Record<DecimalDesign["rounding"], Mode> = {
  "ties-even": Decimal.ROUND_HALF_EVEN,
  "ties-away": Decimal.ROUND_HALF_UP,
  "ties-up": Decimal.ROUND_HALF_CEIL,
  chop: Decimal.ROUND_DOWN,
  floor: Decimal.ROUND_FLOOR,
  ceiling: Decimal.ROUND_CEIL,
};

export function decimalMachine(design: DecimalDesign): Machine<Decimal> {
  const { name, title, digits, rounding, minExponent, maxExponent } = design;
  // The range is applied here, after rounding, so the library's own is left wide open.
  const Real = Decimal.clone({ defaults: true, precision: digits, rounding: modes[rounding] });
  const Double = Real.clone({ precision: 2 * digits });
  const zero = new Real(0);

  /** A Decimal computes at the precision of its own constructor. */
  function own(a: Decimal): Decimal {
    if (a?.constructor === Real) return a;
    return Decimal.isDecimal(a) ? new Real(a) : fault.notANumber();
  }

  function limit(r: Decimal): Decimal {
    if (r.isNaN()) fault.notANumber();
    if (r.isZero() || r.e + 1 < minExponent) return zero;
    return r.e + 1 <= maxExponent ? r : fault.overflow();
  }

  const shorten = (x: Decimal): Decimal => new Real(x).toSignificantDigits();

  function parse(text: string): Decimal {
    const { digits, power } = readNumeral(text);
    const r = shorten(new Real(`${digits}e${power}`));
    return !r.isZero() && r.e + 1 > maxExponent ? fault.beyondRange(text, name) : limit(r);
  }

  function toInteger(a: Decimal, mode: Mode): number {
    const n = own(a).toDecimalPlaces(0, mode).toNumber() + 0;
    return Number.isSafeInteger(n) ? n : fault.integerOverflow();
  }

  const macheps = new Real(tieRaisesOne(rounding) ? `5e${-digits}` : `1e${1 - digits}`);
  const exact = (a: Decimal): string => own(a).toString();

  return {
    name,
    title,
    description: `${digits} decimal digits, ${roundingInWords[rounding]}`,
    radix: 10,
    fitsDouble: false,
    epsilon: Number(`1e${1 - digits}`),
    macheps,
    tol: new Real(`1e${minExponent - 1}`).div(macheps),
    zero,

    add: (a, b) => limit(own(a).plus(own(b))),
    sub: (a, b) => limit(own(a).minus(own(b))),
    mul: (a, b) => limit(own(a).times(own(b))),
    div: (a, b) => (own(b).isZero() ? fault.divisionByZero() : limit(own(a).div(b))),
    neg: (a) => limit(own(a).neg()),
    abs: (a) => limit(own(a).abs()),
    compare(a, b) {
      const order = own(a).comparedTo(own(b));
      return Number.isNaN(order) ? fault.notANumber() : order;
    },
    sqrt: (a) => (own(a).lt(zero) ? fault.negativeRoot() : limit(own(a).sqrt())),
    exp: (a) => limit(own(a).clamp(-1e5, 1e5).exp()),
    ln: (a) => (own(a).lte(zero) ? fault.nonPositiveLogarithm() : limit(own(a).ln())),
    entier: (a) => toInteger(a, Decimal.ROUND_FLOOR),
    round: (a) => toInteger(a, Decimal.ROUND_HALF_CEIL),
    scale: (a, k) => limit(own(a).times(`1e${Math.max(-1e6, Math.min(1e6, k))}`)),
    exponent: (a) => (own(a).isZero() ? 0 : a.e + 1),
    accumulator(c1, c2) {
      let s = Double.add(own(c1), own(c2));
      const high = (): Decimal => limit(shorten(s));
      return {
        add(a, b) {
          s = s.plus(Double.mul(own(a), own(b)));
        },
        high,
        low: () => limit(shorten(s.minus(high()))),
      };
    },

    holds: (x): x is Decimal =>
      x instanceof Decimal &&
      (x.isZero() || (x.precision() <= digits && x.e + 1 >= minExponent && x.e < maxExponent)),
    fromNumber(x) {
      fault.checkFinite(x);
      return parse(String(x));
    },
    parse,
    toNumber: (a) => own(a).toNumber(),
    format: exact,
    exact,
    print: (a, place) => roundToPlace(exact(a), place),
  };
}

const made = new Map<number, Machine<Decimal>>();

/** Decimal arithmetic of any length, ties to even: the source of true values. */
export function decimal(digits: number = 50): Machine<Decimal> {
  if (!Number.isInteger(digits) || digits < 1 || digits > MOST_DIGITS) {
    throw new InputError(
      `decimal: digits must be a whole number from 1 to ${MOST_DIGITS}, not ${String(digits)}`,
    );
  }
  let machine = made.get(digits);
  if (machine === undefined) {
    machine = decimalMachine({
      name: "decimal",
      title: `Decimal, ${digits} digits`,
      digits,
      rounding: "ties-even",
      minExponent: -DECIMAL_RANGE,
      maxExponent: DECIMAL_RANGE,
    });
    made.set(digits, machine);
  }
  return machine;
}
