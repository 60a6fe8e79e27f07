/** `handbook trace`, as it is shipped. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { formatCases } from "../../harness/conformance/cases/file.js";
import { casesOf } from "../../harness/conformance/cases/subjects.js";
import { answer } from "../../harness/protocol/answer.js";
import { handbook, root } from "../support/handbook.js";

const folder = mkdtempSync(path.join(tmpdir(), "trace-"));
afterAll(() => rmSync(folder, { recursive: true }));

const call = (id, subject, args) => ({
  id,
  precision: "double",
  request: { procedure: subject, args },
});
const file = path.join(folder, "cases.jsonl");
const long = "II/15:hqr2/uniform/n=8/seed=1";
const endless = "endless";
writeFileSync(
  file,
  formatCases([
    call("quotient", "II/13:cdiv", { xr: 1, xi: 2, yr: 4, yi: 2 }),
    call("by-zero", "II/13:cdiv", { xr: 1, xi: 2, yr: 0, yi: 0 }),
    { id: "problem", precision: "double", request: { problem: "det", a: [[1]] } },
    casesOf("II/15:hqr2").find(({ id }) => id === long),
    { ...casesOf("II/5:bisect").find(({ request }) => answer(request).error), id: endless },
  ]),
);
const trace = (args, input) => handbook(["trace", file, ...args], input);

test("it prints the assignments with every digit", () => {
  expect(trace(["quotient", "--only", "ZR,zi"])).toMatchObject({
    status: 0,
    stderr: "",
    stdout: "zr = 4.0000000000000002e-01\nzi = 2.9999999999999999e-01\n",
  });
});

test("it names the first print that differs, with its statement", () => {
  const same = trace(["quotient", "--against", "-"], " ZR = 0.40000000000000002D+00\n");
  expect(same).toMatchObject({ status: 0, stdout: "No difference in 1 assignment.\n" });
  const { status, stdout } = trace(["quotient", "--against", "-"], "zr = 0.4\nzi = -0.3\n");
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /statement +line \d+: zi.value = .*\n.*zi = 2.9+e-01\n.*zi = -0.3 +\(line 2 /,
  );
});

test("a case on which the procedure halts is traced so far", () => {
  expect(trace(["by-zero"])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/halts on this case/),
  });
  const { status, stderr } = trace([endless]);
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/is cut after[^]*halts on this case/),
  ]);
});

test.each([
  [[], /has 5 cases: give the id of one. It has:\n {2}quotient\n/],
  [["hqr2"], /has no case "hqr2". It has:\n {2}II\/15:hqr2/],
  [["problem"], /the problem det, which has no listing/],
  [["quotient", "--only", "w"], /has no variable "w"; it assigns to /],
  [["quotient", "--lines", "9-2"], /--lines takes/],
  [["quotient", "--against", "-"], /nothing to compare.*tst1/],
])("%j is refused", (args, message) => {
  const { status, stdout, stderr } = trace(args, "tst1 = 1");
  expect([status, stdout, stderr]).toEqual([2, "", expect.stringMatching(message)]);
});

test("a reader that has seen enough is no error", async () => {
  const main = `${root}dist/harness/cli/main.js`;
  const child = spawn(process.execPath, [main, "trace", file, long, "--statements"]);
  let stderr = "";
  child.stderr.on("data", (text) => (stderr += text));
  child.stdout.once("data", () => child.stdout.destroy());
  expect([await once(child, "close"), stderr]).toEqual([[0, null], ""]);
});
