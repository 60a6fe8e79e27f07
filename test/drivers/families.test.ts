import { describe, expect, test } from "vitest";
import { table } from "../../harness/conformance/oracles/dense.js";
import {
  hardProblems,
  problemFamilies,
  problemNames,
} from "../../harness/conformance/problems/index.js";
import { Source } from "../../harness/conformance/generators/random.js";
import { findMachine } from "../../procedures/machines/index.js";
import { fullMachineNames } from "../support/machines.js";
import { readLines } from "../support/calls.js";
import { expectRight } from "../support/problems.js";

const posed = (family, n, machine) =>
  family.generate(new Source(7 * n + 1, "uniform", findMachine(machine)), n);

test.each(fullMachineNames)("the hard matrices get right answers on %s", (machine) => {
  for (const problem of [...readLines("hard-matrices.jsonl"), ...Object.values(hardProblems)]) {
    expect(expectRight(problem, machine).error).toBeUndefined();
  }
});

test.each(["eig", "svd"])("%s is right on every 3 × 3 matrix over {-1, 0, 1}", (problem) => {
  for (let k = 0; k < 3 ** 9; k++) {
    const a = table(3, 3, (i, j) => (Math.floor(k / 3 ** (3 * i + j)) % 3) - 1);
    expect(expectRight({ problem, a }).error).toBeUndefined();
  }
});

describe.each(problemNames)("%s", (problem) => {
  const families = problemFamilies.filter((family) => family.problem === problem);

  test("is right on every family, up to order 30", () => {
    for (const family of families) {
      for (const n of [1, 2, 5, 12, 30]) expectRight(posed(family, n, "ieee"));
    }
  });

  test.each(fullMachineNames.filter((name) => name !== "ieee"))("is right on %s", (machine) => {
    const n = findMachine(machine).fitsDouble ? 4 : 2;
    for (const family of families) expectRight(posed(family, n, machine), machine);
  });
});
