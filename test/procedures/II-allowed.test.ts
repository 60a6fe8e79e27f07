/** What the book allows in a call of Part II must not be refused: dummies, empty ranges, short arrays. */
import { describe, expect, test } from "vitest";
import { list, table } from "../../harness/conformance/oracles/dense.js";
import { edition } from "../../procedures/editions/edition.js";
import { call } from "../support/calls.js";
import { resultsOf } from "../support/symmetric.js";

const lib = edition("ieee");
const { integerVector, macheps, matrix, ref, tol, toArray, vector } = lib;
const a = [[2, 1], [1, 2]]; // prettier-ignore

describe("an array that is not used may be any dummy", () => {
  const dummies = [undefined, matrix(1, 1), vector(0)];

  test.each(dummies)("jacobi, %#", (v) => {
    const d = vector(2);
    lib.jacobi(2, false, matrix(a), d, v, ref());
    expect(toArray(d)).toEqual([1, 3]);
  });

  test.each(dummies)("eigen, %#", (t) => {
    const f = matrix(a);
    lib.eigen(2, ref(0), f, t);
    expect([f[1][1], f[2][2]]).toEqual([expect.closeTo(3, 14), expect.closeTo(1, 14)]);
  });

  test.each(dummies)("bandrd, %#", (v) => {
    const band = matrix([[0, 3, 4], [0, 0, 0], [0, 0, 0]], { first: 0 }); // prettier-ignore
    lib.bandrd(3, 2, false, band, v);
    expect(Math.abs(band[1][1])).toBeCloseTo(5, 14);
  });

  test("in the protocol too", () => {
    expect(resultsOf("jacobi", { n: 2, eivec: false, a, v: [[0]] }).d).toEqual([1, 3]);
    expect(resultsOf("eigen", { n: 2, tmx: 0, a, t: [[0]] }).tmx).toBe(1);
  });

  test("but not where it is used", () => {
    expect(call("jacobi", { n: 2, eivec: true, a, v: [[0]] }).error).toContain("v is too small");
    expect(call("eigen", { n: 2, tmx: -1, a, t: [[0]] }).error).toContain("t is too small");
  });
});

const block = { n: 0, low: 1, upp: 0 };
const columns = { n: 0, m1: 1, m2: 0, z: [] };
test.each(
  Object.entries({
    jacobi: { n: 0, eivec: true, a: [] },
    tred1: { n: 0, tol, a: [] },
    tred3: { n: 0, tol, a: [] },
    trbak1: { ...columns, a: [], e: [] },
    trbak3: { ...columns, a: [] },
    reduc1: { n: 0, a: [], b: [] },
    reduc2: { n: 0, a: [], b: [] },
    rebaka: { ...columns, b: [], dl: [] },
    rebakb: { ...columns, b: [], dl: [] },
    balance: { n: 0, b: 2, a: [] },
    balbak: { n: 0, low: 1, hi: 0, m: 0, d: [], z: [] },
    eigen: { n: 0, tmx: 1, a: [] },
    elmhes: { n: 0, k: 1, l: 0, a: [] },
    dirhes: { n: 0, k: 1, l: 0, a: [] },
    comhes: { n: 0, k: 1, l: 0, ar: [], ai: [] },
    orthes: { n: 0, k: 1, l: 0, tol, a: [] },
    hqr: { n: 0, macheps, h: [] },
    elmtrans: { ...block, int: [], h: [] },
    dirtrans: { ...block, int: [], h: [] },
    ortrans: { ...block, h: [], d: [] },
    hqr2: { ...block, macheps, h: [], vecs: [] },
    comlr2: { ...block, macheps, int: [], hr: [], hi: [] },
    comlr: { n: 0, macheps, hr: [], hi: [] },
    comeig: { n: 0, a: [], z: [] },
    invit: { n: 0, macheps, c: [], a: [], wi: [], wr: [] },
    cxinvit: { n: 0, macheps, c: [], ar: [], ai: [], wi: [], wr: [] },
  }),
)("%s takes n = 0, and refuses less", (name, args) => {
  for (const amended of [false, true]) {
    const results = Object.values(resultsOf(name, args, { amended }));
    expect(results.filter(Array.isArray).flat()).toEqual([]);
  }
  // reduc1 and reduc2 give a meaning to a negative n.
  expect(call(name, { ...args, n: -1 }).error).toMatch(/n must satisfy|a is too small/);
});

