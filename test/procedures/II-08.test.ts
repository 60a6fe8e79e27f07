import { expect, test } from "vitest";
import { list } from "../../harness/conformance/oracles/dense.js";
import { edition } from "../../procedures/editions/edition.js";
import { provoke } from "../support/defects.js";

const { bandrd, macheps, matrix, ratqr, toArray, vector } = edition("ieee");

test("II/8: a tiny element wipes out two rows, unless amended", () => {
  const diagonal = (options) => provoke("II/8:angle-overflow", options).results.a.map(([x]) => x);
  expect(diagonal()).toEqual([1, 0, 0]);
  expect(diagonal({ amended: true })).toEqual([1, 2, 3]);
});

test("II/8: bandrd with v = a, then ratqr, gives the lowest eigenvalues of a long bar", () => {
  const n = 200;
  const a = matrix(
    list(n, (i) => [i === 0 || i === n - 1 ? 5 : 6, -4, 1]),
    { first: 0 },
  );
  bandrd(n, 2, false, a, a);
  const d = vector(toArray(a).map((row) => row[0]));
  const b2 = vector([0, ...toArray(a).map((row) => row[1] ** 2)]);
  ratqr(n, 5, true, 0, macheps, d, b2);
  for (let k = 1; k <= 5; k++) {
    expect(d[k]).toBeCloseTo(16 * Math.sin((k * Math.PI) / (2 * n + 2)) ** 4, 13);
  }
});
