import { describe, expect, test } from "vitest";
import { Source } from "../../harness/conformance/generators/random.js";
import { rankAndDeterminant } from "../../harness/conformance/oracles/exact.js";
import { THRESHOLD } from "../../harness/conformance/oracles/residuals.js";
import { optimum } from "../../harness/conformance/oracles/simplex.js";
import {
  hardProblems,
  judgeProblem,
  problemFamilies,
} from "../../harness/conformance/problems/index.js";
import { problemSchema } from "../../harness/conformance/problems/schema.js";
import { ieee } from "../../procedures/machines/index.js";
import { readLines } from "../support/calls.js";

const failed = (request, reply, eps = 2 ** -52) =>
  Object.entries(judgeProblem(request, reply, eps))
    .filter(([, ratio]) => !(ratio <= THRESHOLD))
    .map(([name]) => name);

/** "1 2; 3 4" */
const m = (text) => text.split(";").map((row) => row.trim().split(/ +/).map(Number));
const real = (re, v) => ({
  re,
  im: re.map(() => 0),
  vectors: { re: v, im: v.map((row) => row.map(() => 0)) },
});

// Each answer was worked out on paper, and is in no particular order or scale.
const solved = {
  eig: [{ a: m("1 2; 0 3") }, real([3, 1], m("-5 2; -5 0"))],
  "eig, a complex pair": [
    { a: m("1 -1; 1 1") },
    { re: [1, 1], im: [1, -1], vectors: { re: m("1 1; 0 0"), im: m("0 0; -1 1") } },
  ],
  "eig, a complex matrix": [
    { a: m("1 1; 0 0"), ai: m("0 0; 0 1") },
    { re: [1, 0], im: [0, 1], vectors: { re: m("1 1; 0 -1"), im: m("0 0; 0 1") } },
  ],
  "symmetric-eig": [{ a: m("2 1; 1 2") }, { values: [3, 1], vectors: m("1 7; 1 -7") }],
  "symmetric-eig, with B": [
    { a: m("2 2; 2 8"), b: m("1 0; 0 4") },
    { values: [3, 1], vectors: m("2 2; 1 -1") },
  ],
  "hermitian-eig": [
    { a: m("2 0; 0 2"), ai: m("0 1; -1 0") },
    { values: [3, 1], vectors: { re: m("1 0; 0 -2"), im: m("0 2; -1 0") } },
  ],
  "eig, values only": [
    { a: m("1 -1; 1 1"), vectors: false },
    { re: [1, 1], im: [1, -1] },
  ],
  "symmetric-eig, values only": [
    { a: m("2 2; 2 8"), b: m("1 0; 0 4"), vectors: false },
    { values: [3, 1] },
  ],
  "hermitian-eig, values only": [
    { a: m("2 0; 0 2"), ai: m("0 1; -1 0"), vectors: false },
    { values: [3, 1] },
  ],
  "svd, values only": [{ a: m("3 4 0; 0 0 2"), vectors: false }, { s: [2, 5] }],
  svd: [{ a: m("3 0; 4 0; 0 2") }, { s: [5, 2], u: m("0.6 0; 0.8 0; 0 -1"), v: m("1 0; 0 -1") }],
  solve: [{ a: m("2 1; 1 3"), b: m("4; 7") }, { x: m("1; 2") }],
  "solve, complex": [
    { a: m("1"), ai: m("1"), b: m("-1"), bi: m("3") },
    { x: m("1"), xi: m("2") },
  ],
  lstsq: [{ a: m("1 1; 1 1; 0 0"), b: m("1; 3; 5") }, { x: m("1; 1") }],
  inverse: [{ a: m("2 1; 5 3") }, { x: m("3 -1; -5 2") }],
  cholesky: [{ a: m("4 2; 2 10") }, { l: m("2 0; 1 3") }],
  det: [{ a: m("0 2 1; 3 1 0; 1 1 1") }, { mantissa: -0.5, exponent: 3 }],
  lp: [
    { c: [-3, -5], a: m("1 0; 0 2; 3 2"), b: [4, 12, 18] },
    { x: [2, 6], objective: -36, status: "optimal" },
  ],
  "lp, with an equation and a free variable": [
    { c: [1, 0], a: m("0 1"), b: [5], aeq: m("1 1"), beq: [2], free: [true, false] },
    { x: [-3, 5], objective: -3, status: "optimal" },
  ],
};

