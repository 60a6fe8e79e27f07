import { describe, expect, test } from "vitest";
import { list } from "../../harness/conformance/oracles/dense.js";
import { edition } from "../../procedures/editions/index.js";
import { call } from "../support/calls.js";

const precision = { eps: 2 ** -52, tol: 2 ** -970 };

describe("Part I takes a dummy for an array that is not used:", () => {
  // Large enough for the build's transposed loops.
  const n = 40;
  const rows = list(n, (i) => list(n, (j) => Math.min(i, j) + Number(i === j) + 1));

  test.each(["ieee", "kdf9"])("svd's v, on %s", (name) => {
    const { macheps, matrix, svd, toArray, tol, vector } = edition(name);
    const run = (v) => {
      const [q, u] = [vector(n), matrix(n, n)];
      svd(n, n, true, false, macheps, tol, matrix(rows), q, u, v);
      return [toArray(q), toArray(u)];
    };
    const expected = run(matrix(n, n));
    for (const v of [matrix(1, 1), vector(1), undefined]) expect(run(v)).toEqual(expected);
    const wanted = () =>
      svd(n, n, false, true, macheps, tol, matrix(rows), vector(n), matrix(n, n), matrix(1, 1));
    expect(wanted).toThrow("v is too small");
  });

  test.each([[undefined], [[[0]]], [[0]], [0]])("svd's v = %j, in the protocol", (v) => {
    const args = { m: 2, n: 2, withu: false, withv: false, ...precision, a: [[3, 0], [0, 4]], v }; // prettier-ignore
    expect(call("svd", args).results.q).toEqual([3, 4]);
  });

  test.each(["bansol1", "bansol2"])("the multipliers of %s, for a back substitution", (name) => {
    const args = { n: 2, m1: 1, m2: 0, r: 1, a: [[2, 1], [4, 0]], b: [[4], [8]] }; // prettier-ignore
    expect(call(name, { ...args, e: 1 }).results.b).toEqual([[1], [2]]);
    expect(call(name, { ...args, e: 1, m: [[0]], int: [] }).results.b).toEqual([[1], [2]]);
    expect(call(name, { ...args, e: 0 }).error).toBe(`${name}: m is missing`);
  });

  test("cg's q and e, and p's x", () => {
    const { cg, matrix, p, ref, toArray, vector } = edition("ieee");
    const x = vector(1);
    cg(1, 0, vector([-6]), (_, v, av) => (av[1] = 2 * v[1]), x, ref(5), undefined, undefined);
    expect(x[1]).toBe(3);
    const rl = matrix(2, 5);
    p(1, 0, vector(0), 2, 1, rl);
    expect(toArray(rl)).toEqual([[1, 0, 1, 0, 0], [0, 1, 0, 1, 0]]); // prettier-ignore
  });
});

describe("Part I takes an empty problem where the listing does:", () => {
  const band = { m1: 0, m2: 1, e: 0, lambda: 0, macheps: 0 };
  test.each([
    ["choldet1", {}],
    ["I/2:choldet1", {}],
    ["choldet2", {}],
    ["symdet", {}],
    ["chobanddet", { m: 1 }],
    ["bandet1", band],
    ["unsymdet", { eps: 0 }],
  ])("%s finds the determinant 1", (name, rest) => {
    expect(call(name, { n: 0, a: [], ...rest }).results).toMatchObject({ d1: 1, d2: 0 });
  });

  test("minfit finds that no equations leave every direction free", () => {
    const { results } = call("minfit", { m: 0, n: 2, p: 0, ...precision });
    expect(results).toEqual({ q: [0, 0], ab: [[1, 0], [0, 1]] }); // prettier-ignore
  });

  test.each([
    ["symray", { m: 1 }],
    ["unsray", { m1: 1, m2: 1 }],
  ])("%s makes one iteration when la = 0", (name, band) => {
    const args = { n: 2, ...band, r: 1, macheps: 2 ** -52, a: [[0, 2, 1], [1, 2, 0]], lambda: [2.9] }; // prettier-ignore
    const { results } = call(name, { ...args, la: 0 });
    expect(results).toEqual(call(name, { ...args, la: 1 }).results);
    expect(results.lambda[0]).toBeCloseTo(3, 3);
  });
});

describe.each([{}, { amended: true }])(
  "lp with %j takes u in the book's least formats:",
  (options) => {
    const { exitOf, lp, lpStorage, matrix, toArray, vector } = edition("ieee");
    const aa = [[1, 1], [-4, -3], [2, 1]]; // prettier-ignore
    const [m, n] = [3, 2];

    /** Each call as its case, its u from u[0] on, and whether the book's format for it starts there. */
    const calls = [
      [1, [0]],
      [6, [2, 1], true],
      [5, [1, 9, -16, 9], true],
      [9, [20], true],
      [12, [2], true],
      [10, [-1], true],
      [10, [-2], true],
      [4, [-3, -3], true],
      [14, [20]],
      [15, [2], true],
      [7, [1]],
    ];

    function run(make) {
      const { ap, p } = lpStorage(m, n, matrix(aa), 2);
      const seen = [];
      const problist = (problem) => {
        for (const [which, values, short] of calls) {
          const [u, origin] = short ? make(values) : whole(values);
          const exit = exitOf(() => problem(which, u));
          seen.push([which, exit, short ? values.map((_, k) => u[origin + k]) : toArray(u)]);
        }
      };
      lp(m, n, 1e-12, problist, ap, p, options);
      return seen;
    }
    const whole = (values) => [
      vector(
        list(2 * m + 1, (k) => values[k - m] ?? 0),
        { first: 0 },
      ),
      m,
    ];

    test.each([
      ["from 0", (values) => [vector(values, { first: 0 }), 0]],
      ["from m", (values) => [vector(values, { first: m }), m]],
      ["cut short", (values) => [vector([0, 0, 0, ...values], { first: 0 }), m]],
    ])("%s", (_, make) => {
      const expected = run(whole);
      expect(new Set(expected.map(([, exit]) => exit))).toEqual(new Set([null, "fail"]));
      expect(run(make)).toEqual(expected);
    });

    test("and names what is missing from a shorter one", () => {
      expect(() => run((values) => [vector(values.slice(1), { first: 0 }), 0])).toThrow(
        "lp: case 6: u is too small: real[-3:1] needs [0:4], but u has [0:0]",
      );
    });
  },
);
