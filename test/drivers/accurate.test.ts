/** `accurate`, against closed forms, exact fractions and answers from long arithmetic. */
import { describe, expect, test } from "vitest";
import { secondDifference } from "../../harness/conformance/generators/named.js";
import { Source } from "../../harness/conformance/generators/random.js";
import { table } from "../../harness/conformance/oracles/dense.js";
import { answer } from "../../harness/protocol/answer.js";
import * as drivers from "../../procedures/drivers/index.js";
import { ieee } from "../../procedures/machines/index.js";
import { Decimal } from "../../procedures/machines/libraries.js";
import * as R from "../machines/ratio.js";
import { readLines } from "../support/calls.js";

const { cholesky, det, eig, hermitianEig, inverse, lp, lstsq, solve, svd, symmetricEig } = drivers;
const accurate = { accurate: true };
const Long = Decimal.clone({ precision: 70 });
const sine = (k, n) => Long.acos(-1).times(k).div(n).sin();

/** Each within a unit in its last place; or with `scale`, in the last place of that. */
function expectDigits(found, right, scale = undefined) {
  const values = [found].flat(2);
  expect(values).toHaveLength([right].flat(2).length);
  [right].flat(2).forEach((x, k) => {
    const error = Math.abs(values[k] - Number(x));
    expect(error, `${values[k]} for ${x}`).toBeLessThanOrEqual(2 ** -52 * (scale ?? Math.abs(x)));
  });
}

function settled(result) {
  expect(result.unsettled).toEqual([]);
  return result;
}

/** Gauss–Jordan in fractions. */
function exactly(a, b) {
  const rows = a.map((row, i) => [...row, ...b[i]].map((x) => (x.d ? x : R.fromDouble(x))));
  a.forEach((_, k) => {
    const pivot = rows.splice(
      rows.findIndex((row, i) => i >= k && row[k].n !== 0n),
      1,
    )[0];
    rows.splice(
      k,
      0,
      pivot.map((x) => R.over(x, pivot[k])),
    );
    rows.forEach((row, i) => {
      if (i !== k) rows[i] = row.map((x, j) => R.minus(x, R.times(row[k], rows[k][j])));
    });
  });
  return rows.map((row) => row.slice(a.length).map(({ n, d }) => Long.div(`${n}`, `${d}`)));
}

const hilbert = (n) => table(n, n, (i, j) => `1/${i + j + 1}`);

test.each(readLines("answers.jsonl").filter(({ kind }) => kind === "accurate"))(
  "$name",
  ({ request, right }) => {
    const reply = settled(answer(request));
    for (const part of Object.keys(right)) {
      const ascending = (x) => (part === "s" || part === "x" ? x : x.toSorted((p, q) => p - q));
      expectDigits(reply[part], ascending(right[part]));
    }
  },
);

