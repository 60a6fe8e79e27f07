import { describe, expect, test } from "vitest";
import { contributions } from "../../harness/book/contributions.js";
import { asDoubles, Source } from "../../harness/conformance/generators/random.js";
import {
  ask,
  callsFor,
  forVariables,
  program,
  solving,
} from "../../harness/conformance/generators/simplex-calls.js";
import { THRESHOLD } from "../../harness/conformance/oracles/residuals.js";
import { solveExactly } from "../../harness/conformance/oracles/simplex.js";
import { judgeCalls } from "../../harness/conformance/procedures/simplex-judge.js";
import { library } from "../../procedures/editions/ieee.js";
import { findMachine } from "../../procedures/machines/index.js";
import { call } from "../support/calls.js";

const { defects } = contributions.find(({ id }) => id === "I/11");

/** For each call of a case, the last one's exit and its u by the book's subscripts. */
function byCase(args, options) {
  const { u, failed } = call("I/11:lp", args, options).results;
  const entries = args.cases.map((which, c) => [
    which,
    { failed: failed[c], ...Object.fromEntries(u[c].map((x, k) => [k - args.m, x])) },
  ]);
  return Object.fromEntries(entries);
}

const near = (x) => expect.closeTo(x, 10);
const fails = (u0) => ({ failed: true, 0: u0 });
const ends = { failed: false };

describe("I/11: defects, as listed and amended", () => {
  test.each([
    ["false-infeasible", { 14: fails(-1) }, { 14: ends, 7: { 0: near(-2) } }],
    ["false-unbounded", { 14: fails(-2) }, { 14: ends, 7: { 0: near(-13.5) } }],
    ["small-costs", { 14: ends, 7: { 1: 0 } }, { 7: { 1: 1 } }],
    ["small-right-side", { 9: fails(-2) }, { 9: ends, 7: { 1: 1e-20 } }],
    ["redundant-equation", { 2: fails(0) }, { 2: ends, 14: ends, 7: { 1: 1 } }],
    [
      "redundancy-missed",
      { 14: ends, 7: { 0: expect.closeTo(-44.58, 1) } },
      { 7: { 0: near(-47) } },
    ],
    ["dependent-free-variables", { 2: fails(-2) }, { 2: ends, 14: ends, 7: { 0: 1 } }],
    ["row-as-objective", { 14: ends, 7: { 0: 0, 1: 1 } }, { 7: { 0: -2, 1: 2 } }],
    ["limit-in-phase-1", { 9: fails(0), 3: { 0: 1 } }, { 9: { ...ends, 0: 1 } }],
    ["limit-in-phase-2", { 14: fails(0), 3: { 0: 1 } }, { 14: fails(0), 3: { 0: 0 } }],
    ["cycling", { 14: fails(99) }, { 14: fails(-2) }],
    ["dual-step-refused", { 15: fails(1) }, { 15: fails(0) }],
  ])("%s", (name, listed, amended) => {
    const { args } = defects.find(({ id }) => id === `I/11:${name}`).input;
    expect(byCase(args)).toMatchObject(listed);
    expect(byCase(args, { amended: true })).toMatchObject(amended);
  });
});

