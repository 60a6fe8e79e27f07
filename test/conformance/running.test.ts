import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { allCases } from "../../harness/conformance/cases/subjects.js";
import { check } from "../../harness/conformance/index.js";
import { Child } from "../../harness/conformance/running/child.js";
import { runCases } from "../../harness/conformance/running/run.js";
import { functionPort } from "../../harness/conformance/running/function.js";
import { subprocessPort } from "../../harness/conformance/running/subprocess.js";
import { root } from "../support/handbook.js";

const folder = mkdtempSync(join(tmpdir(), "handbook-"));
afterAll(() => rmSync(folder, { recursive: true }));

const unruly = (...args) => [process.execPath, `${root}test/conformance/unruly-port.js`, ...args];
const unit = (n) =>
  Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => +(i === j)));
const cases = [2, 3, 1].map((n) => ({
  id: `${n}`,
  subject: "det",
  precision: "double",
  request: { problem: "det", a: unit(n) },
}));

/** The verdict on the middle case. Those before and after it must pass. */
async function middle(port) {
  const { report } = await runCases(cases, port, { shrink: false });
  expect(report.cases.map(({ status }) => status)).toEqual(["conforming", "failed", "conforming"]);
  return report.cases[1];
}

const pidsIn = (file) => readFileSync(file, "utf8").trim().split("\n");
const isRunning = (pid) =>
  /^[^Z]/.test(spawnSync("ps", ["-o", "stat=", "-p", pid], { encoding: "utf8" }).stdout.trim());
const expectGone = (file) =>
  vi.waitFor(() => expect(pidsIn(file).filter(isRunning)).toEqual([]), 30_000);

test.each([
  ["crash", { fault: "crashes", detail: "exit status 3", stderr: "last \x1b[31mwords" }],
  ["flood", { fault: "floods its output" }],
  ["rubbish", { fault: "writes something that is not a reply", detail: "Segmentation <fault>" }],
  ["twice", { detail: "more than one line for one request" }],
  ["nan", { fault: 'fails "mantissa is a finite number"' }],
])("%s fails one case, and the run goes on", async (vice, verdict) => {
  expect(await middle(subprocessPort(unruly(vice), 100))).toMatchObject(verdict);
});

test("a hang fails one case, and leaves no process", async () => {
  const file = join(folder, "hang");
  expect(await middle(subprocessPort(unruly("hang", file), 2))).toMatchObject({
    fault: "does not reply in time",
  });
  await expectGone(file);
});

test("where there are no process groups, as on Windows, the port's children are killed too", async () => {
  const file = join(folder, "tree");
  const child = new Child(unruly("hang", file), "json", false);
  const reply = child.exchange(JSON.stringify(cases[1].request), 200_000);
  await vi.waitFor(() => expect(pidsIn(file).filter(isRunning)).toHaveLength(2), 100_000);
  await child.stop(0);
  await expectGone(file);
  expect(await reply).toMatchObject({ breakdown: "crash" });
});

test("Ctrl-C leaves no process", async () => {
  const file = join(folder, "interrupt");
  const args = ["check", "--only", "det", "--timeout", "200", "--", ...unruly("hang", file)];
  const checker = spawn(process.execPath, [`${root}dist/harness/cli/main.js`, ...args]);
  await vi.waitFor(() => expect(pidsIn(file).filter(isRunning)).toHaveLength(2), 100_000);
  checker.kill("SIGINT");
  expect(await once(checker, "exit")).toEqual([null, "SIGINT"]);
  await expectGone(file);
});

test("a function's endless loop is stopped", async () => {
  const port = ({ a }) => {
    while (a.length === 3);
    return { mantissa: 1, exponent: 0 };
  };
  expect(await middle(functionPort(port, 0.5))).toMatchObject({ fault: "does not reply in time" });
});

test("a function may be asynchronous, throw, spoil its request and return typed arrays", async () => {
  const port = functionPort(async ({ a }) => {
    if (a.length === 2) throw new Error("singular");
    return { x: [Float64Array.of(1 / a.pop()[0])] };
  }, 100);
  const request = { a: [[4]] };
  expect(await port.ask(request)).toEqual({ reply: { x: [[0.25]] } });
  expect(request).toEqual({ a: [[4]] });
  expect(await port.ask({ a: unit(2) })).toEqual({ reply: { error: "singular" } });
});

test("a port that never replies is given up after two requests", async () => {
  const report = await check(["sleep", "300"], { timeout: 0.02 });
  expect(report).toMatchObject({
    passed: false,
    reason: expect.stringContaining("flush"),
    totals: { failed: 2 },
  });
});

test("a port that hangs often is given up on that subject, then altogether", async () => {
  let asked = 0;
  const port = {
    ask: async () => (asked++ === 0 ? { reply: { unsupported: true } } : { breakdown: "hang" }),
    close: async () => {},
  };
  const { report } = await runCases(
    allCases({ only: ["eig", "svd", "solve", "lstsq", "det"] }),
    port,
    {},
  );
  expect(report.reason).toBe("the port broke down too often");
  expect(report.subjects.slice(0, 4).map(({ counts }) => counts.failed)).toEqual([3, 3, 3, 3]);
});

test.each([
  [{ identicle: true }, 'there is no option "identicle"; they are only, seed'],
  [{ single: undefined }, 'there is no option "single"'],
  [{ strict: "false" }, "strict must be true or false"],
  [{ shrink: 0 }, "shrink must be true or false"],
  [{ only: "eig" }, "only must be a list"],
  [{ only: [3] }, "only must be a list"],
  [{ baseline: [{ id: "x" }] }, "baseline must be a list"],
  [{ seed: "1" }, "seed must be"],
  [{ level: "Thorough" }, "level must be"],
  [{ timeout: "2" }, "timeout must be"],
  [{ plain: true }, "plain goes with a command"],
  [["eig"], "must be an object"],
  [null, "must be an object"],
])("check() refuses the options %j", async (options, message) => {
  await expect(check(() => ({}), options)).rejects.toThrow(message);
});
