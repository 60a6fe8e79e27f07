import { expect, test } from "vitest";
import { cyclic, hilbert, secondDifference } from "../../harness/conformance/generators/named.js";
import { stalling } from "../../harness/conformance/generators/hessenberg.js";
import { asComplex } from "../../harness/conformance/oracles/complex.js";
import { diagonal, list, scaled, table, zeros } from "../../harness/conformance/oracles/dense.js";
import { distanceToSingular, inverse } from "../../harness/conformance/oracles/inverse.js";
import { product } from "../../harness/conformance/oracles/residuals.js";
import { spectrum } from "../../harness/conformance/oracles/schur.js";
import { eigenvalues, pencilEigenvalues } from "../../harness/conformance/oracles/symmetric.js";

const near = (values, digits = 13) => values.map((x) => expect.closeTo(x, digits));

test("a product keeps what one length would lose, and a NaN that meets a zero", () => {
  const x = 1 + 2 ** -52;
  expect(product([[x]], [[x]], [[1 + 2 ** -51]])).toEqual([[2 ** -104]]);
  expect(product([[0, 1]], [[NaN], [1]])).toEqual([[NaN]]);
  expect(product([[2 ** 1000]], [[3]])).toEqual([[3 * 2 ** 1000]]);
});

test("symmetric, Hermitian and generalized eigenvalues are those known in closed form", () => {
  const n = 30;
  const roots = list(n, (k) => 4 * Math.sin(((k + 1) * Math.PI) / (2 * n + 2)) ** 2);
  expect(eigenvalues(secondDifference(n))).toEqual(near(roots));
  expect(eigenvalues(table(5, 5, () => 1))).toEqual(near([0, 0, 0, 0, 5]));
  const skew = table(3, 3, (i, j) => Math.sign(j - i));
  expect(eigenvalues(zeros(3), skew)).toEqual(near([-Math.sqrt(3), 0, Math.sqrt(3)]));
  expect(pencilEigenvalues([[2, 2], [2, 8]], diagonal([1, 4]))).toEqual(near([1, 3])); // prettier-ignore
});

test.each([1, 2 ** 900, 2 ** -900])("the roots of a cycle times %d are on the circle", (scale) => {
  const { re, im } = spectrum(asComplex(scaled(cyclic(12), scale)));
  const hours = re.map((x, k) => (Math.atan2(im[k], x) * 6) / Math.PI + 12.5);
  expect(hours.map((x) => x % 12).sort((x, y) => x - y)).toEqual(near(list(12, (k) => k + 0.5)));
  expect(re.map((x, k) => Math.hypot(x, im[k]) / scale)).toEqual(near(list(12, () => 1)));
});

test("the roots are found where the double shift stalls", () => {
  const { re, im } = spectrum(asComplex(stalling));
  expect(re.map(Math.abs)).toEqual(near(list(4, () => Math.sqrt(1 - 2 ** -42))));
  expect(im.map(Math.abs)).toEqual(near(list(4, () => 2 ** -21)));
});

test("the inverse of Hilbert's matrix, and its least singular value", () => {
  expect(inverse(hilbert(3)).flat()).toEqual(near([9, -36, 30, -36, 192, -180, 30, -180, 180], 10));
  expect(distanceToSingular(hilbert(3))).toBeCloseTo(0.00268734, 6);
});
