import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { headings } from "../../harness/book/procedures.js";
import { handbook, root } from "../support/handbook.js";

const folder = mkdtempSync(join(tmpdir(), "handbook-"));
afterAll(() => rmSync(folder, { recursive: true }));
const file = (name) => join(folder, name);
const read = (name) => readFileSync(file(name), "utf8");

const unruly = (vice) => ["--", process.execPath, `${root}test/conformance/unruly-port.js`, vice];
const check = (...args) => handbook(["check", "--timeout", "100", ...args]);
const det = (...args) => check("--only", "det", "--no-save", "--no-shrink", ...args);

test("handbook check -- handbook serve passes", () => {
  const { status, stdout } = check(
    "--json",
    "--no-save",
    "--",
    process.execPath,
    `${root}dist/harness/cli/main.js`,
    "serve",
  );
  const { cases, subjects } = JSON.parse(stdout);
  expect(cases.filter(({ status }) => status === "failed" || status === "skipped")).toEqual([]);
  expect(subjects.filter(({ grade }) => grade === "bit-identical")).toHaveLength(headings.length);
  expect(status).toBe(0);
});

test("failures are shrunk and saved, and a replay fails until the port is mended", () => {
  const saved = file("failures.jsonl");
  expect(check("--only", "det", "--save", saved, ...unruly("wrong")).status).toBe(1);
  const first = JSON.parse(read("failures.jsonl").split("\n")[0]);
  expect(first).toMatchObject({
    problem: "det",
    a: Array(3).fill([0, 0, 0]),
    case: { version: 1 },
  });
  expect(check("--replay", saved, ...unruly("wrong")).status).toBe(1);
  expect(check("--replay", saved, ...unruly("none")).status).toBe(0);
});

test("a baseline lets known failures pass, but not new ones", () => {
  const baseline = ["--baseline", file("baseline.json")];
  expect(det(...baseline, "--update-baseline", ...unruly("wrong")).status).toBe(0);
  expect(det(...baseline, ...unruly("wrong")).status).toBe(0);
  expect(det(...baseline, ...unruly("none")).stdout).toContain("Fixed since the baseline: det/");

  const { failures, ...rest } = JSON.parse(read("baseline.json"));
  writeFileSync(
    baseline[1],
    JSON.stringify({ ...rest, failures: [...failures.slice(1), "svd/other"] }),
  );
  const { status, stdout } = det(...baseline, ...unruly("wrong"));
  expect([status, stdout]).toEqual([1, expect.stringContaining(`(1 case)\n  ${failures[0]}`)]);

  det(...baseline, "--update-baseline", ...unruly("none"));
  expect(JSON.parse(read("baseline.json")).failures).toEqual(["svd/other"]);
});

test("a port's text is escaped on the terminal and in JUnit", () => {
  const { stdout } = det("--junit", file("report.xml"), ...unruly("refuse"));
  expect(stdout).toContain("\\u{1b}[2J<b>&\\u{202e}");
  expect(read("report.xml")).toContain("\\u{1b}[2J&#60;b&#62;&#38;\\u{202e}");
});

test("cases can be answered elsewhere, and the replies judged", () => {
  const selection = ["--only", "I/1:choldet1,symdet", "--seed", "7"];
  handbook(["cases", ...selection, "--out", file("cases.jsonl")]);
  const replies = handbook(["serve"], read("cases.jsonl")).stdout;
  const judge = (text, ...args) => {
    writeFileSync(file("replies.jsonl"), text);
    return check("--replies", file("replies.jsonl"), "--no-save", ...args);
  };
  expect(judge(replies, ...selection)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("bit-identical"),
  });
  expect(judge(replies.replace(/.*/, "oops"), "--replay", file("cases.jsonl")).status).toBe(1);
  expect(judge(replies.replace(/.*/, ""), ...selection)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("replies to"),
  });
});

test("our own replies pass offline in both forms, for every subject and every erratum", () => {
  const chosen = handbook(["cases"]).stdout.match(/^.*"id":"[^"]*\/(erratum\/|n=2\/).*\n/gm);
  expect(chosen.join("")).toContain("II/8:bandrd/erratum/II/8:diagonal-matrix");
  for (const form of [[], ["--plain"]]) {
    handbook(["cases", ...form, "--replay", "-", "--out", file("all")], chosen.join(""));
    writeFileSync(file("answers"), handbook(["serve", ...form], read("all")).stdout);
    const args = ["--replay", file("all"), "--replies", file("answers"), "--no-save"];
    const { status, stdout, stderr } = check(...form, ...args, "--identical", "--complete");
    expect([status, stderr], stdout).toEqual([0, ""]);
  }
});