describe("eigenvalues and singular values", () => {
  test("of second differences, with their vectors, at the first step", () => {
    const n = 11;
    const { values, vectors, bits } = settled(symmetricEig(secondDifference(n), accurate));
    expectDigits(
      values,
      values.map((_, k) =>
        sine(k + 1, 2 * n + 2)
          .pow(2)
          .times(4),
      ),
    );
    const right = table(n, n, (i, k) =>
      sine((i + 1) * (k + 1), n + 1)
        .times(Long.div(2, n + 1).sqrt())
        .times(Math.sign(vectors[0][k])),
    );
    expectDigits(vectors, right, 0.4);
    expect([vectors[5][1], bits]).toEqual([0, 100]);
  });

  test("that doubles and double-doubles would agree in getting wrong", () => {
    const e = 2 ** -150;
    const a = [[2 * e * e, e, 0], [e, 1, e], [0, e, 5 * e * e]]; // prettier-ignore
    // Beside the root 1, those of e² [1 −1; −1 4].
    const right = [-1, 1].map((sign) =>
      Long.sqrt(13)
        .times(sign)
        .plus(5)
        .div(2)
        .times(e * e),
    );
    expectDigits(settled(symmetricEig(a, accurate)).values, [...right, 1]);
    expectDigits(settled(svd(a, accurate)).s, [1, ...right.toReversed()]);
    expectDigits(settled(eig(a, { ...accurate, general: true })).re, [...right, 1]);
  });

  test("that are truly zero", () => {
    const a = [[1, 2, 3], [4, 5, 6], [7, 8, 9]]; // prettier-ignore
    const root = (sign) => Long.sqrt(297).times(sign).plus(15).div(2);
    expectDigits(settled(eig(a, accurate)).re, [root(-1), 0, root(1)]);
    expect(settled(svd(a, accurate))).toMatchObject({ bits: 100, s: { 2: 0 } });
    expectDigits(
      settled(
        symmetricEig(
          table(4, 4, () => 1),
          accurate,
        ),
      ).values,
      [0, 0, 0, 4],
    );
    const nilpotent = [[5, -3, 2], [15, -9, 6], [10, -6, 4]]; // prettier-ignore
    expect(settled(eig(nilpotent, accurate))).toMatchObject({ re: [0, 0, 0], im: [0, 0, 0] });
  });

  /** The companion matrix of (x − 1)ⁿ. */
  function defective(n) {
    let c = [1];
    for (let k = 0; k < n; k++) c = [...c, 0].map((x, j) => x - (c[j - 1] ?? 0));
    return table(n, n, (i, j) => (i === 0 ? -c[j + 1] : Number(i === j + 1)));
  }

  test.each([2, 3, 4])("of a root that is defective of order %d", (n) => {
    const { re, im } = settled(eig(defective(n), accurate));
    expect([re, im]).toEqual([1, 0].map((x) => Array(n).fill(x)));
  });

  test("are named where the longest arithmetic does not settle them", () => {
    const { re, unsettled, bits } = eig(defective(10), { ...accurate, vectors: false });
    expect(unsettled.filter(({ part }) => part === "re")).toHaveLength(10);
    expect(bits).toBe(1000);
    for (const x of re) expect(x).toBeCloseTo(1, 12);
  });

  test("keep a tiny real part, and lose one that is rounding error", () => {
    expectDigits(settled(eig([[1e-22, 1], [-1, 1e-22]], accurate)).re, [1e-22, 1e-22]); // prettier-ignore
    const skew = table(4, 4, (i, j) => [-1, 0, 1][j - i + 1] ?? 0);
    const { re, im } = settled(eig(skew, accurate));
    expect(re).toEqual([0, 0, 0, 0]);
    expectDigits(
      im,
      [-3, -1, 1, 3].map((k) => sine(k, 10).times(2)),
    );
  });

  test("of a pencil, of a Hermitian matrix, and chosen ones", () => {
    const b = [[1, 0], [0, 3]]; // prettier-ignore
    const pencil = settled(symmetricEig([[0, 1], [1, 0]], { ...accurate, b })); // prettier-ignore
    expectDigits(
      pencil.values,
      [-1, 1].map((sign) => Long.div(sign, Long.sqrt(3))),
    );
    const ai = [[0, 1], [-1, 0]]; // prettier-ignore
    const hermitian = settled(hermitianEig([[0, 1], [1, 0]], { ...accurate, ai })); // prettier-ignore
    expectDigits(hermitian.values, [-Math.SQRT2, Math.SQRT2]);
    const least = settled(symmetricEig(secondDifference(20), { ...accurate, index: [1, 1] }));
    expectDigits(least.values, sine(1, 42).pow(2).times(4));
  });
});

