import { expect, test } from "vitest";
import { call } from "../support/calls.js";
import { provoke } from "../support/defects.js";

const fit = (a, b, options) =>
  call(
    "I/8:leastSquaresSolution",
    { a, b, m: a.length, n: a[0].length, p: b[0].length, eta: 2 ** -52 },
    options,
  );

test("I/8: the listing picks one solution of a singular system", () => {
  const [[x], [y]] = provoke("I/8:rank-unnoticed").results.x;
  expect(x + 2 * y).toBeCloseTo(1, 14);
});

test.each(["ieee", "kdf9", "b5000"])("I/8: amended finds a hidden rank on %s", (machine) => {
  const a = [[1, 2, 3], [4, 5, 6], [7, 8, 9]]; // prettier-ignore
  const eta = machine === "ieee" ? 2 ** -52 : 2 ** -36;
  const args = { a, b: [[6], [15], [24]], m: 3, n: 3, p: 1, eta };
  expect(call("I/8:leastSquaresSolution", args, { machine, amended: true }).exit).toBe("singular");
});

test("I/8: amended does not take a short column for a dependent one", () => {
  const a = [[1, 0], [0, 2 ** -80]]; // prettier-ignore
  expect(fit(a, [[3], [2 ** -79]], { amended: true }).results.x).toEqual([[3], [2]]);
});

test("I/8: solutions before the exit are stored", () => {
  const { exit, results } = fit([[1], [2]], [[3, 2], [6, -1]]); // prettier-ignore
  expect(exit).toBe("singular");
  expect(results.x).toEqual([[3, null]]);
});

test("I/8: overflow is named", () => {
  expect(fit([[1e200]], [[1]]).error).toContain("overflow in a column");
  expect(fit([[3], [7]], [[1e200], [2e200]]).error).toContain("overflow in the norm");
});
