import { expect, test } from "vitest";
import { runExample } from "../../harness/tables/run.js";
import { findExamples } from "../../harness/book/contributions.js";
import { findMachine } from "../../procedures/machines/index.js";
import { call } from "../support/calls.js";
import { provoke } from "../support/defects.js";

test("I/5: a singular system seems to converge", () => {
  const { nn, x } = provoke("I/5:singular-accepted").results;
  expect(nn).toBe(4);
  for (const component of x) expect(component / 1e11).toBeCloseTo(-3.4, 1);
});

test("I/5: an indefinite matrix passes if b misses its negative part", () => {
  expect(provoke("I/5:indefinite-accepted").results).toMatchObject({ nn: 1, x: [-1, 0] });
});

test("I/5: the listing stops the bar after 102 steps, short of Z120", () => {
  const [example] = findExamples("I/5:table-3-continued");
  const inputs = { ...example.inputs, allSteps: false, lengths: [102, 103] };
  expect(Object.keys(runExample({ ...example, inputs }, findMachine("cdc1604")))).toEqual(["Z102"]);
});

test("I/5: overflow in doubles halts", () => {
  const solve = (a, b) => call("cg", { n: 1, p: 0, a: [[a]], b: [b], nn: 1 }).error;
  expect(solve(1, 1e200)).toBe("cg: overflow in the residual");
  expect(solve(2 ** -1000, 2 ** 100)).toBe("cg: overflow in x");
});