test("JUnit has the attributes that Jenkins requires, and none that it forbids", () => {
  det("--junit", file("report.xml"), ...unruly("wrong"));
  const attributes = (tag) =>
    new RegExp(`<${tag} (.*)>`).exec(read("report.xml"))[1].match(/\w+(?==")/g);
  expect(attributes("testsuites")).toEqual(["name", "tests", "failures", "errors"]);
  expect(attributes("testsuite")).toEqual(["name", "tests", "failures", "errors", "skipped"]);
});

test.each([
  ["check", "--junit"],
  ["check", "--save"],
  ["check", "--record"],
  ["check", "--update-baseline", "--baseline"],
  ["verify", "--junit"],
])("%s %s into a missing folder fails before the run", (...args) => {
  const port = args[0] === "check" ? ["--only", "det", ...unruly("wrong")] : ["I/1"];
  expect(handbook([...args, file("missing/out"), ...port])).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("no such file or folder"),
  });
});

test("a later build is compared with a recording, on the cases that were recorded", () => {
  const recording = file("recording.jsonl");
  const compare = (vice, ...args) =>
    check("--compare", recording, "--no-save", ...args, ...unruly(vice));
  expect(det("--seed", "7", "--record", recording, ...unruly("none")).status).toBe(0);
  expect(compare("none", "--unchanged")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/0 replies changed, \d+ the same in every bit\n/),
  });

  const { passed, comparison } = JSON.parse(compare("drift", "--json").stdout);
  const change = comparison.changed.find(({ id }) => id === "det/uniform/n=3/seed=7");
  expect([passed, change.differences, change.after]).toEqual([true, 1, "conforming"]);
  expect(change.first).toMatch(/^mantissa was \S+, and is \S+$/);
  expect(change.grown[0].after).toBeGreaterThan(change.grown[0].before);
  expect(comparison.changed.filter(({ id }) => /n=[12]\//.test(id))).toEqual([]);

  const before = read("recording.jsonl");
  expect(compare("drift", "--unchanged", "--record", recording)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("Ratios that grew"),
  });
  expect(read("recording.jsonl")).toBe(before);
  expect(compare("none", "--single").stdout).toContain("the recording has none of these cases");
});

test("init writes all of its files or none, and overwrites nothing", () => {
  const init = (kind) => handbook(["init", kind, file("new/port")]);
  expect(init("c").stdout).toContain("handbook check --plain -- ./adapter");
  writeFileSync(file("new/port/adapter.c"), "mine");
  writeFileSync(file("new/port/plain.h"), "mine too");
  expect([init("c").status, init("eispack").status]).toEqual([2, 2]);
  expect(readdirSync(file("new/port"))).toEqual(["adapter.c", "plain.h"]);
  expect([read("new/port/adapter.c"), read("new/port/plain.h")]).toEqual(["mine", "mine too"]);
});

const header = (fields) =>
  JSON.stringify({ format: "handbook recording", version: 1, cases: 0, selection: {}, ...fields });

const saved = (fields, version = 1) =>
  JSON.stringify({ ...fields, case: { version, id: "x", precision: "double" } });

test.each([
  [[], "", "give either a port's command"],
  [["--", "./no-such-port"], "", "cannot start ./no-such-port"],
  [["--update-baseline", "--", "cat"], "", "goes with --baseline"],
  [["--unchanged", "--", "cat"], "", "goes with --compare"],
  [["--compare", "-", "--", "cat"], header({ version: 2 }), "version 1 only"],
  [["--compare", "-", "--", "cat"], header({ cases: 3 }), "is to hold 3 cases, but has 0"],
  [["--compare", "-", "--", "cat"], "{}", "must come from handbook check --record"],
  [["--record", "x", "--replay", "./x", "--", "cat"], "", "needs a file of its own"],
  [["--only", "det", "--replies", "-"], "unsupported\nend\n", "give --plain"],
  [["--replay", "-", "--", "cat"], "plain 2 problem det 0\nend", "case 1: this release reads"],
  [["--baseline", "-", "--", "cat"], '{"version":2}', "version 1 only"],
  [["--replay", "-", "--", "cat"], saved({ problem: "det", a: [[1]] }, 2), "version 1 only"],
  [
    ["--replay", "-", "--", "cat"],
    saved({ problem: "det", a: [[1, 2]] }),
    "line 1: its matrices lack the shape",
  ],
  [
    ["--replay", "-", "--", "cat"],
    saved({ procedure: "I/1:choldet1", args: { n: 2 } }),
    "line 1: choldet1: a[1,1] must be",
  ],
])("check %j is refused", (args, input, message) => {
  expect(handbook(["check", ...args], input)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});
