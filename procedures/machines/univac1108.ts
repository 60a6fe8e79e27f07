import type { Design } from "./binary.js";
import type { Machine } from "./machine.js";
import { limiter, narrowMachine, rounder, unitOf } from "./narrow.js";

const design: Design = {
  name: "univac1108",
  title: "UNIVAC 1108",
  description: "27 bits, chopped, no guard bit",
  bits: 27,
  digitBits: 1,
  minExponent: -128,
  maxExponent: 127,
  rounding: "chop",
  constants: "ties-away",
};

const limit = limiter(design);
const chop = rounder(design, "chop");

/** With no guard bit, whatever lies below the last place of the larger operand is lost. */
function add(a: number, b: number): number {
  const unit = unitOf(Math.max(Math.abs(a), Math.abs(b)), design);
  return limit(chop((Math.trunc(a / unit) + Math.trunc(b / unit)) * unit));
}

/** The UNIVAC 1108 in single precision. */
export const univac1108: Machine<number> = {
  ...narrowMachine(design),
  add,
  sub: (a, b) => add(a, -b),
};
