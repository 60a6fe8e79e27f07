import { expect, test } from "vitest";
import { blockMatrix, someBlock } from "../../harness/conformance/generators/hessenberg.js";
import { Source } from "../../harness/conformance/generators/random.js";
import { table } from "../../harness/conformance/oracles/dense.js";
import { THRESHOLD } from "../../harness/conformance/oracles/residuals.js";
import { findMachine } from "../../procedures/machines/index.js";
import { call } from "../support/calls.js";
import { chainRatio, listingOn } from "../support/eigensystem.js";

for (const route of ["elm", "dir", "ort", "com"]) {
  test.each(["ieee", "kdf9"])(
    `II/13: every ${route} chain gives vectors of A, on %s`,
    (machine) => {
      for (let seed = 0; seed < 24; seed++) {
        const source = new Source(seed, "uniform", findMachine(machine));
        const n = 1 + (seed % 8);
        const block = seed % 5 === 0 ? { n, k: 1, l: 0 } : someBlock(source, n);
        // In reverse order, so that balance has interchanges to make.
        const make = () =>
          blockMatrix(source, block)
            .map((row) => row.reverse())
            .reverse();
        const problem = route === "com" ? { a: make(), ai: make() } : { a: make() };
        for (const balanced of [false, true]) {
          for (const back of [false, true]) {
            // Only dirhes needs its repair here.
            const settings = { machine, balanced, back, amended: route === "dir" };
            expect(
              chainRatio(problem, route, settings),
              JSON.stringify([seed, settings]),
            ).toBeLessThan(THRESHOLD);
          }
        }
      }
    },
  );
}

test("II/13: as listed, dirhes spoils the vector of a root isolated below its block", () => {
  expect(listingOn("II/13:columns-beyond-block").failed).toEqual(["AV − VH"]);
  const a = [
    [1, 2, 1, 1],
    [1, 1, 1, 1],
    [1, 1, 1, 1],
    [0, 0, 0, 5],
  ];
  expect(chainRatio({ a }, "dir", { balanced: true, amended: false })).toBeGreaterThan(1e12);
  expect(chainRatio({ a }, "dir", { balanced: true })).toBeLessThan(THRESHOLD);
});

test("II/13: orthes drops a column below the root of tol", () => {
  expect(listingOn("II/13:small-columns").failed).toEqual(["AV − VH"]);
});

test("II/13: an overflow that would end as a zero is reported", () => {
  expect(call("cdiv", { xr: 1e308, xi: 0, yr: 1e308, yi: 1e308 }).error).toContain("overflow");
  const a = table(3, 3, (i, j) => (i === 1 && j === 0 ? 1e154 : 0));
  expect(call("orthes", { n: 3, k: 1, l: 3, tol: 0, a }).error).toContain("overflow");
});

test("II/13: an interchange outside the block is refused", () => {
  const args = { k: 1, l: 3, r: 1, a: table(3, 3, () => 1), int: [0, 4, 3], z: [[1], [2], [3]] };
  for (const name of ["elmbak", "dirbak"])
    expect(call(name, args).error).toContain("int[2] must satisfy");
});