describe.each([
  [2, 1],
  [2, 0],
  [9, 7],
  [0, -3],
  [2 ** 40, 1],
])("the empty range %d to %d", (m1, m2) => {
  test("gives no eigenvalue from bisect", () => {
    const t = { c: [2, 2], b: [0, 1], beta: [0, 1], n: 2, eps1: 0, relfeh: macheps };
    expect(resultsOf("bisect", { ...t, m1, m2 })).toMatchObject({ x: [], z: 0 });
  });

  test.each([
    ["rebaka", { b: a, dl: [1, 1] }],
    ["rebakb", { b: a, dl: [1, 1] }],
    ["trbak1", { a, e: [0, 1] }],
    ["trbak3", { a: [0, 2, 2] }],
  ])("is left alone by %s", (name, rest) => {
    expect(resultsOf(name, { n: 2, m1, m2, ...rest, z: [[], []] }).z).toEqual([[], []]);
  });
});

test("ratqr raises a negative dlam, and bqr a negative r, as they do zero", () => {
  const t = { n: 2, m: 2, posdef: false, eps: macheps, d: [2, 3], b2: [0, 1] };
  expect(resultsOf("ratqr", { ...t, dlam: -1 })).toEqual(resultsOf("ratqr", { ...t, dlam: 0 }));
  const band = { n: 2, m: 1, tol, a: [[2, 1], [3, 0]], t: 0 }; // prettier-ignore
  expect(resultsOf("bqr", { ...band, r: -1 })).toEqual(resultsOf("bqr", { ...band, r: 0 }));
});

test("ritzit takes one vector, if none is wanted", () => {
  const args = { n: 1, p: 1, km: 9, eps: 1e-8, a: [[3]], em: 0 };
  expect(resultsOf("ritzit", args)).toMatchObject({ em: 0, d: [expect.closeTo(3, 14)] });
});

describe("tristurm's m may be above the size of its arrays", () => {
  // The roots are 2 − √2, 2 and 2 + √2.
  const t = { n: 3, lb: 1, ub: 4, macheps, eps1: 0, c: [2, 2, 2], b: [0, 1, 1], beta: [0, 1, 1] };
  const roots = [expect.closeTo(2, 13), expect.closeTo(2 + Math.SQRT2, 13)];
  function run(m, root, vec, count) {
    const [c, b, beta] = [t.c, t.b, t.beta].map((x) => vector(x));
    lib.tristurm(3, 1, 4, macheps, 0, c, b, beta, m, root, vec, count, undefined, {
      amended: true,
    });
  }

  test("if the roots fit", () => {
    const root = vector(2);
    run(ref(50), root, matrix(3, 2), integerVector(2));
    expect(toArray(root)).toEqual(roots);
    expect(resultsOf("tristurm", { ...t, m: 2 ** 40 }, { amended: true }).root).toEqual(roots);
  });

  test.each([
    [1, 2, 2],
    [2, 1, 2],
    [2, 2, 1],
  ])("but not if they do not: %d, %d, %d", (r, v, c) => {
    expect(() => run(ref(50), vector(r), matrix(3, v), integerVector(c))).toThrow(
      "root, vec or count is too small",
    );
  });

  test("vec still needs its n rows", () => {
    expect(() => run(ref(50), vector(2), matrix(2, 2), integerVector(2))).toThrow(
      "vec is too small",
    );
  });

  test("and a call that only counts needs no arrays", () => {
    const m = ref(-1);
    expect([lib.exitOf(() => run(m)), m.value]).toEqual(["fail", 2]);
  });
});

test.each(["elm", "dir", "ort"])("%shes and its sequels take int[k:l] or d[k:l]", (route) => {
  const [n, k, l] = [6, 2, 5];
  const given = table(n, n, (i, j) =>
    i > j && (j < k - 1 || i >= l) ? 0 : ((i * i + 3 * j) % 7) - 3,
  );
  function chain(record) {
    const [h, v, z] = [matrix(given), matrix(n, n), lib.identity(n)];
    if (route !== "ort") {
      lib[`${route}hes`](n, k, l, h, record);
      lib[`${route}trans`](n, k, l, record, h, v);
    } else lib.orthes(n, k, l, tol, h, record);
    lib[`${route}bak`](k, l, n, h, record, z);
    return list(3, (i) => toArray([h, v, z][i]));
  }
  const make = route === "ort" ? vector : integerVector;
  expect(chain(make(l - k + 1, { first: k }))).toEqual(chain(make(n)));
  expect(() => chain(make(l - k, { first: k }))).toThrow("is too small");
});
