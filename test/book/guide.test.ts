import { describe, expect, test } from "vitest";
import { guide } from "../../harness/book/guide.js";
import { headings } from "../../harness/book/procedures.js";
import { hilbert } from "../../harness/conformance/generators/named.js";
import { embedded } from "../../harness/conformance/oracles/complex.js";
import {
  difference,
  dot,
  norm,
  table,
  transpose,
  zeros,
} from "../../harness/conformance/oracles/dense.js";
import { inverse, solution } from "../../harness/conformance/oracles/inverse.js";
import { product } from "../../harness/conformance/oracles/residuals.js";
import { spectrum } from "../../harness/conformance/oracles/schur.js";
import { optimum } from "../../harness/conformance/oracles/simplex.js";
import { singularValues } from "../../harness/conformance/oracles/singular-values.js";
import { eigenvalues, pencilEigenvalues } from "../../harness/conformance/oracles/symmetric.js";
import { powerSumRatio, vectorRatios } from "../../harness/conformance/oracles/unsymmetric.js";
import { BAND, FEW, runChain } from "./guide-calls.js";

const n = 8;
const scattered = (rows, columns, seed) =>
  table(
    rows,
    columns,
    (i, j) => (((i + seed) * (i + 3) * 7 + (j + 1) ** 2 * (5 + i + seed)) % 19) - 9,
  );
const symmetrised = (a, diagonal) =>
  table(n, n, (i, j) => a[i][j] + a[j][i] + (i === j ? diagonal(i) : 0));
const banded = (a) => table(n, n, (i, j) => (Math.abs(i - j) <= BAND ? a[i][j] : 0));
/** Similar to a, but in need of balancing. */
const unbalanced = (a) => table(n, n, (i, j) => a[i][j] * 2 ** (i - j));

const [general, other] = [scattered(n, n, 1), scattered(n, n, 2)];
const symmetric = symmetrised(general, () => 0);
const definite = symmetrised(other, (i) => 80 + 20 * i);
const band = banded(symmetric);
const sides = scattered(n, 2, 3);
const tall = scattered(n, 4, 4);
const ascending = (values) => values.toSorted((x, y) => x - y);

function expectNear(found, truth) {
  const [x, y] = [found, truth].map((one) => [one.flat()]);
  expect(x[0]).toHaveLength(y[0].length);
  expect(norm(difference(x, y))).toBeLessThan(1e-10 * norm(y));
}

/** There are so many vectors at least, and each belongs to its root of a + i ai. */
function expectVectors({ re, im, vectors }, count, a, ai = zeros(a.length), tolerance = 1e-13) {
  const ratios = vectorRatios({ re: a, im: ai }, { re, im }, vectors, tolerance);
  expect(ratios.length).toBeGreaterThanOrEqual(count);
  for (const ratio of ratios) expect(ratio).toBeLessThan(1);
}

const equations = (a) => [{ a, b: sides }, ({ x }) => expectNear(x, solution(a, sides))];

/** The eigenvalues are `truth`; and, if `of` is given, the vectors are that matrix's. */
const real = (problem, truth, of, tolerance) => [
  problem,
  (answer) => {
    expectNear(ascending(answer.re), truth);
    if (of) expectVectors(answer, truth.length, of, undefined, tolerance);
  },
];

const unsymmetric = (a, ai, vectors) => [
  { a, ai },
  (answer) => {
    expect(powerSumRatio({ re: a, im: ai ?? zeros(n) }, answer, 1e-14)).toBeLessThan(1);
    if (vectors) expectVectors(answer, vectors, a, ai);
  },
];

function leastSquares(a, basis) {
  // The shortest solution is a combination of the rows of A, which `basis` spans.
  const reduced = product(a, transpose(basis));
  const normal = (right) => product(transpose(reduced), right);
  const truth = product(transpose(basis), solution(normal(reduced), normal(sides)));
  return [{ a, b: sides }, ({ x }) => expectNear(x, truth)];
}

/** Its elements are whole, so the right-hand sides are exact. Without refinement, ten digits are lost. */
const whole = hilbert(n, n, 360360);
const roots = eigenvalues(symmetric);
const bandRoots = eigenvalues(band);
const quotient = solution(definite, symmetric);
const times = product(symmetric, definite);
const skew = table(n, n, (i, j) => other[i][j] - other[j][i]);
const deficient = tall.map(([x, y]) => [x, y, x + y, x - 2 * y]);
const lopsided = table(n, n, (i, j) => (i === j ? 40 * i : banded(general)[i][j]));
const lopsidedRoots = ascending(spectrum({ re: lopsided, im: zeros(n) }).re).slice(0, FEW);
const program = {
  a: scattered(4, 3, 5).map((row) => row.map((x) => Math.abs(x) + 1)),
  b: [20, 30, 25, 40],
  c: [-3, -2, -4],
};

