import { expect, test } from "vitest";
import { Source } from "../../harness/conformance/generators/random.js";
import { product } from "../../harness/conformance/oracles/residuals.js";
import { norm } from "../../harness/conformance/oracles/dense.js";
import { findMachine } from "../../procedures/machines/index.js";
import { call } from "../support/calls.js";
import { provoke } from "../support/defects.js";

const a = [[4, 1], [2, 3]]; // prettier-ignore
const eigen = (factor, options) =>
  call("eigen", { n: 2, tmx: 1, a: a.map((row) => row.map((x) => x * factor)) }, options);

test("II/12: a small matrix passes at once, and a large one is reported as a failure", () => {
  expect(provoke("II/12:absolute-tolerance").results).toMatchObject({ tmx: 0, a: [[4e-6, 1e-6], [2e-6, 3e-6]] }); // prettier-ignore
  expect(eigen(1e9).results.tmx).toBeLessThan(0);
});

test.each([1e-200, 1e-6, 1e9, 1e200])("II/12: amended finds roots of size %d", (factor) => {
  const { tmx, a } = eigen(factor, { amended: true }).results;
  expect(tmx).toBeGreaterThan(0);
  expect(tmx).toBeLessThan(50);
  expect(a[0][0] / factor).toBeCloseTo(5, 7);
  expect(a[1][1] / factor).toBeCloseTo(2, 7);
});

test("II/12: the limits of the method are as recorded", () => {
  expect(provoke("II/12:no-sweeps").results.tmx).toBe(0);
  expect(Math.abs(provoke("II/12:separated-pair").results.a[0][2])).toBeCloseTo(Math.sqrt(0.75));
  expect(provoke("II/12:skew-block").results).toMatchObject({ tmx: 0, a: [[0, 1, 2], [-1, 0, 3], [-2, -3, 0]] }); // prettier-ignore
  expect(provoke("II/12:defective-pair").results.tmx).toBe(50);
});

test("II/12: a smaller ep leaves less outside the blocks", () => {
  const args = { n: 3, tmx: 0, a: [[1, 0, 0.01], [0.1, 1, 0], [0, 1, 1]] }; // prettier-ignore
  const left = (options) => Math.abs(call("eigen", args, options).results.a[0][1]);
  expect(left({ ep: "1e-24" })).toBeLessThan(1e-12);
  expect(left({})).toBeGreaterThan(1e-12);
});

test.each([0, -1, 2, "small", true, [1e-8]])("II/12: ep = %j is refused", (ep) => {
  expect(eigen(1, { ep }).error).toContain("eigen: options.ep must be a number between 0 and 1");
});

test("II/12: overflow is named", () => {
  expect(eigen(1e200).error).toContain("overflow");
});

test("II/12: amended goes on until two complex pairs are found", () => {
  expect(provoke("II/12:slow-pairs").results.tmx).toBe(50);
  const { tmx, a } = provoke("II/12:slow-pairs", { amended: true }).results;
  expect(tmx).toBe(49);
  const found = [a[0][0], Math.abs(a[0][1]), a[2][2], Math.abs(a[2][3])];
  expect(found).toEqual([0.5, Math.sqrt(15) / 2, 0, Math.SQRT2].map((x) => expect.closeTo(x, 6)));
});

test("II/12: amended converges on small-integer matrices of order 10, where the listing may not", () => {
  let failures = 0;
  for (let seed = 1; seed <= 20; seed++) {
    const args = { n: 10, tmx: 1, a: new Source(seed, "integers", findMachine("ieee")).matrix(10) };
    if (call("eigen", args).results.tmx === 50) failures++;
    const { tmx, a, t } = call("eigen", args, { amended: true }).results;
    expect(tmx > 0 && tmx < 50, `seed ${seed}`).toBe(true);
    expect(norm(product(args.a, t, product(t, a)))).toBeLessThan(1e-11 * norm(args.a) * norm(t));
  }
  expect(failures).toBeGreaterThan(1);
});
