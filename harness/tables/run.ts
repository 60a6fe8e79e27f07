import emulated from "#built/examples.emulated";
import native from "#built/examples.native";
import { Big } from "../../procedures/machines/libraries.js";
import { edition, layer } from "../../procedures/editions/edition.js";
import { link, type Library } from "../../procedures/editions/link.js";
import { findMachine } from "../../procedures/machines/index.js";
import type { Machine } from "../../procedures/machines/machine.js";
import type { BookExample } from "../book/contributions.js";
import type { Given, Outputs, Runs } from "./given.js";
import { membrane } from "./membrane.js";
import { truths } from "./truth.js";

const runsOn = layer<Record<string, Runs>>(native, emulated);

/** A decimal numeral, a quotient "1/3" by the machine's division, or a binary number "5*2^-38". */
function readInput(machine: Machine, input: unknown): unknown {
  if (Number.isSafeInteger(input)) return machine.fromNumber(input as number);
  const [, factor = "1", power] = /^(?:(-?\d+)\*)?2\^(-?\d+)$/.exec(String(input)) ?? [];
  if (power) {
    const k = Number(power);
    return machine.parse(
      Big(factor)
        .times(Big(k < 0 ? 0.5 : 2).pow(Math.abs(k)))
        .toString(),
    );
  }
  const [dividend, divisor] = String(input).split("/").map(machine.parse);
  return divisor === undefined ? dividend : machine.div(dividend, divisor);
}

/** The exact value of one of a run's results. */
export function exactValue(machine: Machine, x: unknown): Big {
  if (x instanceof Big) return x;
  return Big(machine.holds(x) ? machine.exact(x) : (x as number));
}

function givenTo(example: BookExample, machine: Machine, asRun: boolean): Given {
  const library = edition(machine);
  const home = findMachine(example.machine);
  const input = <T>(name: string): T => {
    if (!(name in example.inputs)) throw new Error(`${example.id} has no input ${name}`);
    return example.inputs[name] as T;
  };
  const real = (x: unknown): number => readInput(machine, x) as number;
  return {
    options: asRun ? { asRun } : {},
    atHome: machine === home,
    integer: input,
    boolean: input,
    integers: input,
    real: (name) => real(input(name)),
    precision(name) {
      if (machine === home) return real(input(name));
      const ratio = home.toNumber(readInput(home, input(name))) / home.toNumber(home.macheps);
      return machine.mul(machine.fromNumber(ratio), machine.macheps) as number;
    },
    vector: (name, origin) => library.vector(input<unknown[]>(name).map(real), origin),
    matrix: (name, origin) =>
      library.matrix(
        input<unknown[][]>(name).map((row) => row.map(real)),
        origin,
      ),
    exact: (x) => exactValue(machine, x),
    truth(name) {
      const stored = truths.get(example.id)?.references?.[name];
      if (!stored) throw new Error(`${example.id} has no true ${name}: run npm run true-values`);
      return stored.map((x) => Big(x));
    },
    membrane: (...load) => membrane(...load).map((x) => Big(x.toPrecision(14))),
  };
}

const findRun = (all: Record<string, Runs>, id: string): Runs[string] | undefined =>
  Object.values(all).find((runs) => id in runs)?.[id];

export const hasRun = (id: string): boolean => findRun(runsOn("ieee"), id) !== undefined;

/**
 * Runs an example in the wording that made its table, or with `listing` as the book lists it.
 * A `library`, if given, stands in for the machine's procedures.
 */
export function runExample(
  example: BookExample,
  machine: Machine,
  listing = false,
  library?: Library,
): Outputs {
  const all = library
    ? link<Record<string, Runs>>(machine.name === "ieee" ? native : emulated, machine, library)
    : runsOn(machine);
  const run = findRun(all, example.id);
  if (!run) throw new Error(`there is no run for ${example.id}`);
  return run(givenTo(example, machine, example.asRun !== undefined && !listing));
}
