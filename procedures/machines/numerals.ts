/** Decimal numerals: reading them, and writing binary fractions exactly. */
import { Big } from "./big.js";
import { InputError } from "../algol/errors.js";
import { quotient, ZERO, type Dyadic } from "./dyadic.js";

const NUMERAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;

/** Far outside every machine's range, yet cheap to raise 5 to. */
const FARTHEST_EXPONENT = 30_000;

/** A numeral's value as digits × 10^power. A power too far out for any machine is brought in. */
export function readNumeral(text: string): { digits: bigint; power: number } {
  const parts = typeof text === "string" ? NUMERAL.exec(text) : null;
  if (parts === null) throw new InputError(`"${String(text)}" is not a decimal number`);
  const [, sign, whole, fraction = "", exponent = "0"] = parts;
  const power = Number(exponent) - fraction.length;
  return {
    digits: BigInt(sign + whole + fraction),
    power: Math.max(-FARTHEST_EXPONENT - text.length, Math.min(FARTHEST_EXPONENT, power)),
  };
}

/** A numeral's value, closely enough to be rounded correctly to `bits` bits or fewer. */
export function numeralToDyadic(text: string, bits: number): Dyadic {
  const { digits, power } = readNumeral(text);
  if (digits === 0n) return ZERO;
  const fives = 5n ** BigInt(Math.abs(power));
  if (power >= 0) return { m: digits * fives, e: power };
  return quotient({ m: digits, e: power }, { m: fives, e: 0 }, bits);
}

export function exactNumeral({ m, e }: Dyadic): string {
  return new Big(e >= 0 ? `${m << BigInt(e)}` : `${m * 5n ** BigInt(-e)}e${e}`).toString();
}

/** To the nearest multiple of 10^place, ties away from zero. */
export function roundToPlace(numeral: string, place: number): string {
  return new Big(numeral).round(-place, Big.roundHalfUp).toString();
}

/** To a multiple of 10^place, toward zero. */
export function cutToPlace(numeral: string, place: number): string {
  return new Big(numeral).round(-place, Big.roundDown).toString();
}

/** To so many significant digits, ties away from zero. */
export function roundToDigits(numeral: string, digits: number): string {
  return new Big(numeral).prec(digits, Big.roundHalfUp).toString();
}
