import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { Source } from "../../harness/conformance/generators/random.js";
import { answer } from "../../harness/protocol/answer.js";
import { callProcedure, servedProcedure } from "../../harness/protocol/call.js";
import { findMachine } from "../../procedures/machines/index.js";
import { trials } from "../support/calls.js";

/** Ways to spoil the elements of a sound case, given the largest power of 2 that the machine holds. */
const spoilers = {
  zero: () => 0,
  ones: () => 1,
  "zeros and ones": (source) => source.pick([-1, 0, 0, 1]),
  "squares overflow": (source, top, x) => x * 2 ** Math.floor(0.6 * top),
  "squares underflow": (source, top, x) => x * 2 ** -Math.floor(0.6 * top),
  huge: (source, top) => source.pick([-1, 0.75, 1]) * 2 ** top,
  tiny: (source, top) => source.pick([-1, 0, 1]) * 2 ** -(top + source.pick([0, 3, 52])),
  mixed: (source, top) =>
    source.pick([-1, 0, 1, 1]) * 2 ** source.pick([-top, -top >> 1, 0, 0, top >> 1, top]),
};

const mapDeep = (x, change) =>
  Array.isArray(x) ? x.map((y) => mapDeep(y, change)) : x === null ? x : change(x);

/** The arrays of doubles that hold an argument's reals. */
const storeOf = (x) => (x instanceof Float64Array ? x : x?.data);

/** The procedure, started with no NaN in its arguments, and required to leave none. */
function watched(procedure) {
  const call = (...args) => {
    for (const store of args.flatMap((x) => storeOf(x) ?? []))
      store.forEach((x, k) => (store[k] = Number.isNaN(x) ? 0 : x));
    const value = procedure(...args);
    const left = [value, ...args.flatMap((x) => [...(storeOf(x) ?? [x?.value])])];
    expect(left.filter((x) => typeof x === "number" && !Number.isFinite(x))).toEqual([]);
    return value;
  };
  return Object.assign(call, procedure);
}

/** The protocol writes null for NaN, and for what is unset. A second run tells the two apart. */
function expectSound(request) {
  const { error, exit, results } = answer(request);
  if (error) return expect(error).toMatch(/^\w+: /);
  if (exit !== null) return;
  const values = Object.values(results).flat(2);
  expect(values.filter((x) => Math.abs(x) === Infinity)).toEqual([]);
  if (!values.includes(null)) return;
  const machine = findMachine(request.machine);
  callProcedure(request, machine, watched(servedProcedure(request.procedure, machine)));
}

/** A loop that never ends cannot be stopped by the test runner, but can by a script's time limit. */
const bounded = (action) =>
  runInNewContext("action()", { action }, { timeout: Number(process.env.PATIENCE ?? 120_000) });

for (const trial of trials) {
  test(`${trial.procedure} ends, with finite results or a named error, on extreme input`, () => {
    const { parameters } = servedProcedure(trial.procedure).heading;
    let request;
    const run = () => {
      for (const [name, top] of [
        ["ieee", 1022],
        ["kdf9", 126],
      ]) {
        for (const spoil of Object.values(spoilers)) {
          for (let seed = 0; seed < Number(process.env.RUNS ?? 8); seed++) {
            const source = new Source(seed, "uniform", findMachine(name));
            const args = trial.generate(source, (trial.from ?? 1) + (seed % 4));
            for (const [key, value] of Object.entries(args)) {
              const { type, bounds, must } = parameters[key];
              if (type === "real" && bounds.length > 0 && !must)
                args[key] = mapDeep(value, (x) => spoil(source, top, x));
            }
            for (const amended of [false, true]) {
              request = { procedure: trial.procedure, machine: name, args, options: { amended } };
              expectSound(request);
            }
          }
        }
      }
    };
    try {
      bounded(run);
    } catch (cause) {
      throw new Error(`${cause.message} on ${JSON.stringify(request)}`, { cause });
    }
  });
}
