import { describe, expect, test } from "vitest";
import { contributions } from "../../harness/book/contributions.js";
import { toBand } from "../../harness/conformance/oracles/bands.js";
import { Source } from "../../harness/conformance/generators/random.js";
import { list, table } from "../../harness/conformance/oracles/dense.js";
import {
  integerVector,
  macheps,
  matrix,
  symray,
  toArray,
  unsray,
  vector,
} from "../../procedures/index.js";
import { findMachine } from "../../procedures/machines/index.js";
import { call } from "../support/calls.js";

function onDefect(name, options = {}, procedure = undefined) {
  const { input } = contributions
    .flatMap(({ defects }) => defects)
    .find(({ id }) => id === `I/6:${name}`);
  return call(procedure ?? input.procedure, input.args, { machine: input.machine, ...options })
    .results;
}
const determinant = ({ d1, d2 }) => d1 * 2 ** d2;
const amended = { amended: true };

describe("I/6:", () => {
  test("the two factorisations give the same digits on the first example", () => {
    const beam = table(7, 7, (i, j) => (i === j && i % 6 === 0 ? 5 : [6, -4, 1][Math.abs(i - j)]));
    const band = { n: 7, m1: 2, m2: 2, macheps: 2 ** -38, a: toBand(beam, 2, 2) };
    const run = (k, lambda) => {
      const options = { machine: "kdf9" };
      const { d1, d2, a, m, int } = call(`bandet${k}`, { ...band, e: 1, lambda }, options).results;
      const b = table(7, 1, (i) => Number(i === 3));
      const solved = call(`bansol${k}`, { n: 7, m1: 2, m2: 2, e: 0, r: 1, a, m, int, b }, options);
      return lambda === 0 ? solved.results.b : [d1, d2];
    };
    for (const lambda of [0, 3.75, 4, 4.25]) expect(run(1, lambda)).toEqual(run(2, lambda));
  });

  test("symray and unsray, and so all six procedures, take order 100,000", () => {
    // One large diagonal element gives the eigenvalue √20, with a vector that decays from there.
    const n = 100_000;
    const a = matrix(
      list(n, (i) => [Number(i > 0), i === n / 2 ? 4 : 0, Number(i < n - 1)]),
      { first: 0 },
    );
    const [l, c] = [integerVector(1), integerVector(1)];
    const [first, second] = [vector([4.47]), vector([4.47])];
    const [z, zr, zl] = list(3, () => matrix(n, 1));
    symray(n, 1, 1, macheps, a, 20, first, l, c, z);
    expect(c[1]).toBe(1);
    unsray(n, 1, 1, 1, macheps, a, 20, second, l, c, zr, zl);
    for (const lambda of [first, second]) expect(lambda[1]).toBeCloseTo(Math.sqrt(20), 14);
    for (const v of [z, zr, zl]) expect(toArray(v)[n / 2 + 1][0]).toBeCloseTo(Math.sqrt(5) - 2, 14);
  });

  test("bandet2 loses the first pivot when m1 = 0", () => {
    expect(determinant(onDefect("first-pivot"))).toBe(3);
    expect(determinant(onDefect("first-pivot", amended))).toBe(6);
    expect(determinant(onDefect("first-pivot", {}, "bandet1"))).toBe(6);
  });

  test.each(["bandet1", "bandet2"])("the determinant of %s underflows", (procedure) => {
    expect(onDefect("determinant-underflow", {}, procedure).d1).toBe(0);
    expect(determinant(onDefect("determinant-underflow", amended, procedure)) * 1e38).toBeCloseTo(
      1,
      10,
    );
  });

  test("unsray returns the right vector of a Jordan block as its left one", () => {
    const { l, c, zr, zl } = onDefect("jordan-block");
    expect([l, c]).toEqual([[11], [11]]);
    for (const z of [zr, zl]) expect(z).toEqual([[expect.closeTo(0, 9)], [expect.closeTo(1, 9)]]);
  });

  test("the amended unsray reports orthogonal vectors as not converged", () => {
    const a = [[0, -1, -1], [1, -1, 0]]; // prettier-ignore
    const args = { n: 2, m1: 1, m2: 1, r: 1, macheps: 2 ** -38, a, la: 10, lambda: [0] };
    expect(call("unsray", args, { machine: "kdf9" }).error).toContain("division by zero");
    const { results } = call("unsray", args, { machine: "kdf9", ...amended });
    expect(results).toMatchObject({ l: [11], c: [11], zr: [[1], [-1]], zl: [[1], [1]] });
  });

  test("unsray loses an exact defective root, which the amended form keeps", () => {
    expect(onDefect("defective-root")).toMatchObject({ l: [1], c: [1] });
    expect(onDefect("defective-root").lambda[0]).toBeGreaterThan(1e15);
    expect(onDefect("defective-root", amended)).toMatchObject({ lambda: [0], l: [1], c: [1] });
  });

  test.each(["ieee", "kdf9"])("the amended unsray keeps every exact root, on %s", (machine) => {
    // The roots of a triangular matrix are its diagonal elements, here often defective.
    const lost = { listed: 0, amended: 0 };
    for (let seed = 0; seed < 400; seed++) {
      const source = new Source(seed, "integers", findMachine(machine));
      const [m1, m2] = source.pick([[0, 1], [0, 2], [1, 0], [2, 0]]); // prettier-ignore
      const full = table(3, 3, (i, j) => source.pick(i === j ? [0, 0, 1] : [-1, 0, 1, 2]));
      const root = full[seed % 3][seed % 3];
      const a = toBand(full, m1, m2);
      const args = { n: 3, m1, m2, r: 1, macheps: source.macheps, a, la: 10, lambda: [root] };
      const misses = (options) => {
        const { results } = call("unsray", args, { machine, ...options });
        return Number(!(Math.abs(results?.lambda[0] - root) <= 16 * source.macheps));
      };
      lost.listed += misses({});
      lost.amended += misses(amended);
    }
    expect(lost.listed).toBeGreaterThan(20);
    expect(lost.amended).toBe(0);
  });

  test("the amended unsray keeps the Rayleigh quotient of an ill-conditioned root", () => {
    // The roots of Frank's matrix come in reciprocal pairs, and the largest is well conditioned.
    const n = 14;
    const frank = table(n, n, (i, j) => (j < i - 1 ? 0 : n - Math.max(i, j)));
    const a = toBand(frank, 1, n - 1);
    const args = { n, m1: 1, m2: n - 1, r: 2, macheps, a, la: 60, lambda: [39, 0.025] };
    const { lambda, l, c } = call("unsray", args, amended).results;
    expect(Math.max(...l, ...c)).toBeLessThanOrEqual(60);
    expect(lambda[0] * lambda[1]).toBeCloseTo(1, 7);
  });

  test("the amended unsray does not pass off the left vector of another root", () => {
    const listed = onDefect("other-root");
    expect(listed).toMatchObject({ lambda: [1], zl: [[1], [expect.closeTo(-1, 9)]] });
    expect(listed.c[0]).toBeLessThanOrEqual(50);
    expect(onDefect("other-root", amended)).toMatchObject({ lambda: [1], l: [1], c: [51] });
  });

  test("the amended symray gives the Rayleigh quotient after a huge estimate", () => {
    const a = [[0, 1, 1], [1, 0, 0]]; // prettier-ignore
    const args = { n: 2, m: 1, r: 1, macheps, a, la: 2, lambda: [2 ** -30] };
    const error = (options) => {
      const { lambda, z } = call("symray", args, options).results;
      const [x, y] = z.flat();
      return Math.abs(lambda[0] / ((x * x + 2 * x * y) / (x * x + y * y)) - 1);
    };
    expect(error({})).toBe(1);
    expect(error(amended)).toBeLessThan(1e-15);
  });

  test("an overflow on ieee stops the run", () => {
    const a = [[0, 1e308, 1e308], [-1e308, 1e308, 0]]; // prettier-ignore
    const band = { n: 2, m1: 1, m2: 1, macheps, a };
    const iteration = { r: 1, la: 1, lambda: [0] };
    for (const name of ["bandet1", "bandet2"])
      expect(call(name, { ...band, e: 0, lambda: 0 }).error).toBe(`${name}: overflow in a pivot`);
    expect(call("unsray", { ...band, ...iteration }).error).toContain("overflow in the norm");
    expect(call("symray", { n: 2, m: 1, macheps, a, ...iteration }).error).toContain(
      "overflow in the norm",
    );
  });
});