/** For each row of the guide: a problem of its kind, and a judge that calls none of the procedures. */
const problems = {
  definite: equations(definite),
  "definite-refined": [{ a: whole, b: product(whole, sides) }, ({ x }) => expectNear(x, sides)],
  "definite-inverse": [{ a: definite }, (answer) => expectNear(answer.inverse, inverse(definite))],
  "definite-band": equations(banded(definite)),
  "definite-sparse": equations(banded(definite)),
  general: equations(general),
  complex: [
    { a: general, ai: other, b: sides, bi: scattered(n, 2, 6) },
    ({ x, xi }) =>
      expectNear(
        [...x, ...xi],
        solution(embedded(general, other), [...sides, ...scattered(n, 2, 6)]),
      ),
  ],
  band: equations(banded(general)),

  "least-squares": leastSquares(
    tall,
    table(4, 4, (i, j) => Number(i === j)),
  ),
  "least-norm": leastSquares(deficient, [
    [1, 0, 1, 1],
    [0, 1, 1, -2],
  ]),
  "singular-values": real({ a: tall }, ascending(singularValues(tall))),
  "linear-program": [
    { ...program, b: transpose([program.b]) },
    ({ x }) => {
      expectNear([dot(program.c, x)], [optimum(program).objective]);
      expectNear(x, optimum(program).x);
    },
  ],

  "symmetric-values": real({ a: symmetric }, roots),
  "symmetric-system": real({ a: symmetric }, roots, symmetric),
  "symmetric-few": real({ a: symmetric }, roots.slice(0, FEW)),
  "symmetric-interval": real(
    { a: symmetric, interval: [(roots[1] + roots[2]) / 2, (roots[4] + roots[5]) / 2] },
    roots.slice(2, 5),
    symmetric,
  ),
  "band-values": real({ a: band }, bandRoots),
  "band-nearest": real({ a: band, shift: bandRoots[4] + 0.1 }, [bandRoots[4]]),
  "band-count": [{ a: band, shift: bandRoots[4] + 0.1 }, ({ count }) => expect(count).toBe(3)],
  "band-vectors": real({ a: band }, bandRoots.slice(0, FEW), band),
  dominant: real({ a: definite }, eigenvalues(definite).slice(-FEW), definite, 1e-9),
  pencil: real({ a: symmetric, b: definite }, pencilEigenvalues(symmetric, definite), quotient),
  product: real(
    { a: symmetric, b: definite },
    ascending(spectrum({ re: times, im: zeros(n) }).re),
    times,
  ),
  "band-pencil": real(
    { a: banded(symmetrised(general, (i) => 50 * (n - i))), b: banded(definite) },
    pencilEigenvalues(banded(symmetrised(general, (i) => 50 * (n - i))), banded(definite)).slice(
      -FEW,
    ),
  ),
  hermitian: [
    { a: embedded(symmetric, skew) },
    (answer) => {
      expectNear(
        answer.re,
        eigenvalues(symmetric, skew).flatMap((x) => [x, x]),
      );
      expectVectors({ ...answer, vectors: answer.vectors.slice(0, 2 * n) }, n, symmetric, skew);
    },
  ],

  "real-values": unsymmetric(unbalanced(general)),
  "real-system": unsymmetric(unbalanced(general), undefined, n),
  "real-few": unsymmetric(unbalanced(general), undefined, FEW),
  "real-roots": real({ a: unbalanced(symmetric) }, roots, unbalanced(symmetric), 1e-8),
  "unsymmetric-band": real(
    { a: lopsided, guesses: lopsidedRoots.map((x) => Number(x.toFixed(3))) },
    lopsidedRoots,
    lopsided,
  ),
  "complex-values": unsymmetric(general, other),
  "complex-system": unsymmetric(general, other, n),
  "complex-few": unsymmetric(general, other, FEW),
};

const rows = guide.flatMap(({ rows }) => rows);

test("every row has a problem, and every call is a procedure of the book", () => {
  expect(rows.map(({ id }) => id)).toEqual(Object.keys(problems));
  const ids = headings.map(({ id }) => id);
  expect(rows.flatMap(({ chains }) => chains.flat()).filter((id) => !ids.includes(id))).toEqual([]);
});

describe.each(rows)("$id", ({ id, chains }) => {
  const [problem, judge] = problems[id];
  for (const chain of chains) {
    test(`${chain.join(", ")} gives the right answer, and needs each of its calls`, () => {
      judge(runChain(chain, problem));
      // Eigenvalues come out without balancing too.
      for (const call of chain.filter((one) => one !== "II/11:balance")) {
        const rest = chain.filter((one) => one !== call);
        expect(() => judge(runChain(rest, problem)), `without ${call}`).toThrow();
      }
    });
  }
});
