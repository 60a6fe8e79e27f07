import { describe, expect, test } from "vitest";
import { examples } from "../../harness/book/contributions.js";
import { cyclic } from "../../harness/conformance/generators/named.js";
import { list, table, transpose, unit } from "../../harness/conformance/oracles/dense.js";
import { THRESHOLD } from "../../harness/conformance/oracles/residuals.js";
import { call, readLines } from "../support/calls.js";
import { chainRatio, listingOn } from "../support/eigensystem.js";

const orders = [1, 2, 3, 5, 8, 13, 30];
const jordan = (n, root) => table(n, n, (i, j) => (i === j ? root : Number(j === i + 1)));
/** One defective conjugate pair, 1 ± i. */
const realJordan = (n) =>
  table(n, n, (i, j) => (i >> 1 === j >> 1 ? (i < j ? -1 : 1) : Number(j === i + 2)));

// EVERY=1 takes all 19683 matrices of order 3.
const every = Number(process.env.EVERY ?? 97);
const families = {
  "hard matrices": readLines("hard-matrices.jsonl")
    .filter(({ problem }) => problem === "eig")
    .map(({ a }) => a),
  "matrices of order 3 over {-1, 0, 1}": list(Math.ceil(3 ** 9 / every), (k) =>
    table(3, 3, (i, j) => (Math.floor((k * every) / 3 ** (3 * i + j)) % 3) - 1),
  ),
  permutations: [...orders.map(cyclic), table(30, 30, (i, j) => Number((7 * i) % 30 === j))],
  "Jordan blocks": [
    ...orders.flatMap((n) => [jordan(n, 0), transpose(jordan(n, 1))]),
    jordan(30, 1),
    realJordan(30),
  ],
};

describe.each(["ieee", "kdf9"])("II/15: amended, on %s", (machine) => {
  test.each(Object.keys(families))("%s get right vectors", (family) => {
    for (const a of families[family]) {
      for (const route of ["elm", "ort", "com"]) {
        for (const balanced of [false, true])
          expect(
            chainRatio({ a }, route, { machine, balanced }),
            `${route} ${JSON.stringify(a)}`,
          ).toBeLessThan(THRESHOLD);
      }
    }
  });
});

test.each(["equal-roots", "growth"])("II/15: %s spoils the listing's vectors", (id) => {
  expect(listingOn(`II/15:${id}`).failed).toContain("Ax − λx");
});

test("II/15: Tables 2 and 6 are the same with the first root isolated", () => {
  const inputs = (name) => examples.find(({ id }) => id === `II/15:${name}`).inputs;
  const { ar: hr, ai: hi } = inputs("table-2");
  for (const [name, args] of [
    ["comlr2", { hr, hi, int: [1, 2, 3] }],
    ["hqr2", { h: inputs("table-6").a, vecs: unit(3) }],
  ]) {
    const [whole, part] = [1, 2].map(
      (low) =>
        call(name, { n: 3, low, upp: 3, macheps: 2 ** -39, ...args }, { machine: "kdf9" }).results,
    );
    for (const key of name === "hqr2" ? ["wr", "wi", "vecs"] : ["wr", "wi", "vr", "vi"])
      expect(part[key]).toEqual(whole[key]);
  }
});

test("II/15: hqr2 counts 31 iterations when it fails", () => {
  const e = 2 ** -20;
  const h = [
    [0, 1, 0, 0],
    [1, 0, e, 0],
    [0, -e, 0, 1],
    [0, 0, 1, 0],
  ];
  const { exit, results } = call("hqr2", {
    n: 4,
    low: 1,
    upp: 4,
    macheps: 2 ** -52,
    h,
    vecs: unit(4),
  });
  expect([exit, results.cnt[3]]).toEqual(["fail", 31]);
});

test("II/15: overflow in the rotation of a real pair is reported", () => {
  const args = {
    n: 2,
    low: 1,
    upp: 2,
    macheps: 2 ** -52,
    h: [
      [1, 0],
      [1e200, 2],
    ],
    vecs: unit(2),
  };
  expect(call("hqr2", args).error).toContain("overflow");
  expect(call("hqr2", args, { amended: true }).results.wr).toEqual([1, 2]);
});
