import { expect, test } from "vitest";
import { contributions } from "../../harness/book/contributions.js";
import { list, table } from "../../harness/conformance/oracles/dense.js";
import { THRESHOLD } from "../../harness/conformance/oracles/residuals.js";
import { families, Source } from "../../harness/conformance/generators/random.js";
import { library } from "../../procedures/editions/ieee.js";
import { call, readLines, trials } from "../support/calls.js";

const { macheps: eps, matrix, minfit, svd, tol, toArray, vector } = library;
const amended = { amended: true };
const judges = Object.fromEntries(trials.map(({ procedure, judge }) => [procedure, judge]));
const worst = (name, args, results, precision = eps) =>
  Math.max(...Object.values(judges[`I/10:${name}`](args, results, precision)));

function worstOfBoth(a) {
  const [m, n] = [a.length, a[0].length];
  const [q, u, v] = [vector(n), matrix(m, n), matrix(n, n)];
  svd(m, n, true, true, eps, tol, matrix(a), q, u, v, amended);
  const first = worst(
    "svd",
    { a, withu: true, withv: true, eps, tol },
    { q: toArray(q), u: toArray(u), v: toArray(v) },
  );
  const given = a.map((row, i) => [...row, i + 1]);
  const ab = matrix(given);
  minfit(m, n, 1, eps, tol, ab, q, amended);
  return Math.max(
    first,
    worst("minfit", { m, n, p: 1, eps, tol, ab: given }, { q: toArray(q), ab: toArray(ab) }),
  );
}

test("I/10: amended is right for every 3 × 3 matrix over {-1, 0, 1}", () => {
  const all = list(3 ** 9, (code) =>
    table(3, 3, (i, j) => (Math.floor(code / 3 ** (3 * i + j)) % 3) - 1),
  );
  expect(all.filter((a) => !(worstOfBoth(a) < THRESHOLD))).toEqual([]);
}, 300_000);

test("I/10: amended is right where descendants of svd return NaN", () => {
  const hard = readLines("hard-matrices.jsonl").filter(({ problem }) => problem === "svd");
  expect(hard).not.toEqual([]);
  for (const { a } of hard) expect(worstOfBoth(a)).toBeLessThan(THRESHOLD);
});

for (const { id, input, outcome } of contributions.find(({ id }) => id === "I/10").defects) {
  test(`${id} is in minfit too, and repaired there`, () => {
    const {
      machine,
      args: { m, n, eps, tol, a },
    } = input;
    const args = { m, n, p: 0, eps, tol, ab: a };
    expect(call("minfit", args, { machine }).error).toContain(outcome.error);
    const { results } = call("minfit", args, { machine, amended: true });
    expect(worst("minfit", args, results, Math.max(eps, 2 ** -52))).toBeLessThan(THRESHOLD);
  });
}

test("I/10: amended rotations stay orthogonal when squares underflow", () => {
  const a = [[1e-140, 1e-155, 0], [0, 1e-155, 1e-140], [0, 0, 0]]; // prettier-ignore
  expect(worstOfBoth(a)).toBeLessThan(THRESHOLD);
});

test("I/10: amended minfit is right for wide matrices", () => {
  for (let seed = 0; seed < 120; seed++) {
    const [m, n] = [1 + (seed % 5), 6 + (seed % 4)];
    const ab = new Source(seed, families[seed % 6], library.machine).matrix(n, n + 2);
    const args = { m, n, p: 2, eps, tol, ab };
    expect(worst("minfit", args, call("minfit", args, amended).results)).toBeLessThan(THRESHOLD);
  }
});

test("I/10: a may be the array of u or of v", () => {
  const rows = [[1, 2], [3, 5], [-7, 4]]; // prettier-ignore
  const run = (a, u, v) => {
    svd(3, 2, true, true, eps, tol, a, vector(2), u ?? a, v ?? a);
    return [toArray(u ?? a), toArray(v ?? a).slice(0, 2)];
  };
  const apart = run(matrix(rows), matrix(3, 2), matrix(2, 2));
  expect(run(matrix(rows), undefined, matrix(2, 2))).toEqual(apart);
  expect(run(matrix(rows), matrix(3, 2), undefined)).toEqual(apart);
});

test("I/10: u and v may be one array only if one of them is not wanted", () => {
  const rows = [[0, 2], [3, 0]]; // prettier-ignore
  const [a, q] = [matrix(rows), vector(2)];
  expect(() => svd(2, 2, true, true, eps, tol, a, q, a, a)).toThrow("svd: u and v must be");
  expect(toArray(a)).toEqual(rows);
  svd(2, 2, false, true, eps, tol, a, q, a, a);
  expect(toArray(q)).toEqual([3, 2]);
});

test("I/10: overflow is named", () => {
  const args = { m: 1, n: 1, eps, tol };
  expect(call("minfit", { ...args, p: 0, ab: [[1e200]] }).error).toContain("overflow");
  expect(call("svd", { ...args, withu: true, withv: true, a: [[1e200]] }).error).toContain(
    "overflow",
  );
});
