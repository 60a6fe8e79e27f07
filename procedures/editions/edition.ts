import emulated from "#built/library.emulated";
import { InputError } from "../algol/errors.js";
import { findMachine } from "../machines/index.js";
import type { Machine } from "../machines/machine.js";
import { library as ieee } from "./ieee.js";
import { library as kdf9 } from "./kdf9.js";
import { link, type Factory, type Library } from "./link.js";
import type { WideLibrary, WideName } from "./wide.js";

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

const libraryOn = perMachine(
  (machine) =>
    [ieee, kdf9].find((tuned) => tuned.machine === machine) ?? link<Library>(emulated, machine),
);

/**
 * Every procedure of the book on a machine whose numbers do not fit a double. A `real` is an
 * object: make one with `real()`, read one with `machine.toNumber()` or `machine.format()`.
 */
export function edition(machine: WideName | Machine<object>): WideLibrary;
/**
 * Every procedure of the book on the given machine. If the machine is known only when the program
 * runs, `machine.fitsDouble` tells whether a `real` is in truth a number.
 */
export function edition(machine: string | Machine): Library;
export function edition(machine: string | Machine): Library {
  return libraryOn(machine);
}

/** Like `edition`, for code that is built on the procedures: drivers, examples, bridges. */
export function layer<Exports>(
  native: Factory,
  emulated: Factory,
): (machine: string | Machine) => Exports {
  return perMachine((machine) =>
    link(machine === ieee.machine ? native : emulated, machine, edition(machine)),
  );
}
