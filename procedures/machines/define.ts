import { InputError } from "../algol/errors.js";
import type { Design } from "./binary.js";
import { DECIMAL_RANGE, decimalMachine, MOST_DIGITS } from "./decimal.js";
import type { Machine } from "./machine.js";
import { fitsDouble, narrowMachine } from "./narrow.js";
import { roundingInWords, type Rounding } from "./rounding.js";
import { wideMachine } from "./wide.js";

/** A machine whose reals are ±f × radix^e, with 1/radix ≤ f < 1, rounding each result once. */
export interface MachineDefinition {
  /** "custom" unless given. */
  readonly name?: string;
  readonly radix: 2 | 4 | 8 | 10 | 16;
  /** The length of f in digits of the radix. Give this or `bits`. */
  readonly digits?: number;
  /** The length of f in bits, which need not be a whole number of digits. Not for radix 10. */
  readonly bits?: number;
  readonly rounding: Rounding;
  /** The least e. Smaller results become zero. */
  readonly minExponent?: number;
  /** The greatest e. Larger results halt the run. */
  readonly maxExponent?: number;
}

const FIELDS = ["name", "radix", "digits", "bits", "rounding", "minExponent", "maxExponent"];
const MOST_BITS = 1000;
const WIDEST_RANGE_IN_BITS = 32768;

function refuse(why: string): never {
  throw new InputError(`defineMachine: ${why}`);
}

function whole(field: string, value: number | undefined, least: number, most: number): number {
  if (value !== undefined && Number.isInteger(value) && value >= least && value <= most)
    return value;
  return refuse(`${field} must be a whole number from ${least} to ${most}, not ${String(value)}`);
}

/** The exponent range. It must hold 1 and `macheps`, and so reach below the last digit of 1. */
function range(
  { minExponent, maxExponent }: MachineDefinition,
  digits: number,
  usual: number,
  widest: number,
): Pick<Design, "minExponent" | "maxExponent"> {
  return {
    minExponent: whole("minExponent", minExponent ?? -usual, -widest, -digits),
    maxExponent: whole("maxExponent", maxExponent ?? usual, 1, widest),
  };
}

/** A machine of one's own. Its reals are doubles if they fit (see `fitsDouble`), else objects. */
export function defineMachine(definition: MachineDefinition): Machine {
  if (typeof definition !== "object" || definition === null) {
    refuse('give a definition such as { radix: 2, digits: 24, rounding: "ties-even" }');
  }
  const unknown = Object.keys(definition).find((field) => !FIELDS.includes(field));
  if (unknown !== undefined)
    refuse(`unknown field ${unknown}: the fields are ${FIELDS.join(", ")}`);
  const { name = "custom", radix, digits, bits, rounding } = definition;
  if (typeof name !== "string" || name === "") refuse("name must be a string that is not empty");
  if (![2, 4, 8, 10, 16].includes(radix)) {
    refuse(`radix must be 2, 4, 8, 10 or 16, not ${String(radix)}`);
  }
  if (!Object.hasOwn(roundingInWords, rounding)) {
    const known = Object.keys(roundingInWords).join(", ");
    refuse(`rounding must be one of ${known}, not ${String(rounding)}`);
  }
  if ((digits === undefined) === (bits === undefined)) refuse("give either digits or bits");

  if (radix === 10) {
    if (bits !== undefined) refuse("radix 10 takes digits, not bits");
    if (rounding === "odd") refuse("rounding to odd needs a radix that is a power of 2");
    const length = whole("digits", digits, 1, MOST_DIGITS);
    const bounds = range(definition, length, DECIMAL_RANGE, DECIMAL_RANGE);
    return decimalMachine({ name, title: name, digits: length, rounding, ...bounds });
  }

  const digitBits = Math.log2(radix);
  const length =
    bits === undefined
      ? digitBits * whole("digits", digits, 2, Math.floor(MOST_BITS / digitBits))
      : whole("bits", bits, 2 * digitBits, MOST_BITS);
  const usual = Math.ceil(Math.max(512, 16 * length) / digitBits);
  const widest = Math.floor(WIDEST_RANGE_IN_BITS / digitBits);
  const design: Design = {
    name,
    title: name,
    description: `${length} bits in radix ${radix}, ${roundingInWords[rounding]}`,
    bits: length,
    digitBits,
    rounding,
    ...range(definition, Math.ceil(length / digitBits), usual, widest),
  };
  return fitsDouble(design) ? narrowMachine(design) : wideMachine(design).plain;
}
