import { expect, test } from "vitest";
import { scaled, zeros } from "../../harness/conformance/oracles/dense.js";
import { call } from "../support/calls.js";
import { provoke } from "../support/defects.js";

const a = [[4, 1], [2, 3]]; // prettier-ignore
const comeig = (factor, options) =>
  call("comeig", { n: 2, a: scaled(a, factor), z: scaled(a, -factor) }, options);

test("II/17: a small matrix passes at once", () => {
  expect(provoke("II/17:absolute-tolerance").results.a).toEqual([[4e-13, 1e-13], [2e-13, 3e-13]]); // prettier-ignore
});

test.each([1e-200, 1e-13, 1e200])("II/17: amended finds roots of size %d", (factor) => {
  const { a, z } = comeig(factor, { amended: true }).results;
  [5, 2].forEach((root, i) => {
    expect(a[i][i] / factor).toBeCloseTo(root, 12);
    expect(z[i][i] / factor).toBeCloseTo(-root, 12);
  });
});

test("II/17: a Jordan block stalls far above the tolerance, in silence", () => {
  const { exit, results } = provoke("II/17:silent-failure");
  expect(exit).toBeNull();
  expect(Math.abs(results.a[0][1])).toBeCloseTo(4e-8, 9);
});

test("II/17: observe sees at most 35 sweeps", () => {
  const seen = [];
  const jordan = [[0, 1, 0], [0, 0, 1], [0, 0, 0]]; // prettier-ignore
  call("comeig", { n: 3, a: jordan, z: zeros(3) }, { observe: (sweep) => seen.push(sweep) });
  expect(seen[0]).toEqual({ it: 1, tau: 2 });
  expect(seen.at(-1).it).toBe(35);
});

test("II/17: overflow and a bad eps are named", () => {
  expect(comeig(1e200).error).toContain("overflow");
  expect(comeig(1, { eps: 0 }).error).toContain("comeig: options.eps must be");
});
