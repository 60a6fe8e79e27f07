import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { findExamples } from "../../harness/book/contributions.js";
import { list, table, zeros } from "../../harness/conformance/oracles/dense.js";
import { ratiosIn } from "../../harness/conformance/judging/checks.js";
import { THRESHOLD } from "../../harness/conformance/oracles/residuals.js";
import { Source } from "../../harness/conformance/generators/random.js";
import {
  hessenbergOf,
  judgeRoots,
  judgeStep,
} from "../../harness/conformance/procedures/qr-judges.js";
import { library } from "../../procedures/editions/ieee.js";
import { ieee } from "../../procedures/machines/ieee.js";
import { call } from "../support/calls.js";

const {
  elmhes,
  hqr,
  integerVector,
  matrix,
  qrMethod1,
  qrMethod2,
  ref,
  repeatStep,
  toArray,
  vector,
} = library;

/** The companion matrix of (x − 8)(x − 4)(x − 3)(x − 1). */
const companion = [
  [16, -83, 164, -96],
  [1, 0, 0, 0],
  [0, 1, 0, 0],
  [0, 0, 1, 0],
];
const cyclic = (n) => table(n, n, (i, j) => Number(i === (j + 1) % n));
const worst = (ratios) => Math.max(...Object.values(ratiosIn(ratios)));

function observed(run) {
  const states = [];
  run({ observe: (state) => states.push(state) });
  return states;
}

const textbook = (shifts, delta) =>
  observed((options) =>
    repeatStep(
      4,
      matrix(companion),
      shifts,
      delta,
      999,
      vector(4),
      vector(4),
      ref(),
      undefined,
      options,
    ),
  );

/** |h[4,3]| after each iteration, until the order falls. */
const corner = (states) =>
  states.filter(({ n }) => n === 4).map(({ subdiagonal }) => Math.abs(subdiagonal[2]));

describe("QR: convergence", () => {
  test("without a shift it is linear, at the ratios of the eigenvalues", () => {
    const [before, after] = textbook(0, 1e-40).slice(58, 60);
    const rates = after.subdiagonal.map((x, i) => Math.abs(x / before.subdiagonal[i]));
    expect(rates).toEqual([4 / 8, 3 / 4, 1 / 3].map((rate) => expect.closeTo(rate, 5)));
  });

  test("with the shift h[n,n] it is quadratic", () => {
    const sizes = corner(textbook(1, 1e-14)).slice(-4);
    expect(sizes[0]).toBeLessThan(0.1);
    expect(sizes[3]).toBeLessThan(1e-14);
    const factors = list(3, (k) => sizes[k + 1] / sizes[k] ** 2);
    expect(Math.max(...factors) / Math.min(...factors)).toBeLessThan(2);
  });

  test("every driver shows the subdiagonal as hqr does", () => {
    const rest = () => [1e-14, 99, vector(4), vector(4), ref(), undefined];
    for (const states of [
      observed((o) =>
        hqr(4, 2 ** -52, matrix(companion), vector(4), vector(4), integerVector(4), undefined, o),
      ),
      observed((o) => qrMethod1(matrix(companion), matrix(4, 4), 4, ...rest(), o)),
      observed((o) => qrMethod2(matrix(companion), 4, ...rest(), { ...o, amended: true })),
      ...[0, 1, 2].map((shifts) => textbook(shifts, 1e-14)),
    ]) {
      expect(states.map(({ iteration }) => iteration)).toEqual(list(states.length, (k) => k + 1));
      expect(states[0]).toEqual({
        iteration: 1,
        n: 4,
        subdiagonal: list(3, () => expect.any(Number)),
      });
      expect(states.at(-1).subdiagonal).toHaveLength(3);
      expect(Math.min(...states.at(-1).subdiagonal.map(Math.abs))).toBeLessThan(1e-13);
    }
  });
});

