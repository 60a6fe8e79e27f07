import { expect, test } from "vitest";
import { edition } from "../../procedures/editions/edition.js";

const { jacobi, matrix, ref, toArray, vector } = edition("cdc1604");

test("II/1: without eivec, v may be a itself", () => {
  const a = matrix([
    [2, 1],
    [7, 2],
  ]);
  const d = vector(2);
  jacobi(2, false, a, d, a, ref());
  expect(toArray(d)).toEqual([1, 3]);
  expect(toArray(a)).toEqual([
    [2, 0],
    [7, 2],
  ]);
});

test("II/1: the vectors of a perturbed diagonal matrix keep their tiny components", () => {
  const v = matrix(2, 2);
  jacobi(
    2,
    true,
    matrix([
      [1, 2 ** -60],
      [0, 2],
    ]),
    vector(2),
    v,
    ref(),
  );
  expect([v[1][2], v[2][1]]).toEqual([2 ** -60, -(2 ** -60)]);
});
