import { expect, test } from "vitest";
import { edition } from "../../procedures/editions/edition.js";
import { provoke } from "../support/defects.js";

const { matrix, ref, ritzit, vector } = edition("ieee");

const diagonalOp = (diagonal) => (n, v, w) => diagonal.forEach((x, i) => (w[i + 1] = x * v[i + 1]));

test("II/9: amended, the input of the empty block gives both eigenvalues", () => {
  const { em, d } = provoke("II/9:empty-block", { amended: true }).results;
  expect([em, d[0], d[1]]).toEqual([2, expect.closeTo(240, 7), expect.closeTo(11, 7)]);
});

test("II/9: an empty block halts where no division by zero comes first", () => {
  const op = diagonalOp([...Array(11).fill(7), 10, 11, 240]);
  // With f[em] = 0 the estimate of the steps still needed is skipped.
  const inf = (ks, g, h, f) => (f[2] = 0);
  expect(() => ritzit(14, 3, 500, 1e-8, op, inf, ref(2), matrix(14, 3), vector(3))).toThrow(
    "ritzit: a block has no steps",
  );
});

test("II/9: an overflow in orthog halts", () => {
  const op = diagonalOp([1e200, 1]);
  expect(() => ritzit(2, 2, 9, 1e-8, op, () => {}, ref(1), matrix(2, 2), vector(2))).toThrow(
    "ritzit: overflow in the squared length",
  );
});

test("II/9: nothing is accepted without a gap, or with a wrong mc", () => {
  expect(provoke("II/9:no-gap").results.em).toBe(0);
  expect(provoke("II/9:rounding-to-odd").results.em).toBe(0);
  expect(provoke("II/9:rounding-to-odd", { amended: true }).results.em).toBe(1);
});

test("II/9: inf can end the run, by lowering em to the vectors accepted", () => {
  const em = ref(2);
  const steps = [];
  const inf = (ks, g) => {
    steps.push(ks);
    em.value = g;
  };
  ritzit(4, 3, 500, 1e-8, diagonalOp([4, 3, 2, 1]), inf, em, matrix(4, 3), vector(3));
  expect([steps, em.value]).toEqual([[1], 0]);
});

const steered = (inf, em = ref(2)) => {
  ritzit(4, 3, 500, 1e-8, diagonalOp([4, 3, 2, 1]), inf, em, matrix(4, 3), vector(3));
  return em.value;
};

test("II/9: inf can assign to ks, g and h, which the book passes by name", () => {
  const seen = [];
  const watching = (name, value) => (ks, g, h, f, byName) => {
    expect([byName.ks.value, byName.g.value, byName.h.value]).toEqual([ks, g, h]);
    if (seen.push({ ks, g, h }) === 1) byName[name].value = value;
  };
  expect([steered(watching("ks", 500)), seen.splice(0).length]).toEqual([0, 1]);
  expect([steered(watching("g", 2)), seen.splice(0).length]).toEqual([2, 1]);
  steered(watching("h", 0));
  const [, usual] = seen.splice(0);
  steered(watching("h", 1));
  expect([usual.h, seen[1].h]).toEqual([0, 1]);
});

test.each([
  ["ks", -1],
  ["ks", 1.5],
  ["g", 3],
  ["g", NaN],
  ["h", -1],
  ["h", "1"],
])("II/9: inf may not set %s to %j", (name, value) => {
  expect(() => steered((ks, g, h, f, byName) => (byName[name].value = value))).toThrow(
    `ritzit: inf set ${name} to ${value}`,
  );
});
