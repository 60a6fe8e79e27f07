import { expect } from "vitest";
import { THRESHOLD } from "../../harness/conformance/oracles/residuals.js";
import { asDoubles, families, Source } from "../../harness/conformance/generators/random.js";
import { findMachine } from "../../procedures/machines/index.js";
import { call, trials } from "./calls.js";

/** The results of a call that must return normally. */
export function resultsOf(procedure, args, settings) {
  const { error, exit, results } = call(procedure, args, settings);
  expect({ error, exit }).toEqual({ error: undefined, exit: null });
  return results;
}

/** Makes a call, and has the procedure's own trial judge it. */
export function expectJudgedSound(procedure, args, settings) {
  const results = resultsOf(procedure, args, settings);
  const { judge } = trials.find((trial) => trial.procedure === procedure);
  const ratios = judge(asDoubles(args), asDoubles(results), findMachine(settings.machine).epsilon);
  for (const [name, ratio] of Object.entries(ratios)) expect(ratio, name).toBeLessThan(THRESHOLD);
  return results;
}

/** Runs a check on each family at a few orders, on two machines. `run` calls the listing. */
export function forEachChain(check) {
  for (const machine of ["ieee", "kdf9"]) {
    for (const family of families) {
      for (const n of [1, 2, 3, 7]) {
        const source = new Source(n, family, findMachine(machine));
        const run = (procedure, args) => resultsOf(procedure, args, { machine });
        check({ source, n, run, eps: source.machine.epsilon });
      }
    }
  }
}
