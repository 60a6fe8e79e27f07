import { expect, test } from "vitest";
import { check } from "../../harness/conformance/index.js";
import { root } from "../support/handbook.js";

const adapter = (name) => [process.execPath, `${root}adapters/${name}.js`];
const run = (name, ...only) => check(adapter(name), { only, timeout: 100, shrink: false });

test("ml-matrix never returns from a 5 × 5 matrix of zeros and ones", async () => {
  const { cases } = await check(adapter("ml-matrix"), { only: ["eig"], shrink: false });
  const verdict = (name) => cases.find(({ id }) => id.startsWith(`eig/${name}`));
  expect(verdict("hard/endless-iteration").fault).toBe("does not reply in time");
  expect(verdict("example/II/15:table-5").status).toBe("conforming");
});

test("ml-matrix conforms on six other problems", async () => {
  const report = await run(
    "ml-matrix",
    "symmetric-eig",
    "svd",
    "solve",
    "inverse",
    "cholesky",
    "det",
  );
  expect(report.subjects.map(({ grade }) => grade)).toEqual(Array(6).fill("conforming"));
});

test.each(["numeric", "svd-js"])(
  "%s gives NaN for singular values, on seeded matrices too",
  async (name) => {
    const failed = (await run(name, "svd")).cases.filter(({ status }) => status === "failed");
    expect(new Set(failed.map(({ fault }) => fault))).toEqual(
      new Set(['fails "s is free of NaN and Infinity"']),
    );
    expect(failed.map(({ id }) => id)).toEqual(
      expect.arrayContaining([
        "svd/hard/rank-one",
        "svd/hard/equal-columns",
        expect.stringContaining("seed=1"),
      ]),
    );
  },
);

test("mathjs passes small matrices of every problem that its adapter takes, but not a cycle", async () => {
  const { cases } = await run("mathjs", "eig", "symmetric-eig", "solve", "lstsq", "inverse", "det");
  const small = cases.filter(({ id }) => id.includes("/uniform/n=2/"));
  expect(small.map(({ status }) => status)).toEqual(Array(6).fill("conforming"));
  expect(cases.find(({ id }) => id.startsWith("eig/cycle/n=3/")).detail).toContain(
    "failed to converge",
  );
});
