import { describe, expect, test } from "vitest";
import { list, table, unit, zeros } from "../../harness/conformance/oracles/dense.js";
import { product } from "../../harness/conformance/oracles/residuals.js";
import { hilbert } from "../../harness/conformance/generators/named.js";
import { Source } from "../../harness/conformance/generators/random.js";
import {
  cholesky,
  det,
  eig,
  inverse,
  lp,
  lstsq,
  solve,
  svd,
  symmetricEig,
} from "../../procedures/drivers/index.js";
import { ieee } from "../../procedures/machines/index.js";
import { readLines } from "../support/calls.js";
import { expectNear, expectRight, refusal } from "../support/problems.js";

const diagonal = (...d) => table(d.length, d.length, (i, j) => (i === j ? d[i] : 0));
const exactHilbert = (n) => hilbert(n).map((row) => row.map((x) => `1/${Math.round(1 / x)}`));
const sums = (a) => a.map((row) => row.reduce((x, y) => x + y));
/** Partial pivoting doubles its last column at every step. */
const growing = (n) => table(n, n, (i, j) => (i === j || j === n - 1 ? 1 : i > j ? -1 : 0));

describe("scale", () => {
  test.each([1e200, 1e308])("diag(%d, its reciprocal) loses neither element", (x) => {
    const [a, ends] = [diagonal(x, 1 / x), [1 / x, x]];
    expectNear(eig(a).re, ends);
    expectNear(symmetricEig(a).values, ends);
    expectNear(symmetricEig(unit(2), { b: a }).values, ends);
    expectNear(svd(a).s, [x, 1 / x]);
    expectNear(solve(a, [1, 1]).x, ends);
    expectNear(lstsq([...a, [0, 0]], [1, 1, 1]).x, ends);
    expectNear(inverse(a).x, diagonal(1 / x, x));
    expectNear(cholesky(a).l, diagonal(Math.sqrt(x), Math.sqrt(1 / x)));
    expectNear(det(a).value, 1);
  });

  test.each([1e-307, 1e-200, 1e200, 3e307])("a full matrix near %d", (x) => {
    const a = [[2 * x, x], [x, 2 * x]]; // prettier-ignore
    expectNear(eig(a).re, [x, 3 * x]);
    expectNear(
      eig(zeros(2), { ai: a }).im.sort((p, q) => p - q),
      [x, 3 * x],
    );
    expectNear(symmetricEig(a).values, [x, 3 * x]);
    expectNear(svd(a).s, [3 * x, x]);
    expectNear(solve(a, [3 * x, 3 * x]).x, [1, 1]);
    expectNear(solve(a, [3 * x, 3 * x], { ai: a }).xi, [-0.5, -0.5]);
    const { mantissa, exponent, value } = det(a);
    expectNear(Math.log2(mantissa) + exponent, Math.log2(3) + 2 * Math.log2(x));
    expect(value).toBeUndefined();
  });

  test("balancing comes before levelling, and isolated roots are exact", () => {
    expect(eig([[1, 2 ** 700], [2 ** -700, 1]]).re).toEqual([0, 2]); // prettier-ignore
    expect(eig([[1e200, 1], [0, 1e-200]]).re).toEqual([1e-200, 1e200]); // prettier-ignore
  });

  test("the units of rows and columns do not matter to solve", () => {
    const source = new Source(1, "uniform", ieee);
    for (let trial = 0; trial < 50; trial++) {
      const a = table(5, 5, (i, j) => (i === j ? 20 : source.pick([0, 0, 1, -2, 3])));
      const [rows, columns] = table(2, 5, () => 2 ** source.integer(-300, 300));
      const scaled = table(5, 5, (i, j) => a[i][j] * rows[i] * columns[j]);
      expectNear(
        solve(
          scaled,
          sums(a).map((x, i) => x * rows[i]),
        ).x,
        columns.map((x) => 1 / x),
      );
    }
  });

  test("an answer beyond the range is refused", () => {
    const calls = [
      () => solve([[1e-200]], [1e200]),
      () => solve([[1e200]], [1e-200]),
      () => eig(table(2, 2, () => 1e308)),
      () => symmetricEig([[1e-200]], { b: [[1e200]] }),
      () => inverse([[1e-30, 1], [0, 1e-30]], { machine: "kdf9" }), // prettier-ignore
      () => lp([-1], [[1e-200]], [1e200]),
      () => inverse([["1e-400"]], { machine: "decimal" }),
    ];
    for (const call of calls) expect(refusal(call), String(call)).toBe("out-of-range");
  });
});

