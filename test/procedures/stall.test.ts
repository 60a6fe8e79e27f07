import { expect, test } from "vitest";
import { findMachine } from "../../procedures/machines/index.js";
import { call } from "../support/calls.js";

// In each call a measure of the correction underflows to zero, and yet a later pass ends the loop.
const eps = findMachine("kdf9").macheps;
const times = (s, rows) => rows.map((row) => row.map((x) => x * s));
const [s, t] = [2 ** -28, 2 ** -27];
const a = [[4, 7], [-3, -9], [5, 4]]; // prettier-ignore

// prettier-ignore
test.each([
  ["leastSquaresSolution", { a: [[2, -3], [5, -4], [1, 9]], b: times(t, [[7], [-3], [-1]]), m: 3, n: 2, p: 1, eta: eps }, t / 2891, [-518, -574]],
  ["ortholin1", { a, b: times(s, [[-3], [8], [8]]), n: 3, m: 2, k: 1, eps }, s / 25, [77, -50]],
  ["ortholin2", { a, b: [-3 * s, 8 * s, 8 * s], n: 3, m: 2, eps }, s / 25, [77, -50]],
  ["ortho1", { a: times(2 ** 26, [[-4, 1], [-9, 5]]), n: 2, eps }, 2 ** -26 / 11, [-5, 1, -9, 4]],
])("%s is not stopped by a correction whose square underflows", (name, args, unit, exact) => {
  const { exit, results } = call(name, args, { machine: "kdf9" });
  expect(exit).toBeNull();
  const found = (results.x ?? results.inv).flat().map((x) => x / unit);
  expect(found).toEqual(exact.map((x) => expect.closeTo(x, 6)));
});

// The second pivot is a little off, so x[2] needs corrections, which are as nothing beside x[1].
const [big, small, off] = [2 ** 50, 2 ** -60, 1 + 2 ** -20];

// prettier-ignore
test.each([
  ["accSolve", { a: [[1, 0], [0, 1]], p: [1, off], b: [[big], [small]] }],
  ["unsymAccSolve", { a: [[1, 0], [0, 1]], aa: [[1, 0], [0, off]], p: [1, 2], b: [[big], [small]] }],
  ["cxAccSolve", { a: [[1, 0, 0, 0], [0, 0, 1, 0]], aa: [[1, 0, 0, 0], [0, 0, off, 0]], p: [1, 2], b: [[big, 0], [2 ** -10, 0]] }],
])("%s is not stopped by a relative correction that underflows", (name, args) => {
  const { exit, results } = call(name, { n: 2, r: 1, eps: 0, ...args }, { machine: "kdf9" });
  expect(exit).toBeNull();
  expect(results.x).toEqual(args.b);
});
