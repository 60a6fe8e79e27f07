/** `--accurate` and `--compare`. */
import { expect, test } from "vitest";
import { compared } from "../../harness/protocol/comparison.js";
import { float32 } from "../../procedures/machines/index.js";
import { handbook } from "../support/handbook.js";

test("--accurate takes a file's decimals as they are written", () => {
  const { stdout } = handbook(["det", "--accurate", "--json"], "1.1 1.2\n1.3 1.4\n");
  expect(JSON.parse(stdout)).toMatchObject({ value: -0.02, unsettled: [] });
});

test("--accurate does not take a matrix for symmetric that is so only in doubles", () => {
  const a = "0 1\n1.00000000000000000001 0\n";
  expect(JSON.parse(handbook(["eig", "--accurate", "--json"], a).stdout).re).toEqual([-1, 1]);
});

test("--accurate names what is not settled", () => {
  const { stdout, status } = handbook(["svd", "--accurate", "--values-only"], "1 0\n0 1e-400\n");
  expect(stdout).toMatch(/^Not settled +at the limit of 1000 bits: s\[2\]$/m);
  expect(status).toBe(0);
});

test("--accurate keeps the digits that an MPS file's constant would cancel", () => {
  const mps = "NAME\nROWS\n N z\n G r\nCOLUMNS\n x z 1 r 3\nRHS\n b r 1 z 0.3333333333\nENDATA\n";
  const { objective } = JSON.parse(handbook(["lp", "--accurate", "--json"], mps).stdout);
  expect(objective).toBe(1 / 3e10);
});

test("--compare marks the first wrong digit", () => {
  // In 11 bits, 1.001 is 1 + 2^-10.
  const { stdout } = handbook(["det", "--compare", "--machine", "float16"], "1.001 0\n0 7\n");
  expect(stdout).toMatch(/on float16 +accurate\n +7\.00\[8\]e\+0 +7\.007e\+0\n/);
  expect(handbook(["det", "--compare", "--accurate"], "1").status).toBe(2);
});

test("a comparison pairs the roots, and gives the accurate vectors the machine's phase", () => {
  const roots = (re, im) => ({ key: "out", title: "Eigenvalues", re, im });
  const vectors = (re, im) => ({ key: "vectors", title: "", re, im });
  // prettier-ignore
  const [values, columns] = compared(
    [roots([[-1e-7], [1e-7]], [[1], [-1]]), vectors([[0.6, 0], [0, 0.8]], [[0, 0.6], [0.8, 0]])],
    [roots([[0], [0]], [[-1], [1]]), vectors([[0.6, 0], [0, 0.8]], [[0, -0.6], [-0.8, 0]])],
    float32,
  );
  const wrong = (figures) => figures.flat().map(({ wrong }) => wrong);
  expect(wrong(values.re)).toEqual([1, 0]);
  expect([values.im, columns.re, columns.im].flatMap(wrong)).toEqual(Array(10).fill(undefined));
});
