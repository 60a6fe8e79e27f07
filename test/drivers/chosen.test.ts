/** Values without vectors, and chosen eigenvalues. */
import { describe, expect, test } from "vitest";
import { repeatedSymmetric } from "../../harness/conformance/generators/matrices.js";
import { hadamard, wilkinson } from "../../harness/conformance/generators/named.js";
import { Source } from "../../harness/conformance/generators/random.js";
import {
  diagonal,
  list,
  norm,
  table,
  unit,
  zeros,
} from "../../harness/conformance/oracles/dense.js";
import {
  orthogonalityRatio,
  productRatio,
  THRESHOLD,
} from "../../harness/conformance/oracles/residuals.js";
import { eig, hermitianEig, svd, symmetricEig } from "../../procedures/drivers/index.js";
import { ieee } from "../../procedures/machines/index.js";
import { expectRoots } from "../support/digits.js";
import { handbook } from "../support/handbook.js";
import { expectNear } from "../support/problems.js";

const source = new Source(6, "uniform", ieee);
const n = 9;
/** Its roots are the reciprocals of those of a second difference. */
const least = table(n, n, (i, j) => Math.min(i, j) + 1);
const roots = list(n, (k) => 0.25 / Math.sin(((2 * (n - k) - 1) * Math.PI) / (4 * n + 2)) ** 2);

describe("vectors: false", () => {
  test.each(["ieee", "kdf9", "decimal"])("takes the shorter routes on %s", (machine) => {
    const options = { vectors: false, machine };
    const report = (...route) => ({ route, abandoned: [], residual: expect.any(Number) });
    const near = (values) => values.map((x) => expect.closeTo(x, 7));
    const [re, im] = [near(roots), near(roots.map(() => 0))];
    expect(symmetricEig(least, options)).toEqual({ values: re, ...report("tred1", "tql1") });
    expect(svd(least, options)).toEqual({ s: re.toReversed(), ...report("svd") });
    expect(eig(least, { ...options, general: true })).toEqual({
      re,
      im,
      ...report("balance", "elmhes", "hqr"),
    });
    expect(eig(least, { ...options, ai: least })).toEqual({
      re,
      im: re,
      ...report("balance", "comhes", "comlr"),
    });
  });

  test("gives the values of the full call", () => {
    const [a, wide, b] = [source.matrix(20), source.matrix(4, 7), source.positiveDefinite(n)];
    expectRoots(eig(a, { vectors: false }), eig(a), 1e-11);
    expectNear(svd(wide, { vectors: false }).s, svd(wide).s);
    const { values, vectors } = symmetricEig(least, { b, vectors: false });
    expect([values, vectors]).toEqual([symmetricEig(least, { b }).values, undefined]);
    expect(symmetricEig(diagonal([1e200, 1e-200]), { vectors: false }).values).toEqual([
      1e-200, 1e200,
    ]);
  });
});

describe("chosen eigenvalues", () => {
  test.each(["ieee", "kdf9", "ibm360"])("come by bisect and tristurm on %s", (machine) => {
    for (const choice of [{ index: [3, 5] }, { interval: [roots[2] - 0.001, roots[4] + 0.001] }]) {
      const { values, first, route } = symmetricEig(least, { ...choice, machine });
      expectNear(values, roots.slice(2, 5), 1e-9);
      expect([first, route]).toEqual([3, ["tred1", "bisect", "tristurm", "trbak1"]]);
      const alone = symmetricEig(least, { ...choice, machine, vectors: false });
      expect([alone.values, alone.route]).toEqual([values, ["tred1", "bisect"]]);
    }
  });

  const hard = {
    wilkinson: wilkinson(21),
    hadamard: hadamard(8),
    unit: unit(4),
    zero: zeros(3),
    repeated: repeatedSymmetric(source, 7),
    random: source.symmetric(12),
  };

  test.each(Object.entries(hard))(
    "have orthonormal vectors, wherever a cluster is cut: %s",
    (_, a) => {
      const all = symmetricEig(a).values;
      for (let first = 1; first <= a.length; first++) {
        for (let last = first; last <= a.length; last += 2) {
          const { values, vectors } = symmetricEig(a, { index: [first, last] });
          expect(values).toHaveLength(last - first + 1);
          expect(norm(values.map((x, j) => x - all[first - 1 + j]))).toBeLessThanOrEqual(
            1e-14 * norm(a),
          );
          const stretched = vectors.map((row) => row.map((x, j) => x * values[j]));
          expect(productRatio(a, vectors, stretched, ieee.epsilon)).toBeLessThan(THRESHOLD);
          expect(orthogonalityRatio(vectors, ieee.epsilon)).toBeLessThan(THRESHOLD);
        }
      }
    },
  );

  test("an interval has its lower end but not its upper, and may be unbounded or empty", () => {
    const within = (...interval) => symmetricEig(diagonal([3, 1, 2, 2]), { interval });
    expect(within(2, 3)).toMatchObject({ values: [2, 2], first: 2 });
    expect(within(-Infinity, 2).values).toEqual([1]);
    expect(within("5/2", null).values).toEqual([3]);
    expect(within(-1e308, 1e308).values).toEqual([1, 2, 2, 3]);
    expect(within(4, 5)).toMatchObject({ values: [], vectors: [[], [], [], []], first: 5 });
  });

  test("of Ax = λBx, and of a Hermitian matrix", () => {
    const b = diagonal(list(n, () => 4));
    expectNear(symmetricEig(least, { b, index: [n, n] }).values, roots[n - 1] / 4);
    const { values, vectors } = hermitianEig(unit(2), { ai: [[0, 2], [-2, 0]], interval: [0, null] }); // prettier-ignore
    expectNear([values, vectors.re[0], vectors.im[1]], [3, Math.SQRT1_2, -Math.SQRT1_2]);
  });
});

describe("on the command line", () => {
  const json = (matrix, ...args) => JSON.parse(handbook([...args, "--json"], matrix).stdout);
  const symmetric = "[1 0 0; 0 5 0; 0 0 -3]";

  test("eig --json has re and im, whatever the matrix", () => {
    expect(json(symmetric, "eig")).toMatchObject({
      values: [-3, 1, 5],
      re: [-3, 1, 5],
      im: [0, 0, 0],
    });
    expect(json("[2 1i; -1i 2]", "eig", "--index", "2")).toMatchObject({
      re: [expect.closeTo(3, 14)],
      im: [0],
    });
  });

  test("--values-only and --interval", () => {
    expect(json(symmetric, "svd", "--values-only")).not.toHaveProperty("u");
    const { stdout } = handbook(["eig", "--interval", "-4,2", "--values-only"], symmetric);
    expect(stdout).toMatch(/^Eigenvalues\s+-3\s+1\s+Chosen +1 to 2/);
    expect(handbook(["eig", "--interval", "6,inf"], symmetric).stdout).toContain(
      "no eigenvalue lies",
    );
  });

  test.each([
    [["--index", "1"], "[1 2; 3 4]", "is not symmetric"],
    [["--index", "2,9"], symmetric, "index must ascend within 1 to 3"],
    [["--values-only", "--vectors", "-"], symmetric, "cannot be used with"],
  ])("eig %j is refused", (args, matrix, message) => {
    expect(handbook(["eig", ...args], matrix)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });
});
