import { expect, test } from "vitest";
import { examples } from "../../harness/book/contributions.js";
import { Source } from "../../harness/conformance/generators/random.js";
import { list, table, transpose } from "../../harness/conformance/oracles/dense.js";
import { findMachine } from "../../procedures/machines/index.js";
import { call } from "../support/calls.js";
import { resultsOf } from "../support/symmetric.js";
import { listingOn } from "../support/eigensystem.js";

test("II/11: right and left back-transformations undo the balancing exactly", () => {
  const a = examples.find(({ id }) => id === "II/11:table-1").inputs.a;
  const { a: balanced, ...rest } = call("balance", { n: 7, b: 2, a }).results;
  const undo = (z, left) =>
    transpose(call("balbak", { n: 7, m: 7, ...rest, z }, { left }).results.z);
  expect(balanced).not.toEqual(a);
  expect(undo(undo(balanced, false), true)).toEqual(a);
});

test("II/11: a triangular matrix leaves the empty range", () => {
  expect(listingOn("II/11:empty-range")).toMatchObject({ low: 1, hi: 0, d: [1], failed: [] });
});

test("II/11: the listing loses a tiny diagonal element", () => {
  expect(listingOn("II/11:lost-diagonal").failed).toEqual(["diagonal"]);
});

test("II/11: norms that overflow stop the run in doubles too", () => {
  const a = [
    [0, 1e308, 1e308],
    [1, 0, 1],
    [1, 1, 0],
  ];
  expect(call("balance", { n: 3, b: 2, a }).error).toContain("overflow in the norm");
});

test("II/11: balbak refuses an interchange that is no row", () => {
  for (const index of [0, 1.5, 3]) {
    const args = { n: 2, low: 1, hi: 0, m: 1, d: [1, index], z: [[1], [2]] };
    expect(call("balbak", args).error).toContain("d[2] must satisfy");
  }
});

test("II/11: a vanished column does not stop the run if r/b underflows too", () => {
  const a = [
    [0, 2 ** -1000, 1],
    [0, 0, Number.MIN_VALUE],
    [2 ** -1000, 0, 0],
  ];
  expect(call("balance", { n: 3, b: 2, a }).results?.d).toEqual([2 ** 500, 1, 1]);
});

test.each([
  [6, 1e120, true],
  [6, 1e-120, true],
  [12, 1e120, false],
  [3, 1e300, true],
])("II/11: amended, a chain of order %d with %d beside 1 stays similar", (n, x, isBalanced) => {
  const a = table(n, n, (i, j) => ({ 0: 1, 1: x, [-1]: 1 / x })[j - i] ?? 0);
  const { a: b, d } = call("balance", { n, b: 2, a }, { amended: true }).results;
  for (const factor of d) expect(Math.abs(Math.log2(factor))).toBeLessThan(1022);
  expect(b).toEqual(table(n, n, (i, j) => a[i][j] && a[i][j] * (d[j] / d[i])));
  expect(Math.max(...b.flat()) < 8).toBe(isBalanced);
});

test("II/11: amended, a factor does not make an element beside the block overflow", () => {
  const a = [[1, 1e250, 1e250], [0, 1, 1e120], [0, 1e-120, 1]]; // prettier-ignore
  expect(call("balance", { n: 3, b: 2, a }).error).toContain("overflow");
  const { a: b } = call("balance", { n: 3, b: 2, a }, { amended: true }).results;
  expect(b[1][2]).toBeLessThan(4);
  expect(b[1][2] * b[2][1]).toBeCloseTo(1, 14);
});

test("II/11: amended, seeded matrices with elements of 1e±120 end with an exact similarity", () => {
  for (let seed = 1; seed <= 60; seed++) {
    const source = new Source(seed, "sparse", findMachine("ieee"));
    const n = 2 + (seed % 7);
    const a = source
      .matrix(n)
      .map((row) => row.map((x) => Math.sign(x) * 2 ** source.integer(-400, 400)));
    const { a: b, low, hi, d } = resultsOf("balance", { n, b: 2, a }, { amended: true });
    const from = list(n, (i) => i);
    for (const i of [...list(n - hi, (i) => n - 1 - i), ...list(low - 1, (i) => i)])
      [from[i], from[d[i] - 1]] = [from[d[i] - 1], from[i]];
    const power = (i) => (i >= low - 1 && i < hi ? Math.log2(d[i]) : 0);
    b.forEach((row, i) =>
      row.forEach((x, j) => {
        // An element may underflow, but no other harm may come to it.
        const given = a[from[i]][from[j]];
        if (x !== 0)
          expect(Math.log2(x / Math.sign(given)), `seed ${seed}`).toBe(
            Math.log2(Math.abs(given)) + power(j) - power(i),
          );
      }),
    );
  }
});
