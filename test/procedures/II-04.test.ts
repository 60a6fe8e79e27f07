import { expect, test } from "vitest";
import { list, unit } from "../../harness/conformance/oracles/dense.js";
import { call } from "../support/calls.js";
import { expectJudgedSound } from "../support/symmetric.js";

const tiny = 2 ** -70;

test.each([
  ["0/0", [0, tiny, 1, 1]],
  ["a stall", [0, 1, tiny, tiny]],
  ["a stall on evenly graded elements", [0, 1, 2 ** -30, 2 ** -60, 2 ** -90, 2 ** -120]],
])("II/4: imtql2 meets %s on KDF9, unless amended", (_, e) => {
  const n = e.length;
  const args = { n, macheps: 2 ** -39, d: list(n, () => 0), e, z: unit(n) };
  expect(call("imtql2", args, { machine: "kdf9" }).exit).not.toBeNull();
  expectJudgedSound("II/4:imtql2", args, { machine: "kdf9", amended: true });
});
