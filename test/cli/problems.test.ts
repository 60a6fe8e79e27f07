import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { afterAll, expect, test, vi } from "vitest";
import { secondsFor, waitInWords } from "../../harness/cli/commands/problem-cost.js";
import { readMatrix } from "../../harness/files/read.js";
import { matrixLines } from "../../harness/text/matrix.js";
import { parseMatrix } from "../../harness/files/parse.js";
import { solveFromData } from "../../harness/protocol/from-data.js";
import { ieee } from "../../procedures/machines/index.js";
import { handbook, root } from "../support/handbook.js";

const folder = mkdtempSync(path.join(tmpdir(), "handbook-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, text) {
  if (text !== undefined) writeFileSync(path.join(folder, name), text);
  return path.join(folder, name);
}

/** From texts, as the commands and the web edition do it. */
function solved(task, texts, settings = {}) {
  const inputs = Object.entries(texts).map(([key, text]) => [
    key,
    { ...parseMatrix(text), source: `${key}.csv` },
  ]);
  return solveFromData(task, Object.fromEntries(inputs), { machine: ieee, ...settings });
}

test("eig chooses its problem", () => {
  expect(solved("eig", { a: "[2 1; 1 2]" }).problem).toBe("symmetric-eig");
  expect(solved("eig", { a: "[2 1; 1 2]" }, { general: true }).problem).toBe("eig");
  expect(solved("eig", { a: "[2 1; 0 2]" }).problem).toBe("eig");
  expect(solved("eig", { a: "[2i 0; 0 2]" }).reply.im).toEqual([2, 0]);
  expect(solved("eig", { a: "[8]", b: "[4]" }).reply.values).toEqual([2]);
});

test("a row is a right-hand side, and a list of lp may lie either way", () => {
  expect(solved("solve", { a: "[2 0; 0 4]", b: "[2 4i]" }).reply).toMatchObject({
    x: [[1], [0]],
    xi: [[0], [1]],
  });
  expect(
    solved("lp", { c: "[1; -1]", a: "[-1 0; 0 1]", b: "[3 2]" }, { free: [1] }).reply.x,
  ).toEqual([-3, 2]);
});

test.each([
  ["solve", { a: "[1 0; 0 1]", b: "[1 2 3]" }, "b.csv has 1 row, but the matrix has 2 rows"],
  ["eig", { a: "[1 0; 0 1]", b: "[1]" }, "b.csv must be 2 × 2, but is 1 × 1"],
  ["cholesky", { a: "[1 2; 3 4]" }, "a.csv is not symmetric"],
  ["svd", { a: "[1+2i]" }, "a.csv has complex entries, but svd takes only real ones"],
  ["lp", { c: "[1 2; 3 4]" }, "c.csv must be one row or one column, but is 2 × 2"],
])("a message of %s names the file", (task, texts, message) => {
  expect(() => solved(task, texts)).toThrow(message);
});

test("columns are aligned on the point, and folded to the width", () => {
  const part = { re: [[-12.5, 1], [0.25, 2]], im: [[0, -1], [0, 3]] }; // prettier-ignore
  expect([...matrixLines(part, ieee, 80)]).toEqual(["  -12.5   1 - 1i", "    0.25  2 + 3i"]);
  expect([...matrixLines(part, ieee, 10)]).toEqual([
    "Column 1:",
    "  -12.5",
    "    0.25",
    "Column 2:",
    "  1 - 1i",
    "  2 + 3i",
  ]);
});

test("the answer is printed with its route and residual, and the reader's notes go to stderr", () => {
  const { status, stdout, stderr } = handbook(["eig", "--machine", "kdf9"], "p;q\n1,5;0\n7;-2\n");
  expect(status).toBe(0);
  expect(stdout).toMatch(/^Eigenvalues\n {2}-2\n {3}1\.5\n/);
  expect(stdout).toMatch(/\nRoute +balance, elmhes, elmtrans, hqr2\nResidual +\d/);
  expect(stderr).toMatch(/note: standard input, line 1: passed over the header/);
});

test("decimal reads and prints all the digits", () => {
  const digits = `1.${"23456789".repeat(6)}1`;
  const { stdout } = handbook(["det", "--machine", "decimal", "--digits", "50"], digits);
  expect(stdout).toContain(`  ${digits}\n`);
});

test("a determinant beyond the range is still printed", () => {
  expect(handbook(["det"], "[1e200 0; 0 3e300]").stdout).toContain("  3e+500\n");
});

test("files get every bit of each part", () => {
  const [s, u] = [file("s.csv"), file("u.mtx")];
  const reply = JSON.parse(
    handbook(["svd", "--json", "--out", s, "--u", u], "[1 2; 3 4; 5 7]").stdout,
  );
  expect(parseMatrix(readFileSync(s, "utf8")).re.flat()).toEqual(reply.s);
  expect(readFileSync(u, "utf8")).toMatch(/^%%MatrixMarket/);
  expect(parseMatrix(readFileSync(u, "utf8")).re).toEqual(reply.u);
  expect(handbook(["inverse", "--out", "-"], "[2 0; 0 4]").stdout).toBe("0.5,0\n0,0.25\n");
});

test.each([
  [["solve", "-", file("b.csv", "1\n2\n")], "[1 2; 2 4]", 1, "the matrix is singular"],
  [["cholesky"], "[1 2; 2 1]", 1, "the matrix is not positive definite"],
  [["lp"], '{"c":[1],"a":[[1]],"b":[-1]}', 1, "the program is infeasible"],
  [
    ["lp"],
    '{"c":[1],"A":[[1]]}',
    2,
    "standard input: a program has c, a, b, aeq, beq, free, but no A",
  ],
  [["inverse", file("wide.csv", "1,2,4\n")], "", 2, "wide.csv must be square, but is 1 × 3"],
  [["eig", "--vectors", file("none/v.csv")], "[1]", 2, "cannot write"],
])("%j has no result, and writes none", (args, input, expected, message) => {
  const { status, stderr } = handbook([...args, "--out", file("x.csv")], input);
  expect([status, stderr]).toEqual([expected, expect.stringContaining(message)]);
  expect(existsSync(file("x.csv"))).toBe(false);
});

test("each name gets the format that it says, and gzip is read from a pipe", async () => {
  const [s, u, v] = [file("s.json"), file("u.tsv.gz"), file("v.npy")];
  const { stdout } = handbook(
    ["svd", "--json", "--out", s, "--u", u, "--v", v],
    gzipSync("1 2\n3 5\n"),
  );
  const reply = JSON.parse(stdout);
  expect(JSON.parse(readFileSync(s, "utf8")).flat()).toEqual(reply.s);
  expect(String(gunzipSync(readFileSync(u)))).toBe(
    reply.u.map((row) => `${row.join("\t")}\n`).join(""),
  );
  expect(readFileSync(v, "latin1")).toMatch(/^\x93NUMPY/);
  expect((await readMatrix(v)).re).toEqual(reply.v);
});

const MPS =
  "NAME\nOBJSENSE MAX\nROWS\n N p\n L r\nCOLUMNS\n x\x9b p 2 r 1\nRHS\n r 4 p -1\nENDATA\n";

test("lp answers an MPS file in its own terms", () => {
  expect(handbook(["lp"], MPS).stdout).toMatch(
    /^Solution\n {2}x\\u\{9b\} {2}4\n\nMaximum\n {2}9\n[^]*Constant +1; without it the objective is 8\n/,
  );
  const { stdout } = handbook(["lp", "--json"], MPS);
  expect(stdout).not.toContain("\x9b");
  expect(JSON.parse(stdout)).toMatchObject({
    x: [4],
    objective: 9,
    maximise: true,
    variables: ["x\x9b"],
  });
});

const ESCAPE = "\x1b]0;x\x07\u202e";

test.each([
  [["det", file(ESCAPE)], ""],
  [
    ["det", file(`${ESCAPE}.csv`, `a${ESCAPE.slice(0, -2)}\n1\n`), "--out", file(`${ESCAPE}.out`)],
    "",
  ],
  [["det", `--${ESCAPE}`], ""],
  [["lp"], `{"c":[1],${JSON.stringify(ESCAPE)}:1}`],
  [["lp"], '{"c":\x1b]0}'],
])("control characters do not reach the terminal (%#)", (args, input) => {
  const { stdout, stderr } = handbook(args, input);
  expect(stderr).toContain("\\u{1b}");
  expect(stdout + stderr).not.toMatch(/(?!\n)[\p{Cc}\p{Cf}]/u);
});

test("what cannot fit the heap is refused by its declared size", () => {
  const run = (order) =>
    spawnSync(
      process.execPath,
      ["--max-old-space-size=128", `${root}dist/harness/cli/main.js`, "eig"],
      {
        input: `%%MatrixMarket matrix coordinate real general\n${order} ${order} 1\n1 2 1\n`,
        encoding: "utf8",
      },
    );
  const { status, stderr } = run(5000);
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/line 2: too large at 5000 × 5000.*max-old-space-size=1024/),
  ]);
  // This fits until it turns out to be unsymmetric, with vectors that may be complex.
  expect(run(2300).stderr).toMatch(/input: too large at 2300 × 2300/);
});

test("a long wait is foretold from the time of a small trial", () => {
  // On this clock the first trial, of order 12, is all start-up; each later one is 1.5 times as large.
  const times = [0.5, 0.1, 0.3375];
  const clock = vi
    .spyOn(process, "cpuUsage")
    .mockImplementation((start) => ({ user: start ? 1e6 * times.shift() : 0, system: 0 }));
  const a = (n) => ({ rows: n, columns: n, re: Array(n).fill(Array(n).fill(1)), source: "a" });
  const seconds = [100, 1200].map((n) => secondsFor("det", { a: a(n) }, { machine: ieee }));
  clock.mockRestore();
  expect(seconds).toEqual([0, expect.closeTo(0.1 * (1200 / 18) ** 3)]);
  expect([100, 1000, 5e4, 5e5].map(waitInWords)).toEqual([
    undefined,
    "about 20 minutes",
    "about 10 hours",
    "about 6 days",
  ]);
});
