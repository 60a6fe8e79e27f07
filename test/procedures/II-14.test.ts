import { expect, test } from "vitest";
import { cyclic } from "../../harness/conformance/generators/named.js";
import { asComplex } from "../../harness/conformance/oracles/complex.js";
import { powerSumRatio, rootRatio } from "../../harness/conformance/oracles/unsymmetric.js";
import { edition } from "../../procedures/editions/edition.js";
import { call } from "../support/calls.js";
import { listingOn } from "../support/eigensystem.js";

const macheps = 2 ** -52;

test("II/14: observe sees a cyclic permutation stand still until the exceptional shift", () => {
  const { hqr, matrix, vector, integerVector, toArray } = edition("ieee");
  const [seen, cnt] = [[], integerVector(8)];
  hqr(8, macheps, matrix(cyclic(8)), vector(8), vector(8), cnt, undefined, {
    observe: (state) => seen.push(state),
  });
  const total = toArray(cnt).reduce((sum, its) => sum + Math.max(0, its), 0);
  expect(seen.map(({ iteration }) => iteration)).toEqual(
    Array.from({ length: total }, (_, k) => k + 1),
  );
  expect(seen[9].subdiagonal.map(Math.abs)).toEqual([1, 1, 1, 1, 1, 1, 1]);
  expect(Math.abs(seen[10].subdiagonal[6])).not.toBe(1);
  expect(seen[0].n).toBe(8);
  expect(seen.at(-1).n).toBeLessThan(5);
  expect(seen.at(-1).subdiagonal).toHaveLength(7);
});

test("II/14: between zeros, the amended test falls back on the norm", () => {
  const args = {
    n: 3,
    macheps,
    h: [
      [0, 1, 0],
      [1e-20, 0, 1],
      [0, 1, 0],
    ],
  };
  expect(call("hqr", args).results.cnt).not.toEqual([0, 0, 0]);
  expect(call("hqr", args, { amended: true }).results.cnt).toEqual([0, 0, 0]);
});

test("II/14: roots are lost when products underflow", () => {
  expect(listingOn("II/14:underflow")).toMatchObject({
    wr: [0, 0],
    failed: ["each root", "all roots"],
  });
});

test("II/14: overflow in the shifts is not taken for a failure to converge", () => {
  const h = cyclic(3).map((row) => row.map((x) => (x + 1) * 1e200));
  expect(call("hqr", { n: 3, macheps, h }).error).toContain("overflow");
});

test("II/14: the judges notice a root that is off, and one that is there twice", () => {
  const a = asComplex([
    [1, 1, 0],
    [0, 2, 1],
    [0, 0, 3],
  ]);
  const im = [0, 0, 0];
  expect(rootRatio(a, { re: [1, 2, 3 + 1e-11], im }, macheps)).toBeGreaterThan(100);
  expect(rootRatio(a, { re: [2, 2, 2], im }, macheps)).toBe(0);
  expect(powerSumRatio(a, { re: [2, 2, 2], im }, macheps)).toBeGreaterThan(100);
});

test("II/14: the amended test leaves a block of order 2 its tiny roots", () => {
  const h = [[0, -1e-17, 0], [1e-17, 0, 0], [0, 0, 1]]; // prettier-ignore
  expect(call("hqr", { n: 3, macheps, h }, { amended: true }).results.wi).toEqual([
    1e-17, -1e-17, 0,
  ]);
});
