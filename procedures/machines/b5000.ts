import type { Design } from "./binary.js";
import { oddProduct, oddQuotient } from "./doubles.js";
import { divisionByZero } from "./faults.js";
import type { Machine } from "./machine.js";
import { limiter, narrowMachine, unitOf } from "./narrow.js";
import { roundings } from "./rounding.js";

const design: Design = {
  name: "b5000",
  title: "Burroughs B 5000",
  description: "13 octal digits, rounded to nearest, ties away from zero",
  bits: 39,
  digitBits: 3,
  // The word holds a whole mantissa, times 8^-63 to 8^63.
  minExponent: 13 - 63,
  maxExponent: 13 + 63,
  rounding: "ties-away",
};

const limit = limiter(design);
const nearest = roundings["ties-away"];
const ALL_SEVENS = 0o7777777777777;

/** Products and quotients are never rounded up out of their 13 digits. */
function roundWithin(x: number): number {
  const unit = unitOf(x, design);
  return limit(Math.max(-ALL_SEVENS, Math.min(ALL_SEVENS, nearest(x / unit))) * unit);
}

/** The Burroughs B 5000, by the rules of its successor, the B 5500. */
export const b5000: Machine<number> = {
  ...narrowMachine(design),
  mul: (a, b) => roundWithin(oddProduct(a, b)),
  div: (a, b) => (b === 0 ? divisionByZero() : roundWithin(oddQuotient(a, b))),
};
