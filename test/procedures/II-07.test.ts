import { expect, test } from "vitest";
import { toUpperBand } from "../../harness/conformance/oracles/bands.js";
import { fromUpper, list, table } from "../../harness/conformance/oracles/dense.js";
import { eigenvalues } from "../../harness/conformance/oracles/symmetric.js";
import { edition } from "../../procedures/editions/edition.js";
import { provoke } from "../support/defects.js";

const { bqr, matrix, ref, tol } = edition("ieee");

function allEigenvalues(full, options) {
  const n = full.length;
  const [a, t, r] = [matrix(toUpperBand(full, n - 1), { first: 0 }), ref(0), ref(0)];
  return list(n, (k) => {
    bqr(n - k, n - 1, tol, a, t, r, undefined, options);
    return t.value;
  }).sort((x, y) => x - y);
}

const near = (values) => values.map((x) => expect.closeTo(x, 13));

test.each([3, 4, 5, 6, 7, 8])("II/7: the exchange matrix of order %i needs amending", (n) => {
  const a = table(n, n, (i, j) => Number(i + j === n - 1));
  expect(() => allEigenvalues(a)).toThrow("bqr: fail");
  expect(allEigenvalues(a, { amended: true })).toEqual(near(eigenvalues(a)));
});

test("II/7: amended, call after call solves every symmetric 3 × 3 matrix over -1, 0, 1", () => {
  for (let code = 0; code < 3 ** 6; code++) {
    const digit = (k) => (Math.floor(code / 3 ** k) % 3) - 1;
    const a = fromUpper(table(3, 3, (i, j) => digit((j * (j + 1)) / 2 + i)));
    expect(allEigenvalues(a, { amended: true })).toEqual(near(eigenvalues(a)));
  }
});

test("II/7: a tiny matrix gives its last diagonal element, unless amended", () => {
  expect(provoke("II/7:tiny-matrix").results.t).toBe(3 * 2 ** -46);
  const { t } = provoke("II/7:tiny-matrix", { amended: true }).results;
  expect(Math.abs(t * 2 ** 46 - 2.5)).toBeCloseTo(Math.sqrt(1.25), 10);
});

test("II/7: the unset elements of u do no harm", () => {
  const { t } = provoke("II/7:unset-elements").results;
  expect(Math.abs(t - 2.5)).toBeCloseTo(Math.sqrt(1.25), 10);
});