describe("singular matrices", () => {
  test.each(["ieee", "kdf9", "univac1108"])(
    "are found whatever rounding does, on %s",
    (machine) => {
      const source = new Source(2, "uniform", ieee);
      const whole = (m, n) => table(m, n, () => source.integer(-9, 9));
      for (let trial = 0; trial < 100; trial++) {
        const n = source.integer(2, 7);
        const u = whole(n, source.integer(1, n - 1));
        const a = product(u, whole(u[0].length, n));
        const gram = table(n, n, (i, j) => u[i].reduce((sum, x, k) => sum + x * u[j][k], 0));
        expect(refusal(() => solve(a, sums(a), { machine }))).toBe("singular");
        expect(refusal(() => solve(a, sums(a), { ai: a, machine }))).toBe("singular");
        expect(refusal(() => cholesky(gram, { machine }))).toBe("not-positive-definite");
        expect(det(a, { machine })).toMatchObject({ mantissa: 0, exponent: 0, value: 0 });
        expect(lstsq(a, sums(a), { machine }).rank).toBeLessThan(n);
      }
    },
  );

  test("even where refinement settles on a null vector", () => {
    const a = [[54, 63, 45], [42, 49, 35], [-24, -28, -20]]; // prettier-ignore
    expect(refusal(() => solve(a, sums(a)))).toBe("singular");
    expect(lstsq(a, sums(a)).rank).toBe(1);
  });

  test("a semidefinite matrix is not definite", () => {
    const b = table(2, 2, () => 5);
    expect(refusal(() => cholesky(b))).toBe("not-positive-definite");
    expect(() => symmetricEig(unit(2), { b })).toThrow("B is not positive definite");
  });

  test("Hilbert's matrix is inverted to order 12 in doubles, and beyond in more digits", () => {
    for (let n = 1; n <= 12; n++)
      expectNear(inverse(exactHilbert(n)).x[0][0], n * n, 10 ** (1.5 * n - 18) + 1e-14);
    for (const n of [13, 14, 20]) expect(refusal(() => inverse(exactHilbert(n)))).toBe("singular");
    expectNear(solve(exactHilbert(20), unit(20)[0], { machine: "decimal" }).x[0], 400);
  });

  test("a triangular matrix is not, however large its inverse", () => {
    const lower = table(100, 100, (i, j) =>
      i === j ? 1 : i > j ? 3 * Math.sin(i * j * j + i) : 0,
    );
    expect(det(lower).value).toBe(1);
    const { mantissa, exponent } = det(
      table(40, 40, (i, j) => (i === j ? 2 ** -40 : +(j === i + 1))),
    );
    expect([mantissa, exponent]).toEqual([0.5, -1599]);
  });

  test("the zero matrix", () => {
    expect(lstsq(zeros(2, 3), [1, 2])).toMatchObject({ x: [0, 0, 0], rank: 0 });
    expect(solve([[2]], [0]).x).toEqual([0]);
    expect(refusal(() => inverse([[0]]))).toBe("singular");
  });
});

