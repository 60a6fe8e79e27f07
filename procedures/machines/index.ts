import { InputError } from "../algol/errors.js";
import { decimal } from "./decimal.js";
import { ieee } from "./ieee.js";
import { kdf9 } from "./kdf9.js";
import type { Machine } from "./machine.js";

export type { Accumulator, Machine } from "./machine.js";
export { decimal, ieee, kdf9 };

export const machineNames = ["ieee", "kdf9", "decimal"] as const;

export type MachineName = (typeof machineNames)[number];

const fixed: readonly Machine[] = [ieee, kdf9];

/** The machine of that name. Only `decimal` takes `digits`. */
export function findMachine(name: string, digits?: number): Machine {
  if (name === "decimal") return decimal(digits);
  const machine = fixed.find((candidate) => candidate.name === name);
  if (machine === undefined) {
    throw new InputError(`unknown machine "${name}": the machines are ${machineNames.join(", ")}`);
  }
  if (digits !== undefined) {
    throw new InputError(`digits can be set only for the decimal machine, not for ${name}`);
  }
  return machine;
}
