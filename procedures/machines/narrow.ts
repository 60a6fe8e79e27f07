/** Binary machines whose reals are doubles: the plain machine, with its arithmetic made fast. */
import { binaryMachine, type Carrier, type Design } from "./binary.js";
import { exponentOf, ldexp, oddProduct, oddQuotient, oddRoot, oddSum, pow2 } from "./doubles.js";
import { fromDouble, toDouble } from "./dyadic.js";
import { divisionByZero, negativeRoot, notANumber, overflow } from "./faults.js";
import type { Machine } from "./machine.js";
import { roundings, type Rounding } from "./rounding.js";

const doubles: Carrier<number> = {
  fitsDouble: true,
  is: (x): x is number => Number.isFinite(x),
  pack: toDouble,
  unpack: (a) => (Number.isFinite(a) ? fromDouble(a) : notANumber()),
};

/** Whether every number of the machine is a double. */
export function fitsDouble({ bits, digitBits, minExponent, maxExponent }: Design): boolean {
  return bits <= 53 && maxExponent * digitBits <= 1024 && minExponent * digitBits - bits >= -1074;
}

/** Whether rounding to odd in doubles is exact wherever the machine's result is in range. */
function leavesRoom({ bits, digitBits, minExponent, maxExponent }: Design): boolean {
  return bits <= 51 && maxExponent * digitBits <= 900 && minExponent * digitBits >= -900;
}

/** The range test for a rounded result: underflow gives zero; overflow and NaN halt. */
export function limiter(design: Design): (r: number) => number {
  const smallest = ldexp(1, (design.minExponent - 1) * design.digitBits);
  const beyond = ldexp(1, design.maxExponent * design.digitBits);
  const edge = (r: number): number => {
    const size = Math.abs(r);
    const lower = design.twosComplement && r < 0;
    if (size === smallest) return lower ? 0 : r;
    if (size < smallest) return 0;
    if (size === beyond && lower) return r;
    return size >= beyond ? overflow() : notANumber();
  };
  // The unary plus tells the compiler that both branches are doubles, so neither is boxed.
  return (r) => (Math.abs(r) > smallest && Math.abs(r) < beyond ? r : +edge(r));
}

/** The value of the last place of x ≠ 0. */
export function unitOf(x: number, { bits, digitBits }: Design): number {
  return pow2(Math.max(-1074, Math.ceil(exponentOf(x) / digitBits) * digitBits - bits));
}

/** Rounds a double to the machine's length, with no range test. */
export function rounder(design: Design, rounding: Rounding): (x: number) => number {
  const toInteger = roundings[rounding];
  return (x) => {
    const unit = unitOf(x, design);
    return toInteger(x / unit) * unit + 0;
  };
}

export function narrowMachine(design: Design): Machine<number> {
  const plain = binaryMachine(design, doubles);
  const limit = limiter(design);
  const round = rounder(design, design.rounding);
  const roundConstant = rounder(design, design.constants ?? design.rounding);
  const inside = ldexp(1, design.maxExponent * design.digitBits - 1);

  const machine: Machine<number> = {
    ...plain,
    neg: (a) => limit(-a),
    abs: (a) => limit(Math.abs(a)),
    compare(a, b) {
      const difference = a - b;
      return Number.isNaN(difference) ? notANumber() : difference;
    },
    scale: (a, k) => limit(ldexp(a, k * design.digitBits)),
    holds: (x): x is number =>
      typeof x === "number" &&
      (Math.abs(x) < inside ? round(x) === x && limit(x) === x : plain.holds(x)),
    fromNumber: (x) =>
      typeof x === "number" && Math.abs(x) < inside ? limit(roundConstant(x)) : plain.fromNumber(x),
    toNumber: (a) => a,
  };
  if (!leavesRoom(design)) return machine;
  return {
    ...machine,
    add: (a, b) => limit(round(oddSum(a, b))),
    sub: (a, b) => limit(round(oddSum(a, -b))),
    mul: (a, b) => limit(round(oddProduct(a, b))),
    div: (a, b) => (b === 0 ? divisionByZero() : limit(round(oddQuotient(a, b)))),
    sqrt: (a) => (a < 0 ? negativeRoot() : limit(round(oddRoot(a)))),
  };
}
