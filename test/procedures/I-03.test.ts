import { expect, test } from "vitest";
import { packed } from "../../harness/conformance/oracles/dense.js";
import { Source } from "../../harness/conformance/generators/random.js";
import { findMachine, machineNames } from "../../procedures/machines/index.js";
import { call } from "../support/calls.js";

test.each(machineNames)("I/3: gjdef1 and gjdef2 agree to the last bit on %s", (machine) => {
  const a = new Source(3, "uniform", findMachine(machine)).positiveDefinite(7);
  const full = call("I/3:gjdef1", { n: 7, a }, { machine }).results.a;
  expect(call("I/3:gjdef2", { n: 7, a: packed(a) }, { machine }).results.a).toEqual(packed(full));
});

test("I/3: rounding lets a singular matrix through, with a huge inverse", () => {
  const { results } = call("I/3:gjdef2", { n: 2, a: [9, 3, 1] }, { machine: "tr4" });
  for (const x of results.a) expect(Math.abs(x)).toBeGreaterThan(1e10);
});
