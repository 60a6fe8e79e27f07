import { expect, test } from "vitest";
import {
  columnOf,
  diagonal,
  norm,
  transpose,
  unit,
} from "../../harness/conformance/oracles/dense.js";
import { distanceRatio, product, THRESHOLD } from "../../harness/conformance/oracles/residuals.js";
import data from "../../reference-data/II-10.json";
import { forEachChain, resultsOf } from "../support/symmetric.js";

/** The chain that the book recommends, with imtql2 for the tridiagonal matrix. */
function solve(run, { macheps, tol }, reduc, rebak, a, b) {
  const n = a.length;
  const all = { n, m1: 1, m2: n };
  const standard = run(reduc, { n, a, b });
  const t = run("tred1", { n, tol, a: standard.a });
  const { d, z } = run("imtql2", { n, macheps, d: t.d, e: t.e, z: unit(n) });
  const vectors = run("trbak1", { ...all, a: t.a, e: t.e, z }).z;
  return { d, x: run(rebak, { ...all, b: standard.b, dl: standard.dl, z: vectors }).z };
}

test.each([
  ["Ax = λBx", "reduc1", "rebaka", (a, b) => [a, b]],
  ["ABx = λx", "reduc2", "rebaka", (a, b) => [product(a, b), unit(a.length)]],
  ["BAy = λy", "reduc2", "rebakb", (a, b) => [product(b, a), unit(a.length)]],
])("II/10: the whole chain solves %s", (_, reduc, rebak, sides) => {
  forEachChain(({ source, n, run, eps }) => {
    const [a, b] = [source.symmetric(n), source.positiveDefinite(n)];
    const { d, x } = solve(run, source, reduc, rebak, a, b);
    const [left, right] = sides(a, b);
    const size = (norm(left) + norm(right) * norm(d)) * norm(x);
    expect(
      distanceRatio(product(left, x), product(product(right, x), diagonal(d)), eps, size),
    ).toBeLessThan(THRESHOLD);
    // XᵀBX = I, or YYᵀ = B.
    const [found, expected] =
      rebak === "rebaka"
        ? [product(product(transpose(x), b), x), unit(n)]
        : [product(x, transpose(x)), b];
    expect(distanceRatio(found, expected, eps)).toBeLessThan(THRESHOLD);
  });
});

// Table 4 came from a procedure outside the book, so it is matched to ten figures and no more.
const { f, g } = data.examples[0].inputs;
test.each([
  [
    "reduc1",
    "rebaka",
    f,
    g,
    0,
    [0.134590573962, -0.0612947224718, -0.157902562211, 0.109465787725, -0.0414730117966],
  ],
  [
    "reduc1",
    "rebaka",
    g,
    f,
    4,
    [-0.204586718183, 0.0931720977419, 0.240022507111, -0.16639535448, 0.0630417653099],
  ],
  [
    "reduc2",
    "rebaka",
    f,
    g,
    0,
    [0.234911413526, -0.0410915167469, -0.0383075945797, -0.20590036749, -0.0734707965853],
  ],
  [
    "reduc2",
    "rebakb",
    g,
    f,
    0,
    [2.07065038597, -0.362205325515, -0.337666162397, -1.81492958995, -0.647615758762],
  ],
])("II/10: %s and %s give their column of Table 4", (reduc, rebak, a, b, k, printed) => {
  const run = (procedure, args) => resultsOf(procedure, args, { machine: "kdf9" });
  const x = columnOf(solve(run, { macheps: 2 ** -39, tol: 2 ** -90 }, reduc, rebak, a, b).x, k);
  const sign = Math.sign(x[0] * printed[0]);
  expect(norm(x.map((y, i) => sign * y - printed[i]))).toBeLessThan(1e-10 * norm(printed));
});
