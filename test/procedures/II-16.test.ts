import { expect, test } from "vitest";
import { cyclic } from "../../harness/conformance/generators/named.js";
import { zeros } from "../../harness/conformance/oracles/dense.js";
import { call } from "../support/calls.js";

test.each([8, 13, 30])("II/16: amended, it finds the %i roots of unity on KDF9", (n) => {
  const args = { n, macheps: 2 ** -39, hr: cyclic(n), hi: zeros(n) };
  const { wr, wi } = call("comlr", args, { machine: "kdf9", amended: true }).results;
  for (let k = 0; k < n; k++) {
    const angle = (2 * Math.PI * k) / n;
    const distances = wr.map((x, j) => Math.hypot(x - Math.cos(angle), wi[j] - Math.sin(angle)));
    expect(Math.min(...distances)).toBeLessThan(10 * n * 2 ** -39);
  }
});
