import { Halt, InputError } from "../algol/errors.js";

export function overflow(): never {
  throw new Halt("overflow");
}

export function integerOverflow(): never {
  throw new Halt("a real is too large for an integer");
}

export function divisionByZero(): never {
  throw new Halt("division by zero");
}

export function negativeRoot(): never {
  throw new Halt("square root of a negative number");
}

export function nonPositiveLogarithm(): never {
  throw new Halt("logarithm of a number that is not positive");
}

export function notANumber(): never {
  throw new Halt("an operand is not a number of this machine, or was never set");
}

export function checkFinite(x: number): void {
  if (!Number.isFinite(x)) throw new InputError(`${String(x)} is not a finite number`);
}

export function beyondRange(value: string | number, machine: string): never {
  throw new InputError(`${value} is beyond the range of ${machine}`);
}
