import { expect, test } from "vitest";
import {
  difference,
  norm,
  table,
  transpose,
  unit,
} from "../../harness/conformance/oracles/dense.js";
import { product } from "../../harness/conformance/oracles/residuals.js";
import { findMachine } from "../../procedures/machines/index.js";
import data from "../../reference-data/II-03.json";
import { call } from "../support/calls.js";
import { expectJudgedSound, resultsOf } from "../support/symmetric.js";

function reduced(a, machine, amended = false) {
  const { tol, macheps } = findMachine(machine);
  const { d, e, z } = resultsOf("tred2", { n: a.length, tol, a }, { machine, amended });
  return { n: a.length, macheps, d, e, z };
}

test.each(["kdf9", "ieee"])(
  "II/3: the listing's vectors of B span the printed planes, on %s",
  (machine) => {
    const { inputs, series } = data.examples.find(({ id }) => id === "II/3:table-2-b");
    const { z } = resultsOf("tql2", reduced(inputs.a, machine), { machine });
    for (const first of [0, 2, 4]) {
      const [found, printed] = [z, series[0].printed].map((vectors) => {
        const pair = vectors.map((row) => row.slice(first, first + 2).map(Number));
        return product(pair, transpose(pair));
      });
      expect(norm(difference(found, printed))).toBeLessThan(1e-10);
    }
  },
);

test("II/3: the matrix of ones overflows on KDF9, unless amended", () => {
  const ones = (n) => table(n, n, () => 1);
  expect(call("tql2", reduced(ones(4), "kdf9"), { machine: "kdf9" }).error).toContain("overflow");
  for (const machine of ["kdf9", "ieee"]) {
    for (const n of [4, 11, 30]) {
      expectJudgedSound("II/3:tql2", reduced(ones(n), machine, true), { machine, amended: true });
    }
  }
});

test("II/3: an overflow that spoils the end of e is reported", () => {
  const huge = 2 ** 1023;
  const args = {
    n: 3,
    macheps: 2 ** -52,
    d: [huge, -huge, huge],
    e: [0, huge / 2, huge / 2],
    z: unit(3),
  };
  expect(call("tql2", args, { machine: "ieee" }).error ?? "").toContain("overflow");
});
