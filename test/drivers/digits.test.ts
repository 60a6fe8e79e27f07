/** Seeded families on which a small residual is not enough, held to exact answers. */
import { describe, expect, test } from "vitest";
import { gram } from "../../harness/conformance/generators/matrices.js";
import { Source } from "../../harness/conformance/generators/random.js";
import { list, table, transpose, unit } from "../../harness/conformance/oracles/dense.js";
import { rankAndDeterminant } from "../../harness/conformance/oracles/exact.js";
import { product } from "../../harness/conformance/oracles/residuals.js";
import { optimum } from "../../harness/conformance/oracles/simplex.js";
import { cholesky, det, eig, hermitianEig, inverse } from "../../procedures/drivers/index.js";
import { lp, lstsq, solve, symmetricEig } from "../../procedures/drivers/index.js";
import { ieee } from "../../procedures/machines/index.js";
import { expectFactor, expectHermitian, expectRoots } from "../support/digits.js";
import { expectNear, expectRight } from "../support/problems.js";

/** Runs a test on so many seeds. */
const seeds = (count, body) => () => {
  for (let seed = 1; seed <= count; seed++) body(new Source(seed, "uniform", ieee));
};

/** The exact sign of det(A − xI), as that of [A, xI; I, I], whose elements need no rounding. */
function signAt(a, x) {
  const one = unit(a.length);
  const above = a.map((row, i) => [...row, ...one[i].map((y) => x * y)]);
  return Math.sign(rankAndDeterminant([...above, ...one.map((row) => [...row, ...row])]).mantissa);
}

/** The characteristic polynomial changes its sign close beside each of the distinct values. */
function expectEnclosed(a, values, tolerance) {
  expect(new Set(values).size).toBe(values.length);
  for (const x of values) {
    expect(signAt(a, x * (1 - tolerance)) * signAt(a, x * (1 + tolerance)), `${x}`).toBe(-1);
  }
}

describe("companion matrices", () => {
  function companionOf(roots) {
    const p = roots.reduce((q, root) => [...q, 0].map((x, k) => x - root * (q[k - 1] ?? 0)), [1]);
    return table(roots.length, roots.length, (i, j) => (i === 0 ? -p[j + 1] : +(i === j + 1)));
  }

  function expectRootsOf(roots) {
    const a = companionOf(roots);
    for (const form of [a, transpose(a), a.map((row) => row.toReversed()).reverse()]) {
      expectRoots(expectRight({ problem: "eig", a: form }), { re: roots }, 1e-8);
      expectRoots(eig(form, { vectors: false }), { re: roots }, 1e-8);
    }
    // The roots of (1 + i)A are 1 + i times those of A.
    expectRoots(expectRight({ problem: "eig", a, ai: a }), { re: roots, im: roots }, 1e-8);
  }

  test(
    "of roots far apart",
    seeds(12, (source) => {
      const [ratio, top] = [source.integer(3, 300), 10 ** source.integer(0, 6)];
      expectRootsOf(list(source.integer(3, 7), (k) => (source.pick([-1, 1]) * top) / ratio ** k));
    }),
  );

  test(
    "of one large root and a few small ones",
    seeds(12, (source) => {
      const small = (1 + source.random()) * 10 ** -source.integer(2, 7);
      expectRootsOf([-1, ...list(source.integer(2, 4), (k) => -(k + 1) * small)]);
    }),
  );

  test("and the vectors of the small roots are their powers", () => {
    const { re, vectors } = eig(companionOf([-1, -1e-6, -2e-6, -3e-6]));
    expectNear(vectors.re[2].slice(1), re.slice(1), 1e-6);
  });
});

describe("balancing", () => {
  const steep = (n, x) =>
    table(n, n, (i, j) => (j === i + 1 ? x : j === i - 1 ? 1 / x : +(i === j)));
  const rootsOf = (n) => list(n, (k) => 1 + 2 * Math.cos(((k + 1) * Math.PI) / (n + 1)));

  test.each([1e120, 1e-120, 1e300, 1e10])("survives %d beside its reciprocal", (x) => {
    for (const n of [4, 6, 12, 40]) expectRoots(eig(steep(n, x)), { re: rootsOf(n) }, 1e-11);
    const bordered = [list(7, () => 5), ...steep(6, x).map((row) => [0, ...row])];
    for (const a of [bordered, transpose(bordered)]) {
      expectRoots(expectRight({ problem: "eig", a }), { re: [5, ...rootsOf(6)] }, 1e-11);
    }
  });

  test("and an isolated root that dwarfs the rest", () => {
    const a = [[1e120, 1, 1], [0, 1e-120, 2e-120], [0, 3e-120, 2e-120]]; // prettier-ignore
    expectNear(eig(a).re, [-1e-120, 4e-120, 1e120]);
  });

  test("is left out where it would only do harm", () => {
    const frank = table(12, 12, (i, j) => (j >= i - 1 ? 12 - Math.max(i, j) : 0));
    expectEnclosed(frank, eig(frank).re, 1e-6);
  });
});