describe("linear systems", () => {
  test.each(["uniform", "graded", "sparse", "integers"])(
    "that are %s, in every element",
    (family) => {
      for (let seed = 1; seed <= 4; seed++) {
        const source = new Source(seed, family, ieee);
        const [a, b] = [source.fullRank(4), source.matrix(4, 2)];
        expectDigits(settled(solve(a, b, accurate)).x, exactly(a, b));
      }
    },
  );

  test("take fractions as they are written", () => {
    const n = 14;
    const choose = (m, k) =>
      k === 0
        ? new Long(1)
        : choose(m - 1, k - 1)
            .times(m)
            .div(k);
    const right = table(n, n, (i, j) =>
      choose(n + i, n - j - 1)
        .times(choose(n + j, n - i - 1))
        .times(choose(i + j, i).pow(2))
        .times((-1) ** (i + j) * (i + j + 1)),
    );
    expectDigits(settled(inverse(hilbert(n), accurate)).x, right);
    expectDigits(settled(det(hilbert(5), accurate)).value, 1 / 266716800000);
    expect(settled(det([["0.1", "0.2"], ["0.3", "0.6"]], accurate)).value).toBe(0); // prettier-ignore
    expectDigits(settled(det([[0.1, 0.3], [0.3, 0.9]], accurate)).value, Long.mul(0.1.toFixed(60), 0.9.toFixed(60)).minus(Long.pow(0.3.toFixed(60), 2))); // prettier-ignore
  });

  test("see a term that both shorter runs would absorb", () => {
    const a = [[1, 1, 1, 1], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]; // prettier-ignore
    const b = [[2 ** -300], [2 ** -299], [1], [-1]];
    for (const sides of [b, b.toReversed(), [b[2], b[0], b[2], b[1]]])
      expectDigits(settled(solve(a, sides, accurate)).x, exactly(a, sides));
  });

  // In each, the run in doubles was nearer by luck than its length allows, or as wrong as the next.
  // prettier-ignore
  test.each([
    [[[-1, -1, 1e-50, 1], [0, 1, 1e-60, 1e-50], [1, -1, 1, 0], [1, 1e-50, -1, 1]], [0, 0, 0, -1]],
    [[[2, -1, -1, 2], [1e-60, -1, 1, -1], [0, 1e-50, 2, 1], [-1, 1, 1e-60, 1e-50]], [-1, -1, 1e-60, 1]],
    [[[1e-60, 2, 1e-50, 1], [1, 1e-60, 1, 1e-50], [0, 1, 0, 1], [1e-50, -1, 1e-50, 0]], [0, 1, 1, 0]],
    [[[0, -1, 0, -1e-45], [-1, 1e-58, 0, -1e-58], [0, -1e-6, 0, 0], [1, 1e-46, 1, 1e-18]], [1, 0, 0, 0]],
  ])("give the tiny elements too, real or imaginary (%#)", (a, side) => {
    const [b, zero] = [side.map((x) => [x]), (m) => m.map((row) => row.map(() => 0))];
    const unit = table(4, 4, (i, j) => Number(i === j));
    expectDigits(settled(solve(a, b, accurate)).x, exactly(a, b));
    expectDigits(settled(solve(zero(a), zero(b), { ...accurate, ai: a, bi: b })).x, exactly(a, b));
    expectDigits(settled(inverse(a, accurate)).x, exactly(a, unit));
  });

  // prettier-ignore
  test.each([
    [[[-1e-50, -1e-44], [1, -1e-65], [1e-52, 2]], [1e-65, -1e-35, 0]],
    [[[0, -1e-33], [0, 1], [2, -1.0000000000000001e-29]], [1, 0, 0]],
    [[[0, 1], [0, 1], [-1e-22, 0]], [-1e-55, 1, -1e-19]],
    [[[-1, 1, 0], [0, -1e-34, 0], [2, 1, 1e-51], [-1e-34, 1e-59, 1]], [0, -1, 1e-42, 1]],
  ])("fit the tiny elements too, beside a large residual (%#)", (a, b) => {
    const against = (v) =>
      a[0].map((_, j) =>
        a.map((row, i) => R.times(R.fromDouble(row[j]), R.fromDouble(v[i]))).reduce(R.plus),
      );
    const normal = a[0].map((_, j) => against(a.map((row) => row[j])));
    expectDigits(settled(lstsq(a, b, accurate)).x, exactly(normal, against(b).map((x) => [x])));
  });

  test("keep to 100 bits where the elements die away", () => {
    const a = table(30, 30, (i, j) => [4, 1][Math.abs(i - j)] ?? 0);
    const { x, bits } = settled(inverse(a, accurate));
    // The corner is 1 / det A but for its sign.
    let [before, minor] = [1n, 4n];
    for (let k = 2; k <= 30; k++) [before, minor] = [minor, 4n * minor - before];
    expectDigits(x[29][0], Long.div(-1, `${minor}`));
    expect(bits).toBe(100);
  });

  test("give true zeros, real and complex, at the first step", () => {
    const least = table(6, 6, (i, j) => `${Math.min(i, j) + 1}/3`);
    const { x, bits } = settled(inverse(least, accurate));
    const right = secondDifference(6).map((row, i) => row.map((x, j) => 3 * (i + j < 10 ? x : 1)));
    expect([x, bits]).toEqual([right, 100]);
    const options = { ...accurate, ai: [[1, 0], [0, 3]], bi: [3, 1] }; // prettier-ignore
    const complex = solve([[3, 1], [1, 7]], [-1, 0], options); // prettier-ignore
    expect(complex).toMatchObject({ x: [0, 0], xi: [1, 0], unsettled: [], bits: 100 });
  });

  test("refuse what is exactly singular", () => {
    const a = [["1/3", "1/7"], ["1/7", "3/49"]]; // prettier-ignore
    expect(() => solve(a, [1, 2], accurate)).toThrow(/singular/);
    expect(() => cholesky(a, accurate)).toThrow(/not positive definite/);
    expect(() => cholesky([[1, 2], [2, 1]], accurate)).toThrow(/not positive definite/); // prettier-ignore
  });

  test("factor Hilbert's matrix, whose last pivot is 1 / ((2n − 1) C(2n − 2, n − 1)²)", () => {
    const { l } = settled(cholesky(hilbert(16), accurate));
    expectDigits(l[15][15], Long.div(1, Long.sqrt(31).times(155117520)));
  });

  test("fit with the exact rank", () => {
    const powers = table(21, 6, (i, j) => i ** j);
    const sides = powers.map((row) => row[0] + row[2] + row[5]);
    expect(settled(lstsq(powers, sides, accurate)).x).toEqual([1, 0, 1, 0, 0, 1]);
    const nearly = [[1, 1], [2 ** -200, 0], [0, 0]]; // prettier-ignore
    expect(settled(lstsq(nearly, [3, 2 ** -200, 7], accurate))).toMatchObject({
      x: [1, 2],
      rank: 2,
    });
    const deficient = settled(lstsq([[1, 3], [1, 3]], [1, 0], accurate)); // prettier-ignore
    expect(deficient).toMatchObject({ x: [0.05, 0.15], rank: 1 });
  });
});