describe("QR: the steps agree up to signs", () => {
  /** Equal diagonals, and moduli elsewhere. */
  function expectAlike(n, x, y) {
    for (let i = 0; i < n; i++) {
      expect(x[i][i]).toBeCloseTo(y[i][i], 9);
      for (let j = Math.max(0, i - 1); j < n; j++)
        expect(Math.abs(x[i][j])).toBeCloseTo(Math.abs(y[i][j]), 9);
    }
  }

  test.each([3, 4, 5, 6, 7, 8])("at order %i", (n) => {
    for (let seed = 0; seed < 5; seed++) {
      const source = new Source(seed, "uniform", ieee);
      const [h, x, y] = [source.hessenberg(n), source.element(), source.element()];
      const explicit = (sigma, rho) => call("doubleShiftStep", { n, h, sigma, rho }).results.h;
      const implicit = (sigma, rho) =>
        call("qrIteration2", { a: h, n, sigma, rho, delta: 0 }).results.a;
      const single = (h, zeta) => call("singleShiftStep", { n, h, zeta }).results.h;
      const complex = (parts, zetar, zetai) =>
        call("qrIteration1", { ...parts, n, zetar, zetai, delta: 0 }).results;

      expectAlike(n, explicit(x + y, x * y), implicit(x + y, x * y));
      expectAlike(n, explicit(x + y, x * y), single(single(h, x), y));
      expectAlike(n, explicit(2 * x, x * x + y * y), implicit(2 * x, x * x + y * y));
      const conjugate = complex(complex({ ar: h, ai: zeros(n) }, x, y), x, -y);
      expectAlike(n, conjugate.ar, implicit(2 * x, x * x + y * y));
      expectAlike(n, conjugate.ai, zeros(n));
    }
  });

  test("the judges refuse another shift, no step, and a root given twice", () => {
    const h = hessenbergOf(4, companion);
    const step = hessenbergOf(
      4,
      call("singleShiftStep", { n: 4, h: companion, zeta: 2 }).results.h,
    );
    expect(worst(judgeStep(h, step, [[-2, 0]], 2 ** -52))).toBeLessThan(THRESHOLD);
    expect(worst(judgeStep(h, step, [[-2.001, 0]], 2 ** -52))).toBeGreaterThan(THRESHOLD);
    expect(worst(judgeStep(h, h, [[-2, 0]], 2 ** -52))).toBeGreaterThan(THRESHOLD);
    const roots = (wr) =>
      worst(judgeRoots(h, { delta: 0, limit: 9 }, { wr, wi: [0, 0, 0, 0], count: 1 }, 2 ** -52));
    expect(roots([1, 3, 4, 8])).toBeLessThan(THRESHOLD);
    expect(roots([4, 4, 4, 4])).toBeGreaterThan(THRESHOLD);
  });
});

describe("Francis: his matrix A", () => {
  const [{ inputs, series }] = findExamples("Francis:table-8");
  const ascending = (values) => values.toSorted((x, y) => x - y);
  const accurate = ascending(series[0].printed.map((x) => Number(x.printed ?? x)));

  test.each([
    [2, 1, 13],
    [2, 0.5, 13],
    [2, 0.25, 13],
    [1, 0.5, 18],
  ])("method %i with delta = %d takes %i iterations", (method, delta, iterations) => {
    const [a, wr, wi, count] = [matrix(inputs.a), vector(10), vector(10), ref()];
    elmhes(10, 1, 10, a, integerVector(10));
    if (method === 2) qrMethod2(a, 10, delta, 99, wr, wi, count);
    else qrMethod1(a, matrix(10, 10), 10, delta, 99, wr, wi, count);
    expect(count.value).toBe(iterations);
    const errors = [...ascending(toArray(wr)).map((x, k) => x - accurate[k]), ...toArray(wi)];
    expect(Math.max(...errors.map(Math.abs))).toBeLessThan(0.15);
  });
});

describe("Francis: defects of the first method", () => {
  test.each([
    [[[1]], "outside the array"],
    [
      [
        [1, 2],
        [3, 4],
      ],
      "outside the array",
    ],
    [table(3, 3, (i, j) => Number(i === j)), "division by zero"],
  ])("qrIteration1 stops on %j, unless amended", (ar, message) => {
    const n = ar.length;
    const args = { ar, ai: zeros(n), n, zetar: 1, zetai: 0, delta: 0 };
    expect(call("qrIteration1", args).error).toContain(message);
    const { results } = call("qrIteration1", args, { amended: true });
    const after = hessenbergOf(n, results.ar, results.ai);
    expect(worst(judgeStep(hessenbergOf(n, ar), after, [[-1, 0]], 2 ** -52))).toBeLessThan(
      THRESHOLD,
    );
  });

  test("qrMethod1 stalls on a cyclic permutation, unless amended", () => {
    const args = { ar: cyclic(5), ai: zeros(5), n: 5, delta: 2 ** -52, limit: 300 };
    expect(call("qrMethod1", args).exit).toBe("fail");
    const { results } = call("qrMethod1", args, { amended: true });
    expect(worst(judgeRoots(hessenbergOf(5, args.ar), args, results, 2 ** -52))).toBeLessThan(
      THRESHOLD,
    );
  });
});

test("QR: the manual's example prints what the manual says", () => {
  const root = new URL("../../", import.meta.url);
  const page = readFileSync(new URL("docs/qr.md", root), "utf8");
  const [, code, printed] = /```js\n(.*?)```.*?```text\n(.*?)```/s.exec(page);
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", code], {
    cwd: root,
    encoding: "utf8",
  });
  expect(output).toBe(printed);
});
