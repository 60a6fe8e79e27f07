import { expect, test } from "vitest";
import { Source } from "../../harness/conformance/generators/random.js";
import { embedded } from "../../harness/conformance/oracles/complex.js";
import { findMachine } from "../../procedures/machines/index.js";
import {
  columnOf,
  diagonal,
  list,
  norm,
  table,
  unit,
  zeros,
} from "../../harness/conformance/oracles/dense.js";
import { similarityRatio, THRESHOLD } from "../../harness/conformance/oracles/residuals.js";
import data from "../../reference-data/II-18.json";
import { call } from "../support/calls.js";
import { expectJudgedSound, forEachChain, resultsOf } from "../support/symmetric.js";

const inputOf = (defect) => data.defects.find(({ id }) => id === `II/18:${defect}`).input.args;
const complex = ({ a, ...rest }) => ({ ...rest, ar: a, ai: zeros(a.length) });
const amended = { machine: "ieee", amended: true };

test("II/18: tred1, tristurm and trbak1 give every eigenvector of A", () => {
  forEachChain(({ source, n, run, eps }) => {
    const full = source.symmetric(n);
    const { a, d, e, e2 } = run("tred1", { n, tol: source.tol, a: full });
    const ub = 2 * n * source.scale;
    const args = { n, lb: -ub, ub, macheps: source.macheps, eps1: 0, c: d, b: e, beta: e2, m: n };
    const { m, root, vec } = expectJudgedSound("II/18:tristurm", args, {
      machine: source.machine.name,
      amended: true,
    });
    const { z } = run("trbak1", { n, m1: 1, m2: m, a, e, z: vec });
    expect(m).toBe(n);
    expect(similarityRatio(full, z, diagonal(root), eps)).toBeLessThan(THRESHOLD);
  });
});

test("II/18: tristurm counts the roots when m = −1", () => {
  const { exit, results } = call("tristurm", { ...inputOf("growth-not-reached"), m: -1 });
  expect([exit, results.m]).toEqual(["fail", 2]);
});

test("II/18: tristurm marks the vector that it could not accept", () => {
  expect(call("tristurm", inputOf("graded-cluster")).results.count).toEqual([1, 2, 3, 6]);
});

test("II/18: at fail, tristurm has stored no root beyond that of the rejected vector", () => {
  const { m, root } = call("tristurm", inputOf("roots-at-fail")).results;
  expect([m, root]).toEqual([2, [expect.closeTo((5 - Math.sqrt(5)) / 2, 12), null]]);
});

test("II/18: a reversed interval has −1 roots, or none if amended", () => {
  expect(resultsOf("tristurm", inputOf("reversed-interval")).m).toBe(-1);
  expect(resultsOf("tristurm", inputOf("reversed-interval"), amended).m).toBe(0);
});

test("II/18: tristurm stops if uncounted roots would overrun its arrays, and only then", () => {
  // A negative beta makes the count fall in the second block, which hides the root of the first.
  const t = { n: 3, c: [0.5, 0, 3], b: [0, 0, 1], beta: [0, 0, -1] };
  const args = { ...t, lb: 0.125, ub: 1, macheps: 2 ** -39, eps1: 0, m: 0 };
  expect(call("tristurm", args, { machine: "kdf9" }).error).toContain(
    "more roots than were counted",
  );
  expect(call("tristurm", { ...args, m: 1 }, { machine: "kdf9" })).toMatchObject({
    exit: null,
    results: { m: 0 },
  });
});

test.each([
  ["invit", "z", (args) => args],
  ["cxinvit", "zr", complex],
])("II/18: the defects that %s shares", (procedure, z, form) => {
  const vectors = resultsOf(procedure, form(inputOf("zero-vector")))[z];
  expect(list(3, (j) => norm(columnOf(vectors, j))).filter((size) => size === 0)).toHaveLength(1);
  expect(call(procedure, form(inputOf("endless-separation"))).error).toContain("would never end");

  const n = 24;
  const a = table(n, n, (i, j) => Number(j === i || j === i + 1));
  const jordan = {
    n,
    macheps: 2 ** -52,
    c: list(n, (k) => k === n - 1),
    a,
    wi: list(n, () => 0),
    wr: list(n, () => 1),
  };
  expect(call(procedure, form(jordan)).error).toContain("overflow");

  for (const args of [inputOf("zero-vector"), inputOf("endless-separation"), jordan]) {
    expectJudgedSound(`II/18:${procedure}`, form(args), amended);
  }
});

test.each([
  [
    [true, false],
    [1, -1],
  ],
  [
    [false, true],
    [1, -1],
  ],
  [
    [true, true],
    [-1, 1],
  ],
])("II/18: invit refuses half a pair, or one out of order: c = %j, wi = %j", (c, wi) => {
  const args = { n: 2, macheps: 2 ** -52, c, a: unit(2), wi, wr: [0, 0] };
  expect(call("invit", args).error).toMatch(/wi\[\d\] must satisfy/);
});