describe("graded matrices, in any order,", () => {
  function graded(source, banded, symmetric) {
    const n = source.integer(3, 6);
    const ratio = 10 ** -source.integer(1, 6);
    const down = list(n, (i) => ratio ** i);
    const d = source.pick([down, down.toReversed(), source.shuffled(down)]);
    const h = symmetric ? source.symmetric(n) : source.matrix(n);
    const element = (i, j) => (i === j ? n : banded && Math.abs(i - j) > 1 ? 0 : h[i][j]);
    return table(n, n, (i, j) => d[i] * d[j] * element(i, j));
  }

  test.each([false, true])("keep their small roots if symmetric (tridiagonal: %s)", (banded) =>
    seeds(15, (source) => {
      const a = graded(source, banded, true);
      const { values } = expectRight({ problem: "symmetric-eig", a });
      expectEnclosed(a, values, 1e-12);
      expectNear(symmetricEig(a, { vectors: false }).values, values, 1e-12);
      expectNear(symmetricEig(a, { index: [1, 2] }).values, values.slice(0, 2), 1e-12);
    })(),
  );

  test(
    "and if not",
    seeds(15, (source) => {
      const a = graded(source, false, false);
      expectEnclosed(a, expectRight({ problem: "eig", a }).re, 1e-10);
    }),
  );
});

test(
  "Hermitian matrices with repeated roots get orthonormal vectors",
  seeds(25, (source) => {
    // Q = sI − 2vv*, with s = v*v, is s times a unitary matrix, and all is in whole numbers.
    const n = source.integer(2, 9);
    const [x, y] = table(2, n, (_, j) => (j === 0 ? 1 : source.integer(-2, 2)));
    const s = x.reduce((sum, xj, j) => sum + xj ** 2 + y[j] ** 2, 0);
    const qr = table(n, n, (i, j) => (i === j ? s : 0) - 2 * (x[i] * x[j] + y[i] * y[j]));
    const qi = table(n, n, (i, j) => -2 * (y[i] * x[j] - x[i] * y[j]));
    const d = list(n, (k) => (k === 0 ? 3 : source.pick([-1, 0, 3])));
    const term = (p, q) => product(p.map((row) => row.map((e, k) => e * d[k])), q); // prettier-ignore
    const [rr, ii, ri, ir] = [term(qr, qr), term(qi, qi), term(qr, qi), term(qi, qr)];
    const [a, ai] = [table(n, n, (i, j) => rr[i][j] - ii[i][j]), table(n, n, (i, j) => ri[i][j] + ir[i][j])]; // prettier-ignore
    const roots = d.map((root) => root * s * s).sort((p, q) => p - q);

    const found = eig(a, { ai });
    expectHermitian({ a, ai }, found, roots);
    expect(hermitianEig(a, { ai })).toMatchObject({ values: found.re, vectors: found.vectors });
    hermitianEig(a, { ai, vectors: false }).values.forEach((root, j) =>
      expect(root / s ** 2).toBeCloseTo(roots[j] / s ** 2, 12),
    );
  }),
);

describe("unimodular matrices", () => {
  const lower = (source, n) => table(n, n, (i, j) => (i > j ? source.integer(-9, 9) : +(i === j)));

  test(
    "have the determinant 1, and are said to be nearly singular",
    seeds(20, (source) => {
      const n = source.integer(2, 24);
      const found = det(product(lower(source, n), transpose(lower(source, n))));
      expectNear(found.value, 1, 1e-6);
      if (n > 12) expect(found.nearlySingular).toBe(true);
      if (n < 4) expect(found).not.toHaveProperty("nearlySingular");
    }),
  );

  test(
    "have a factor if they are definite, and none if a pivot is 0 or -1",
    seeds(12, (source) => {
      const n = source.integer(10, 20);
      const l = lower(source, n);
      const a = gram(transpose(l));
      expectFactor(a, cholesky(a).l);
      for (const less of [1, 2]) {
        const changed = a.with(n - 1, a[n - 1].with(n - 1, a[n - 1][n - 1] - less));
        expect(() => cholesky(changed)).toThrow("not positive definite");
        expectNear(det(changed).value, 1 - less, 1e-6);
      }
    }),
  );

  const moler = (n) => table(n, n, (i, j) => (i === j ? i + 1 : Math.min(i, j) - 1));

  test.each(["kdf9", "ibm360", "float16", "decimal"])("on %s too", (machine) => {
    const options = { machine, ...(machine === "decimal" && { digits: 10 }) };
    expect(det(moler(30), options)).toMatchObject({ value: 1, nearlySingular: true });
    const l = table(30, 30, (i, j) => (i > j ? -1 : +(i === j)));
    expect(cholesky(moler(30), options)).toMatchObject({ l, nearlySingular: true });
  });

  test("solve and inverse point to accurate, unless the matrix is exactly singular", () => {
    expect(() => solve(moler(30), unit(30)[0])).toThrow("--accurate");
    expect(() => inverse(moler(30), { ai: moler(30) })).toThrow("--accurate");
    expect(() => inverse([[1, 2], [2, 4]])).toThrow(/singular to the precision of ieee$/); // prettier-ignore
  });

  test("what is singular as it is written has the determinant 0", () => {
    expect(det([["1/3", 1], [1, 3]])).toEqual(det([[1, 3], [3, 9]])); // prettier-ignore
  });
});