const changeFirst = (x, change) =>
  Array.isArray(x) ? x.with(0, changeFirst(x[0], change)) : change(x);

describe.each(Object.entries(solved))("%s", (name, [fields, reply]) => {
  const request = { problem: name.split(",")[0], ...fields };
  const [key] = Object.keys(reply);
  const spoiled = (change) => ({ ...reply, [key]: changeFirst(reply[key], change) });

  test("passes the right answer", () => expect(failed(request, reply)).toEqual([]));

  test("fails an error in the tenth digit, except in single precision", () => {
    const wrong = spoiled((x) => x * (1 + 1e-9));
    expect(failed(request, wrong)).not.toEqual([]);
    expect(failed(request, wrong, 2 ** -23)).toEqual([]);
  });

  test("fails NaN, text, a missing field and a refusal", () => {
    for (const wrong of [
      spoiled(() => NaN),
      spoiled(String),
      { ...reply, [key]: [] },
      {},
      { error: "no" },
    ])
      expect(failed(request, wrong)).not.toEqual([]);
  });
});

test.each([
  [
    "the vector of the wrong root",
    { problem: "eig", a: m("1 2; 0 3") },
    real([3, 1], m("1 1; 0 1")),
    "Av − λv",
  ],
  [
    "a root twice",
    { problem: "eig", a: m("1 2; 0 3") },
    real([3, 3], m("1 1; 1 1")),
    "Σλᵏ − trace Aᵏ",
  ],
  [
    "roots missing with the trace kept",
    { problem: "eig", a: m("1 0 0; 0 2 0; 0 0 3") },
    real([2, 2, 2], m("0 0 0; 1 1 1; 0 0 0")),
    "Σλᵏ − trace Aᵏ",
  ],
  [
    "a zero vector",
    { problem: "eig", a: m("1 2; 0 3") },
    real([3, 1], m("1 0; 1 0")),
    "no vector is zero",
  ],
  [
    "one vector twice",
    { problem: "eig", a: m("2 0; 0 2") },
    real([2, 2], m("1 -3; 1 -3")),
    "no vector comes twice",
  ],
  [
    "a skew basis",
    { problem: "symmetric-eig", a: m("2 0; 0 2") },
    { values: [2, 2], vectors: m("1 1; 0 1") },
    "VᵀV − I",
  ],
  [
    "complex vectors that are not orthogonal",
    { problem: "hermitian-eig", a: m("2 0; 0 2"), ai: m("0 0; 0 0") },
    { values: [2, 2], vectors: { re: m("1 0; 0 1"), im: m("0 1; 0 0") } },
    "VᴴV − I",
  ],
  [
    "a value twice, without vectors",
    { problem: "eig", a: m("1 0 0; 0 2 0; 0 0 3"), vectors: false },
    { re: [2, 2, 2], im: [0, 0, 0] },
    "Σλᵏ − trace Aᵏ",
  ],
  [
    "vectors that are wanted and missing",
    { problem: "symmetric-eig", a: m("1") },
    { values: [1] },
    "vectors is a matrix of the right shape",
  ],
  [
    "a negative singular value",
    { problem: "svd", a: m("-2") },
    { s: [-2], u: m("1"), v: m("1") },
    "no singular value is negative",
  ],
  [
    "a zero column of U",
    { problem: "svd", a: m("1 0; 0 0") },
    { s: [1, 0], u: m("1 0; 0 0"), v: m("1 0; 0 1") },
    "UᵀU − I",
  ],
  [
    "a solution not of least norm",
    { problem: "lstsq", a: m("1 1"), b: m("2") },
    { x: m("2; 0") },
    "X − A⁺B",
  ],
  [
    "a full square root",
    { problem: "cholesky", a: m("5 4; 4 5") },
    { l: m("2 1; 1 2") },
    "L is lower triangular",
  ],
  [
    "the wrong sign",
    { problem: "det", a: m("0 1; 1 0") },
    { mantissa: 1, exponent: 0 },
    "determinant",
  ],
  [
    "a vertex short of the optimum",
    { problem: "lp", ...solved.lp[0] },
    { status: "optimal", x: [4, 3], objective: -27 },
    "c·x − the minimum",
  ],
  [
    "a point outside",
    { problem: "lp", ...solved.lp[0] },
    { status: "optimal", x: [12, 0], objective: -36 },
    "Ax ≤ b",
  ],
  [
    "the wrong status",
    { problem: "lp", c: [-1], a: m("-1"), b: [0] },
    { status: "infeasible" },
    "the status is unbounded",
  ],
])("catches %s", (_, request, reply, ratio) => expect(failed(request, reply)).toEqual([ratio]));

