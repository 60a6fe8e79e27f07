import { expect, test } from "vitest";
import { examples } from "../../harness/book/contributions.js";
import { transpose } from "../../harness/conformance/oracles/dense.js";
import { call } from "../support/calls.js";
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