test(
  "redundant columns of any size cost lstsq no true one",
  seeds(40, (source) => {
    // Column j is units[j] times column base[j] of B, so the least x shares each z[k] out by the units.
    const [rank, extra] = [source.integer(2, 4), source.integer(1, 3)];
    const independent = table(rank + source.integer(0, 3), rank, (i, j) => (i === j ? 40 : source.integer(-9, 9))); // prettier-ignore
    const base = source.shuffled(list(rank + extra, (j) => (j < rank ? j : source.integer(0, rank - 1)))); // prettier-ignore
    const sizes = list(rank, () => 2 ** source.integer(-70, 70));
    const units = base.map((k) => sizes[k] * source.pick([1, -2, 3]));
    const z = list(rank, () => source.integer(1, 9));
    const a = independent.map((row) => base.map((k, j) => row[k] * units[j]));
    const found = lstsq(a, product(independent, transpose([z])).flat());
    const squares = (k) => units.reduce((sum, u, j) => sum + (base[j] === k ? u * u : 0), 0);
    expect(found.rank).toBe(rank);
    expectNear(found.x, base.map((k, j) => (z[k] * units[j]) / squares(k)), 1e-10); // prettier-ignore
  }),
);

describe("lp agrees with the exact simplex method", () => {
  function expectExact({ c, a, b, free }) {
    const [found, exact] = [lp(c, a, b, { free }), optimum({ c, a, b, free })];
    expect(found.status).toBe(exact.status);
    if (exact.status === "optimal") expectNear(found.objective, exact.objective, 1e-6);
    return found;
  }

  test.each([4, 9, 13])("on minimax fits of degree %d", (degree) =>
    seeds(2, (source) => {
      const corner = source.random();
      const points = list(degree + 5, (i) => i / (degree + 4));
      const powers = points.map((t) => list(degree + 1, (k) => t ** k));
      for (const f of [(t) => Math.abs(t - corner), (t) => Math.exp(t + corner)]) {
        expectExact({
          c: [...powers[0].map(() => 0), 1],
          a: [1, -1].flatMap((sign) => powers.map((row) => [...row.map((x) => sign * x), -1])),
          b: [1, -1].flatMap((sign) => points.map((t) => sign * f(t))),
          free: [...powers[0].map(() => true), false],
        });
      }
    })(),
  );

  test(
    "on entries of widely different sizes, and meets each row as it was written",
    seeds(150, (source) => {
      const [m, n] = [source.integer(2, 7), source.integer(2, 7)];
      const entry = () => source.integer(-3, 3) * 10 ** source.integer(-9, 9);
      const [a, b] = [table(m, n, entry), list(m, entry)];
      const { x } = expectExact({ c: list(n, entry), a, b });
      for (let i = 0; x && i < m; i++) {
        const terms = [-b[i], ...a[i].map((y, j) => y * x[j])];
        const size = terms.reduce((sum, y) => sum + Math.abs(y), 0);
        expect(terms.reduce((sum, y) => sum + y)).toBeLessThanOrEqual(1e-14 * size);
      }
    }),
  );

  test(
    "but equations that are dependent as decimals stay so",
    seeds(30, (source) => {
      const [first, second] = table(2, 5, () => source.integer(1, 99));
      const whole = [first, second, first.map((x, j) => x + second[j])];
      const sums = whole.map((row) => row.reduce((x, y) => x + y));
      const c = list(5, () => source.integer(1, 9));
      const rounded = {
        aeq: whole.map((row) => row.map((x) => x / 10)),
        beq: sums.map((x) => x / 10),
      };
      const exact = optimum({ c, a: [], b: [], aeq: whole, beq: sums });
      expectNear(lp(c, [], [], rounded).objective, exact.objective, 1e-10);
    }),
  );
});
