import type { Machine } from "./machine.js";
import { narrowMachine } from "./narrow.js";
import { cutToPlace, roundToDigits } from "./numerals.js";

const plain = narrowMachine({
  name: "tr4",
  title: "Telefunken TR 4",
  description: "38 bits in radix 16, rounded to nearest, ties away from zero",
  bits: 38,
  digitBits: 4,
  minExponent: -127,
  maxExponent: 127,
  rounding: "ties-away",
});

/** The Telefunken TR 4. Its output is rounded to 12 digits, and those not shown are dropped. */
export const tr4: Machine<number> = {
  ...plain,
  print: (a, place) => cutToPlace(roundToDigits(plain.exact(a), 12), place),
};
