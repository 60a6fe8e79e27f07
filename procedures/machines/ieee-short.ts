/**
 * The short formats of IEEE 754, and bfloat16. Each operation is done in doubles and rounded again.
 * As a double has more than twice their bits, that is the same as rounding the exact result once.
 */
import { exponentOf, ldexp, oddSum, pow2 } from "./doubles.js";
import { round, toDouble } from "./dyadic.js";
import { beyondRange } from "./faults.js";
import { ieee } from "./ieee.js";
import type { Machine } from "./machine.js";
import { numeralToDyadic } from "./numerals.js";

/** To `bits` bits, with subnormals; what reaches 2^top becomes infinite. */
function rounder(bits: number, top: number): (x: number) => number {
  const beyond = pow2(top);
  return (x) => {
    if (!(Math.abs(x) < beyond)) return x * Infinity;
    // The last place of this double is that of the result, so adding it does the rounding.
    const lever = 1.5 * pow2(Math.max(exponentOf(x), 3 - top) - bits + 52);
    const r = x + lever - lever;
    return r === 0 ? x * 0 : Math.abs(r) < beyond ? r : r * Infinity;
  };
}

function shortFormat(
  name: string,
  title: string,
  bits: number,
  top: number,
  fit = rounder(bits, top),
): Machine<number> {
  function constant(x: number, written: string | number): number {
    const r = fit(x);
    return Number.isFinite(r) ? r : beyondRange(written, name);
  }

  return {
    ...ieee,
    name,
    title,
    description: `${bits} bits, rounded to nearest, ties to even`,
    epsilon: pow2(1 - bits),
    macheps: pow2(1 - bits),
    tol: pow2(1 - top + bits),

    add: (a, b) => fit(a + b),
    sub: (a, b) => fit(a - b),
    mul: (a, b) => fit(a * b),
    div: (a, b) => fit(ieee.div(a, b)),
    sqrt: (a) => fit(ieee.sqrt(a)),
    exp: (a) => fit(Math.exp(a)),
    ln: (a) => fit(ieee.ln(a)),
    scale: (a, k) => fit(ldexp(a, k)),
    accumulator(c1, c2) {
      const sum = ieee.accumulator(c1, c2);
      const less = (x: number): number => fit(oddSum(sum.high() - x, sum.low()));
      return { add: (a, b) => sum.add(a, b), high: () => less(0), low: () => less(less(0)) };
    },

    holds: (x): x is number => Number.isFinite(x) && fit(x as number) === x,
    fromNumber: (x) => constant(ieee.fromNumber(x), x),
    parse(text) {
      // The nearest double might be a tie that the numeral is not. One rounded to odd never is.
      const odd = round(numeralToDyadic(text, 53), { bits: 53, digitBits: 1 }, "odd");
      return constant(odd.m === 0n ? Number(text) : toDouble(odd), text);
    },
  };
}

export const float32 = shortFormat("float32", "IEEE 754 single", 24, 128, Math.fround);
export const float16 = shortFormat("float16", "IEEE 754 half", 11, 16);
export const bfloat16 = shortFormat("bfloat16", "Brain floating point", 8, 128);