describe("other routes", () => {
  test("vectors that balancing has spoiled are found again without it", () => {
    const { route } = expectRight(readLines("answers.jsonl")[0].request);
    expect(route.join(" ")).toBe("balance elmhes elmtrans hqr2 orthes invit ortbak");
  });

  test("a minute element does not bring on a balancing that would spoil them", () => {
    const a = [[1, 1, 0, 0], [0, 2, 1, 0], [0, 0, 3, 1], [1e-32, 0, 0, 4]]; // prettier-ignore
    expect(expectRight({ problem: "eig", a }).route).not.toContain("invit");
  });

  test("growth in elimination is no singularity", () => {
    const [n, w] = [130, growing(130)];
    expect(det(w).value).toBe(2 ** (n - 1));
    const both = table(2 * n, 2 * n, (i, j) =>
      i < n && j < n ? w[i][j] : i >= n && j >= n ? w[2 * n - 1 - i][2 * n - 1 - j] : 0,
    );
    const { x, route } = solve(both, sums(both));
    expect(route).toEqual(["svd", "leastSquaresSolution"]);
    expectNear(
      x,
      list(2 * n, () => 1),
      1e-13,
    );
    expect(refusal(() => det(both))).toBe("no-route");
  });

  test("a complex system that compdet gives up is solved in real form", () => {
    const a = [[1, 1, 1], [0, 1, 2], [1, 3, 7]].map((row) => row.with(0, row[0] * 2 ** 100)); // prettier-ignore
    const { x, xi, route } = solve(a, [3, 3, 11], { ai: a });
    expect(route).toEqual(["unsymdet", "unsymAccSolve"]);
    expectNear([x, xi], [[2 ** -101, 0.5, 0.5], [-(2 ** -101), -0.5, -0.5]]); // prettier-ignore
  });

  test("a large inverse is refined only if it needs to be", () => {
    const n = 60;
    // The second difference has an inverse in closed form. Its cube is ill-conditioned.
    const d = table(n, n, (i, j) => (i === j ? 2 - +(i === n - 1) : -(Math.abs(i - j) === 1)));
    const exact = table(n, n, (i, j) => Math.min(i, j) + 1);
    const cube = (x) => product(x, product(x, x));
    const passes = (a, right, tolerance, ai) => {
      const steps = [];
      expectNear(
        inverse(a, { ai, progress: (step) => steps.push(step.procedure) }).x,
        right,
        tolerance,
      );
      return steps.filter((name) => name.endsWith("AccSolve")).length;
    };
    expect(passes(cube(d), cube(exact), 1e-15)).toBe(passes(d, exact, 1e-12) + 1);
    const half = (x) => x.map((row) => row.map((y) => y / 2));
    expect(passes(cube(d), half(cube(exact)), 1e-15, cube(d))).toBe(
      passes(d, half(exact), 1e-12, d) + 1,
    );
  });

  test("a graded B does not cost the small roots", () => {
    const a = table(6, 6, (i, j) => Math.cos(i * j));
    const b = table(6, 6, (i, j) => (i === j ? 7 : 1) * 64 ** (i + j));
    const { values } = symmetricEig(a, { b });
    expectNear(values, symmetricEig(a, { b, machine: "decimal" }).values, 1e-10);
  });
});

describe("lp", () => {
  test("with no rows", () => {
    expect(lp([1, 2])).toMatchObject({ status: "optimal", x: [0, 0], objective: 0 });
    expect(lp([1, -2]).status).toBe("unbounded");
    expect(lp([1], [], [], { free: [true] }).status).toBe("unbounded");
  });

  test("with equations that repeat or contradict each other", () => {
    const aeq = [[1, 1], [2, 2]]; // prettier-ignore
    expect(lp([1, 3], [], [], { aeq, beq: [1, 2] }).x).toEqual([1, 0]);
    expect(lp([1, 3], [], [], { aeq, beq: [1, 3] }).status).toBe("infeasible");
  });

  test("that is infeasible, and so is its dual", () => {
    expect(lp([-1, -1], [[1, -1], [-1, 1]], [-1, -1]).status).toBe("infeasible"); // prettier-ignore
  });

  test("with many more rows than variables is solved as its dual", () => {
    // The tangents of a circle of radius 1 about (2, 2).
    const a = list(2000, (i) => [Math.cos((Math.PI * i) / 1000), Math.sin((Math.PI * i) / 1000)]);
    const b = a.map(([x, y]) => 1 + 2 * x + 2 * y);
    expectNear(lp([-1, -1], a, b).objective, -4 - Math.SQRT2, 1e-12);
    expect(lp([-1, -1], [...a, [1, 1]], [...b, 2]).status).toBe("infeasible");
    expect(lp([-1, -1], a.slice(900, 1600), b.slice(900, 1600)).status).toBe("unbounded");
  });

  test("of every kind, with and without a huge bound", () => {
    const source = new Source(3, "uniform", ieee);
    const whole = (m, n) => table(m, n, () => source.integer(-3, 3));
    const seen = new Set();
    for (let trial = 0; trial < 200; trial++) {
      const [m, n, q] = [source.integer(1, 5), source.integer(1, 5), source.integer(0, 2)];
      const [[c], a, [b], aeq, [beq]] = [
        whole(1, n),
        whole(m, n),
        whole(1, m),
        whole(q, n),
        whole(1, q),
      ];
      const rest = { aeq, beq, free: list(n, () => source.random() < 0.2) };
      const { status, objective } = expectRight({ problem: "lp", c, a, b, ...rest });
      seen.add(status);
      if (status === "unbounded" || [...b, ...beq].every((x) => x === 0)) continue;
      const bounded = lp(c, [...a, list(n, () => 1)], [...b, 1e30], rest);
      expect(bounded.status).toBe(status);
      if (status === "optimal") expect(bounded.objective).toBeCloseTo(objective, 12);
    }
    expect(seen.size).toBe(3);
  });
});
