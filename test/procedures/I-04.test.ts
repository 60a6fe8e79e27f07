import { expect, test } from "vitest";
import { list } from "../../harness/conformance/oracles/dense.js";
import { chobanddet, chobandsol, matrix, ref, toArray } from "../../procedures/index.js";
import { call } from "../support/calls.js";

test("I/4: a system of order 100,000 is solved in place, its unused corner NaN", () => {
  const n = 100_000;
  const a = matrix(
    list(n, (i) => [i === 0 ? NaN : -1, 4]),
    { first: 0 },
  );
  const b = matrix(list(n, (i) => [i === 0 || i === n - 1 ? 3 : 2]));
  const [d1, d2] = [ref(), ref()];
  chobanddet(n, 1, a, a, d1, d2);
  chobandsol(n, 1, 1, a, b, b);
  expect(toArray(b).every(([x]) => Math.abs(x - 1) < 1e-14)).toBe(true);
  const logarithm = (n + 1) * Math.log2(2 + Math.sqrt(3)) - Math.log2(2 * Math.sqrt(3));
  expect(Math.log2(d1.value) + d2.value).toBeCloseTo(logarithm, 6);
});

test("I/4: rounding lets a singular matrix through", () => {
  const args = { n: 2, m: 1, a: [[0, 5], [5, 5]] }; // prettier-ignore
  expect(call("I/4:chobanddet", args, { machine: "kdf9" }).results).toMatchObject({
    d1: 0.625,
    d2: -32,
  });
});
