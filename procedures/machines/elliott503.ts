import { exponentOf, pow2 } from "./doubles.js";
import { negativeRoot } from "./faults.js";
import type { Machine } from "./machine.js";
import { narrowMachine } from "./narrow.js";

const plain = narrowMachine({
  name: "elliott503",
  title: "Elliott 503",
  description: "29 bits, rounded to odd",
  bits: 29,
  digitBits: 1,
  minExponent: -256,
  maxExponent: 255,
  rounding: "odd",
  twosComplement: true,
});

const { add, div } = plain;

/** The routine of Elliott's ALGOL for the 803: a linear guess on [1/4, 1), three Newton steps. */
function sqrt(a: number): number {
  if (a < 0) negativeRoot();
  if (a === 0) return 0;
  const k = Math.ceil(exponentOf(a) / 2);
  const x = a * pow2(-2 * k);
  let y = add(x / 2, 469010429 * pow2(-30));
  for (let step = 1; step <= 3; step++) y = add(div(x, y), y) / 2;
  return y * pow2(k);
}

/** A negative number keeps its sign even if every digit shown is 0. */
function print(a: number, place: number): string {
  return (a < 0 ? "-" : "") + plain.print(Math.abs(a), place);
}

/** The Elliott 503. */
export const elliott503: Machine<number> = { ...plain, sqrt, print };
