import emulated from "#built/library.emulated";
import { InputError } from "../algol/errors.js";
import { findMachine } from "../machines/index.js";
import type { Machine } from "../machines/machine.js";
import { library as ieee } from "./ieee.js";
import { library as kdf9 } from "./kdf9.js";
import { link, type Factory, type Library } from "./link.js";

function toMachine(machine: string | Machine): Machine {
  if (typeof machine === "string") return findMachine(machine);
  if (typeof machine?.accumulator === "function") return machine;
  throw new InputError("machine must be a machine's name, or come from defineMachine()");
}

function perMachine<T>(make: (machine: Machine) => T): (machine: string | Machine) => T {
  const made = new WeakMap<Machine, T>();
  return (given) => {
    const machine = toMachine(given);
    if (!made.has(machine)) made.set(machine, make(machine));
    return made.get(machine) as T;
  };
}

/**
 * Every procedure of the book on the given machine. Where that machine's numbers do not fit a
 * double, what the types call `real` is an object: make one with `real()`, read one with
 * `machine.toNumber()` or `machine.format()`.
 */
export const edition: (machine: string | Machine) => Library = perMachine(
  (machine) =>
    [ieee, kdf9].find((tuned) => tuned.machine === machine) ?? link<Library>(emulated, machine),
);

/** Like `edition`, for code that is built on the procedures: drivers, examples, bridges. */
export function layer<Exports>(
  native: Factory,
  emulated: Factory,
): (machine: string | Machine) => Exports {
  return perMachine((machine) =>
    link(machine === ieee.machine ? native : emulated, machine, edition(machine)),
  );
}
