import { InputError } from "./errors.js";
import { machine } from "./this-machine.js";
import type { integer, real as Real } from "./types.js";

export type real = Real;

export const abs: (x: real) => real = machine.abs;
export const sqrt: (x: real) => real = machine.sqrt;
export const exp: (x: real) => real = machine.exp;
export const ln: (x: real) => real = machine.ln;

/** The greatest integer not above x. */
export const entier: (x: real) => integer = machine.entier;

/** What ALGOL does when a real is assigned to an integer: entier(x + 1/2). */
export const round: (x: real) => integer = machine.round;

/** -x, for the rare `(-a) × b`. ALGOL reads `-a × b` as `-(a × b)`, which may round otherwise. */
export const minus: (x: real) => real = machine.neg;

/** 1, 0 or -1. */
export function sign(x: real): integer {
  return Math.sign(machine.compare(x, machine.zero)) | 0;
}

/** ALGOL's ÷: the quotient of two integers, cut toward zero. */
export function div(i: integer, j: integer): integer {
  return Math.trunc(i / j) + 0;
}

/** x↑n by repeated squaring, from the lowest bit of n. A square may be written `x ** 2`. */
export function power(x: real, n: integer): real {
  if (n < 0) return machine.div(machine.fromNumber(1), power(x, -n));
  let y: real | undefined;
  for (; n > 0; n = div(n, 2)) {
    if (n % 2 === 1) y = y === undefined ? x : machine.mul(y, x);
    if (n > 1) x = machine.mul(x, x);
  }
  return y ?? machine.fromNumber(1);
}

/** A number or a decimal numeral, rounded to this machine. */
export function real(x: real | number | string): real {
  if (typeof x === "string") return machine.parse(x);
  if (machine.holds(x)) return x as real;
  if (Number.isFinite(x)) return machine.fromNumber(x);
  throw new InputError(`${String(x)} is not a finite number`);
}

/** The smallest power of the number base for which 1 + macheps > 1. */
export const macheps: real = machine.macheps;

/** The smallest positive normalised real, divided by `macheps`. */
export const tol: real = machine.tol;

/** The base of the machine's exponent. */
export const radix: integer = machine.radix;

/** x × radix↑k, exactly. */
export const scale: (x: real, k: integer) => real = machine.scale;

/** The e with radix↑(e - 1) ≤ |x| < radix↑e; 0 for zero. */
export const exponent: (x: real) => integer = machine.exponent;

/** False for Infinity and NaN, which arise in IEEE arithmetic alone: the other machines stop. */
export function finite(x: real): boolean {
  return typeof x !== "number" || Number.isFinite(x);
}