test("a linear program", () => {
  const { x, objective } = settled(lp([-1, -1], [[3, 1], [1, 7], [1, 1]], [1, 1, "2/5"], accurate)); // prettier-ignore
  expect(objective).toBe(-0.4);
  expectDigits(x[0] + x[1], 0.4);
  expect(settled(lp([1], [[1]], [-1], accurate)).status).toBe("infeasible");
});

test("a linear program is not settled in fewer digits than are wanted", () => {
  const long = { ...accurate, machine: "decimal", digits: 50, numerals: true };
  const { x } = settled(lp([-1, -1], [[1, -1], [0, 1]], [1, "1e-40"], long)); // prettier-ignore
  expect(x).toEqual([`1.${"0".repeat(39)}1`, "1e-40"]);
});

describe("a matrix with more rows or columns than a call has room for arguments", () => {
  const many = 400 ** 2;
  const [column, row] = [table(many, 1, () => 1), table(1, many, () => 1)];

  test("has its singular value", () => {
    expect(settled(svd(column, { ...accurate, vectors: false })).s).toEqual([400]);
  });

  test("has its fit", () => {
    expect(settled(lstsq(column, column, accurate)).x).toEqual([[1]]);
    expectDigits(settled(lstsq(row, [many], accurate)).x.at(-1), 1);
  });

  test("may be the right-hand sides, with a zero to be proved", () => {
    const sides = [row[0].with(0, 0)];
    expect(settled(solve([[1]], sides, accurate)).x).toEqual(sides);
  });
});

describe("the options", () => {
  const a = [[0, 2], [1, 0]]; // prettier-ignore

  test("round the answer to the machine that they name, and not the entries", () => {
    const long = eig(a, { ...accurate, machine: "decimal", digits: 60, numerals: true });
    expect(long.re[1]).toBe(Long.sqrt(2).toSignificantDigits(60).toString());
    const short = solve([[1, 1], [1, "1.000000001"]], [0, 1], { ...accurate, machine: "float32" }); // prettier-ignore
    expect(short.x).toEqual([-1e9, 1e9]);
    expect(det([["1e-400"]], { ...accurate })).not.toHaveProperty("value");
    expect(() => inverse([["1e-400"]], accurate)).toThrow("beyond the range of ieee");
  });

  test("are checked, as the input is", () => {
    expect(() => eig(a, { accurate: "yes" })).toThrow("accurate must be true or false");
    expect(() => eig(a, { ...accurate, machine: "decimal", digits: 300 })).toThrow("270 digits");
    expect(() => solve([[1, "x"]], [1], accurate)).toThrow(/row 1, column 2/);
    expect(() => det(a, { ...accurate, vector: true })).toThrow("no option vector");
  });

  test("let progress stop the run", () => {
    let calls = 0;
    const progress = () => {
      calls++;
      throw new drivers.InputError("enough");
    };
    expect(() => eig(a, { ...accurate, progress })).toThrow("enough");
    expect(calls).toBe(1);
  });
});
