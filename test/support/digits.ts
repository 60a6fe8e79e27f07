/** Holds a driver's answer to digits that are known, where a small residual would not be enough. */
import { expect } from "vitest";
import { embedded } from "../../harness/conformance/oracles/complex.js";
import { difference, norm } from "../../harness/conformance/oracles/dense.js";
import { transpose, unit } from "../../harness/conformance/oracles/dense.js";
import { product } from "../../harness/conformance/oracles/residuals.js";

const EPS = 2 ** -52;

/** Each right root has one of the reply's to itself, within a part of its own size. */
export function expectRoots({ re, im }, right, tolerance) {
  expect(re).toHaveLength(right.re.length);
  const free = re.map((x, j) => [x, im[j]]);
  right.re.forEach((x, j) => {
    const y = right.im?.[j] ?? 0;
    const gap = ([p, q]) => Math.hypot(p - x, q - y);
    const nearest = free.sort((p, q) => gap(q) - gap(p)).pop();
    expect(gap(nearest), `${nearest} for ${x}, ${y}`).toBeLessThanOrEqual(
      tolerance * Math.hypot(x, y),
    );
  });
}

/** Real roots and orthonormal eigenvectors, all within 100 n ε. */
export function expectHermitian({ a, ai }, { re, im, vectors }, roots, eps = EPS) {
  const [n, size] = [a.length, Math.max(...roots.map(Math.abs))];
  expect(im).toEqual(roots.map(() => 0));
  expect(norm(re.map((x, j) => x - roots[j]))).toBeLessThanOrEqual(100 * n * eps * size);
  const v = embedded(vectors.re, vectors.im);
  expect(norm(difference(product(transpose(v), v), unit(2 * n)))).toBeLessThan(100 * n * eps);
  const stretched = v.map((row) => row.map((x, j) => x * re[j % n]));
  expect(norm(product(embedded(a, ai), v, stretched))).toBeLessThanOrEqual(100 * n * eps * size);
}

/** Each element of LLᵀ − A is small beside its own row and column. */
export function expectFactor(a, l, eps = EPS) {
  const errors = product(l, transpose(l), a).flatMap((row, i) =>
    row.map((x, j) => Math.abs(x) / Math.sqrt(a[i][i] * a[j][j])),
  );
  expect(Math.max(...errors)).toBeLessThan(100 * a.length * eps);
  expect(l.every((row, i) => row[i] > 0 && norm(row.slice(i + 1)) === 0)).toBe(true);
}

/** ‖AX − B‖. */
export const distance = (a, x, b) => norm(product(a, x, b));
