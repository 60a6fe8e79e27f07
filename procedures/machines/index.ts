import { InputError } from "../algol/errors.js";
import { b5000 } from "./b5000.js";
import { cdc1604 } from "./cdc1604.js";
import { decimal } from "./decimal.js";
import { doubleDouble } from "./double-double.js";
import { elliott503 } from "./elliott503.js";
import { ibm360, ibm360Guard } from "./ibm360.js";
import { bfloat16, float16, float32 } from "./ieee-short.js";
import { ieee } from "./ieee.js";
import { kdf9 } from "./kdf9.js";
import type { Machine } from "./machine.js";
import { machineNames } from "./names.js";
import { tr4 } from "./tr4.js";
import { univac1108 } from "./univac1108.js";

export { defineMachine, type MachineDefinition } from "./define.js";
export type { Accumulator, Machine } from "./machine.js";
export { machineNames, type MachineName } from "./names.js";
export type { Rounding } from "./rounding.js";
export type { WideReal } from "./wide.js";
export { b5000, cdc1604, decimal, elliott503, ibm360, ibm360Guard, ieee, kdf9, tr4, univac1108 };
export { bfloat16, doubleDouble, float16, float32 };

const fixed: readonly Machine[] = [
  ieee,
  kdf9,
  tr4,
  cdc1604,
  b5000,
  univac1108,
  elliott503,
  ibm360,
  ibm360Guard,
  float32,
  float16,
  bfloat16,
  doubleDouble,
];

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
