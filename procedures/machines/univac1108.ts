import type { Design } from "./binary.js";
import { exponentOf, pow2 } from "./doubles.js";
import { negativeRoot } from "./faults.js";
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

const plain = narrowMachine(design);

/** Fitted: on [1/4, 1), a guess from one of two straight lines, and two Newton steps. */
function sqrt(a: number): number {
  if (a < 0) negativeRoot();
  if (limit(a) === 0) return 0;
  const k = Math.ceil(exponentOf(a) / 2);
  const w = a * pow2(-2 * k);
  let y = chop(w < 1 / 2 ? (7 / 8) * w + 9 / 32 : (9 / 16) * w + 7 / 16);
  for (let step = 1; step <= 2; step++) y = add(y, plain.div(w, y)) / 2;
  return y * pow2(k);
}

/** The UNIVAC 1108 in single precision. */
export const univac1108: Machine<number> = {
  ...plain,
  add,
  sub: (a, b) => add(a, -b),
  sqrt,
};
