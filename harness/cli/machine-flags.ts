import { InputError } from "../../procedures/algol/errors.js";
import { findMachine } from "../../procedures/machines/index.js";
import type { Machine } from "../../procedures/machines/machine.js";
import type { MachineFlags } from "./define.js";

/** The machine that `--machine` and `--digits` name, if any. */
export function chosenMachine({ machine, digits }: MachineFlags): Machine | undefined {
  if (machine !== undefined) return findMachine(machine, digits);
  if (digits !== undefined) throw new InputError("--digits goes with --machine decimal");
  return undefined;
}