describe("I/11: against exact arithmetic", () => {
  test("the exact solver finds known answers", () => {
    const a = [
      [1, 0, 3, 0, 1],
      [0, 1, 1, 3, 3],
    ];
    const [c, kinds] = [
      [0, 0, -3, -1, -2],
      [1, 1, 1, 1, 1],
    ];
    expect(solveExactly(a, [2, 1], c, kinds)).toMatchObject({
      status: "optimal",
      objective: -2.125,
    });
    expect(solveExactly(a, [-0.5, 1], c, kinds).status).toBe("infeasible");
    expect(solveExactly(a, [2, 1], c, [1, -1, 1, 1, 1]).status).toBe("unbounded");
  });

  test("vt keeps the multipliers before `is`, and so needs only three steps here", () => {
    const aa = [
      [3, 0, 1],
      [1, 3, 3],
    ];
    const task = { aa, b: [2, 1], c: [0, 0, -3, -1, -2], kinds: [1, 1, 1, 1, 1] };
    const args = callsFor(aa, 2 ** -52, [...solving(task), ask(7, 1)]);
    expect(byCase(args)).toMatchObject({ 14: { 0: 3 }, 7: { 0: near(-2.125) } });
  });

  const runs = Number(process.env.RUNS ?? 300);
  test.each([
    ["the listing", "ieee", { eps: 1e-12 }],
    ["the amended form", "ieee", { amended: true }],
    ["the amended form", "tr4", { amended: true }],
  ])("%s on %s, on small integer programs", (_, name, { eps, amended }) => {
    const machine = findMachine(name);
    const seen = { optimal: 0, infeasible: 0, unbounded: 0, degenerate: 0 };
    for (let seed = 0; seed < runs; seed++) {
      const source = new Source(seed, "integers", machine);
      const most = Number(process.env.ORDER ?? 7);
      const [m, n] = [source.integer(1, most), source.integer(1, most)];
      const task = program(source, m, n);
      if (amended && seed % 3 === 0) {
        // The last row and column repeat the first, as equations and free variables.
        for (const row of task.aa) row[n - 1] = row[0];
        task.aa[m - 1] = task.aa[0].map((x) => 3 * x);
        task.b[m - 1] = 3 * task.b[0] + source.pick([0, 0, 0, 1, -1]);
        task.kinds[0] = task.kinds[m - 1] = 0;
        task.kinds[m] = task.kinds[m + n - 1] = source.pick([1, -1]);
        if (seed % 2) task.c[m + n - 1] = task.c[m];
      }
      const args = callsFor(task.aa, eps ?? source.macheps, [...solving(task), ask(7, 1)]);
      const { results, error } = call("I/11:lp", args, { machine: name, amended });
      expect(error, `seed ${seed}`).toBeUndefined();
      const ratios = judgeCalls(asDoubles(args), asDoubles(results), machine.epsilon);
      for (const [what, ratio] of Object.entries(ratios))
        expect(ratio, `${what}, seed ${seed}`).toBeLessThan(THRESHOLD);

      if (results.failed[1]) {
        expect(amended).toBeUndefined();
        continue;
      }
      const [optimum, x] = [args.cases.indexOf(14), results.u.at(-1)];
      if (results.failed[optimum])
        seen[results.u[optimum][m] === -1 ? "infeasible" : "unbounded"]++;
      else
        seen[
          x.filter((y, k) => k !== m && Math.abs(y) > 1e-7).length < m ? "degenerate" : "optimal"
        ]++;
    }
    for (const count of Object.values(seen)) expect(count).toBeGreaterThan(runs / 20);
  });

  test("the judge refuses a basis that is feasible but not optimal", () => {
    const args = callsFor([[1]], 1e-12, [ask(1, 0), ask(5, 1, 1), ask(11), ask(14, 99)]);
    args.u[2] = [0, 0, 0];
    const { results } = call("I/11:lp", args);
    args.u[2] = [0, 0, -1];
    expect(judgeCalls(args, asDoubles(results), 2 ** -52).minimum).toBeGreaterThan(THRESHOLD);
  });
});

describe("I/11: in the library", () => {
  const { lp, lpStorage, matrix, vector, Exit } = library;

  function run(problist, { m = 1, n = 2, aa = [[1, 2]] } = {}) {
    const { ap, p } = lpStorage(aa.length, aa[0].length, matrix(aa));
    const put = (problem) => (which, values, fail) => {
      const u = vector(values, { first: 0 });
      problem(which, u, fail);
      return [...u];
    };
    lp(m, n, 1e-12, (problem) => problist(put(problem)), ap, p);
  }
  const zeros = [0, 0, 0, 0];

  test("takes the user's own ap", () => {
    const { p } = lpStorage(1, 2, matrix(1, 2));
    const ap = (wz, x, k, sk) => (wz < 0 ? (x[1] = k) : (sk.value = k * x[1]));
    const u = vector(4, { first: 0 });
    const calls = [
      [1, zeros],
      [5, [0, 1, 6, 0]],
      [11, [0, 0, -1, -3]],
      [14, [0, 9, 0, 0]],
      [7, [0, 1, 0, 0]],
    ];
    lp(
      1,
      2,
      1e-12,
      (problem) => calls.forEach(([which, values]) => problem(which, Object.assign(u, values))),
      ap,
      p,
    );
    expect([...u]).toEqual([0, -9, 0, 3]);
  });

  test("problem goes to the label given, or throws an Exit", () => {
    const leave = () => {
      throw new RangeError("mine");
    };
    run((problem) => {
      problem(1, zeros);
      problem(5, [0, 1, -1, 0]);
      expect(() => problem(9, [0, 5, 0, 0], leave)).toThrow("mine");
      expect(() => problem(9, [0, 5, 0, 0])).toThrow(Exit);
    });
  });

  test.each([
    [16, zeros, "the case must be one of 1 to 15"],
    [3, [0, 0], "u is too small"],
    [10, [0, 3, 0, 0], "lp: case 10: u[0] must satisfy"],
    [12, [0, 0.5, 0, 0], "u[0] must satisfy"],
    [11, [NaN, 0, 0, 0], "u[-1] must be a finite number"],
    [5, [0, 2, 1, 0], "there is no right-hand side 2"],
  ])("case %i refuses u = %j", (which, u, message) => {
    expect(() => run((problem) => [problem(1, zeros), problem(which, u)])).toThrow(message);
  });

  test("names a missing case 1, a wrong size and an overflow", () => {
    expect(() => run((problem) => problem(14, zeros))).toThrow("case 1 must come first");
    expect(() => run(() => {}, { m: 2 })).toThrow("must agree with aa");
    expect(() => run((problem) => problem(1, [...zeros, 0]), { n: 3 })).toThrow(
      "must agree with aa",
    );
    const huge = [ask(1, 0), forVariables(2, 1, [0, 1]), ask(5, 1, 1e300), ask(9, 9)];
    expect(call("I/11:lp", callsFor([[1e-300]], 1e-12, huge)).error).toBe("lp: case 9: overflow");
  });
});