test("II/18: amended, tristurm has every root when it fails", () => {
  // No vector can grow as much as this macheps asks.
  const args = { ...inputOf("roots-at-fail"), macheps: 1e-40 };
  const { exit, results } = call("tristurm", args, amended);
  expect([exit, results.count]).toEqual(["fail", [6, 6]]);
  expect(results.root).toEqual([-1, 1].map((s) => expect.closeTo((5 + s * Math.sqrt(5)) / 2, 14)));
});

/** The roots of a Hessenberg matrix, and then all its vectors, as columns re + i im. */
function eigensystem(a, ai, settings) {
  const { macheps } = findMachine(settings.machine);
  const n = a.length;
  const { wr, wi } = ai
    ? resultsOf("comlr", { n, macheps, hr: a, hi: ai }, settings)
    : resultsOf("hqr", { n, macheps, h: a }, settings);
  const args = { n, macheps, c: list(n, () => true), wr, wi };
  if (ai) return { wr, wi, ...resultsOf("cxinvit", { ...args, ar: a, ai }, settings) };
  const { z } = resultsOf("invit", { ...args, a }, settings);
  const zr = table(n, n, (i, k) => z[i][wi[k] < 0 ? k - 1 : k]);
  const zi = table(n, n, (i, k) => (wi[k] > 0 ? z[i][k + 1] : wi[k] < 0 ? -z[i][k] : 0));
  return { wr, wi, zr, zi };
}

function expectEveryVector(a, ai, machine = "ieee") {
  const { wr, wi, zr, zi } = eigensystem(a, ai, { machine, amended: true });
  const whole = embedded(a, ai ?? zeros(a.length));
  wr.forEach((_, k) => {
    const z = embedded(...[zr, zi].map((part) => part.map((row) => [row[k]])));
    expect(norm(z), JSON.stringify({ a, ai, k })).toBeGreaterThan(0.99);
    const root = embedded([[wr[k]]], [[wi[k]]]);
    expect(similarityRatio(whole, z, root, findMachine(machine).epsilon)).toBeLessThan(THRESHOLD);
  });
}

test("II/18: the root of a small leading block keeps its vector, if amended", () => {
  const { ar, ai } = inputOf("small-block");
  expect(columnOf(eigensystem(ar, ai, { machine: "ieee" }).zr, 0)).toEqual([0, 0, 0]);
  expect(columnOf(eigensystem(ar, ai, amended).zr, 0)).toEqual([1, 0, 0]);
});

test("II/18: so does a tiny complex pair, even if it is given as two zeros", () => {
  const a = [[0, -1e-17, 0], [1e-17, 0, 0], [0, 0, 1]]; // prettier-ignore
  const { zr, zi } = eigensystem(a, undefined, amended);
  expect([columnOf(zr, 0), columnOf(zi, 0)].map((x) => norm(x))).toEqual([
    expect.closeTo(1),
    expect.closeTo(1),
  ]);
  expectEveryVector(a);
  const args = { n: 3, macheps: 2 ** -52, c: [true, true, true], a, wi: [0, 0, 0], wr: [0, 0, 1] };
  const { z } = resultsOf("invit", args, amended);
  expect(list(3, (k) => Math.max(...columnOf(z, k)))).toEqual(list(3, () => expect.closeTo(1)));
});

test("II/18: a number that is no root still gets a zero vector", () => {
  const args = { ...inputOf("small-block"), wr: [2e-5, 0.5, -1] };
  const { zr } = resultsOf("cxinvit", args, amended);
  expect(list(3, (k) => norm(columnOf(zr, k)) === 0)).toEqual([true, true, false]);
});

test.each([
  ["ieee", 16],
  ["ieee", 60],
  ["ieee", 320],
  ["kdf9", 8],
  ["kdf9", 35],
])("II/18: amended, no vector is lost on %s with a block below 2^-%d", (machine, step) => {
  for (let seed = 1; seed <= 24; seed++) {
    const source = new Source(seed, seed % 2 ? "sparse" : "uniform", findMachine(machine));
    // A leading block of order `cut` is split off, and is smaller than the rest.
    const cut = source.integer(1, 3);
    const small = 2 ** -source.integer(step, 3 * step);
    const graded = () =>
      source
        .hessenberg(4)
        .map((row, i) =>
          row.map((x, j) => (j >= cut ? x + Number(i === j) : i < cut ? x * small : 0)),
        );
    expectEveryVector(graded(), undefined, machine);
    expectEveryVector(graded(), graded(), machine);
  }
});