test.each([
  [
    "imaginary roots for real ones",
    { problem: "eig", a: m("0 29051; 26909 0"), vectors: false },
    { re: [0, 0], im: [1, -1].map((x) => x * Math.sqrt(29051 * 26909)) },
  ],
  ["a determinant of NaN", { problem: "det", a: m("0 1; 0 2") }, { mantissa: NaN, exponent: 0 }],
  ["a U of zero", { problem: "svd", a: m("0") }, { s: [0], u: m("0"), v: m("1") }],
  [
    "an answer for a negative B",
    { problem: "symmetric-eig", a: m("0"), b: m("-1") },
    { values: [0], vectors: m("1") },
  ],
])("catches %s, as a library has given", (_, request, reply) =>
  expect(failed(request, reply)).not.toEqual([]),
);

test("a defective root may have one vector twice", () => {
  expect(failed({ problem: "eig", a: m("2 1; 0 2") }, real([2, 2], m("1 1; 0 0")))).toEqual([]);
});

test("without vectors, a sensitive root may be as far off as rounding can put it, and no farther", () => {
  const request = { problem: "eig", a: m("2 1; 0 2"), vectors: false };
  const parted = (x) => ({ re: [2 - x, 2 + x], im: [0, 0] });
  expect(failed(request, parted(1e-8))).toEqual([]);
  expect(failed(request, parted(1e-5))).toContain("eigenvalues");
  expect(failed({ ...request, a: m("2 0; 0 2") }, parted(1e-8))).toEqual(["eigenvalues"]);
});

test.each([
  { problem: "solve", a: m("1 2; 2 4"), b: m("1; 0") },
  { problem: "inverse", a: m("0") },
  { problem: "cholesky", a: m("1 2; 2 1") },
  { problem: "symmetric-eig", a: m("1"), b: m("-1") },
])("$problem may be refused where there is no answer", (request) => {
  expect(failed(request, { error: "no" })).toEqual([]);
});

test.each([2 ** 900, 2 ** -900])("a scale of %d hides no error and makes none", (scale) => {
  const request = {
    problem: "eig",
    a: [
      [scale, 2 * scale],
      [0, 3 * scale],
    ],
  };
  expect(failed(request, real([3 * scale, scale], m("1 1; 1 0")))).toEqual([]);
  expect(failed(request, real([3 * scale, scale], m("1 1; 0 1")))).toEqual(["Av − λv"]);
});

test("rank and optimum are exact", () => {
  expect(rankAndDeterminant(m("1 2 3; 4 5 6; 7 8 9"))).toMatchObject({ rank: 2, mantissa: 0 });
  expect(
    rankAndDeterminant([
      [1, 1],
      [1, 1 + 2 ** -52],
    ]),
  ).toEqual({ rank: 2, mantissa: 0.5, exponent: -51 });
  expect(optimum(hardProblems.cycling)).toMatchObject({ objective: -1.25, x: [1, 0, 1, 0] });
});

test("every family is well posed from order 1, and single precision holds it exactly", () => {
  for (const { problem, name, generate } of problemFamilies) {
    for (const n of [1, 2, 7, 20]) {
      const request = generate(new Source(n, "uniform", ieee), n);
      expect(problemSchema.safeParse(request).success, `${problem}/${name}`).toBe(true);
      const numbers = Object.values(request)
        .flat(2)
        .filter((x) => typeof x === "number");
      expect(
        numbers.filter((x) => x !== Math.fround(x)),
        `${problem}/${name}`,
      ).toEqual([]);
    }
  }
});

test("the known hard matrices are all cases", () => {
  for (const { trouble, ...request } of readLines("hard-matrices.jsonl"))
    expect(Object.values(hardProblems), trouble).toContainEqual(request);
});
