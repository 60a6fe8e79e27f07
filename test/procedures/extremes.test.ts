import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { Source } from "../../harness/conformance/generators/random.js";
import { answer } from "../../harness/protocol/answer.js";
import { servedProcedure } from "../../harness/protocol/call.js";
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
              const { error, exit, results } = answer(request);
              if (error) expect(error).toMatch(/^\w+: /);
              else if (exit === null)
                expect(
                  Object.values(results)
                    .flat(2)
                    .filter((x) => Math.abs(x) === Infinity),
                ).toEqual([]);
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
