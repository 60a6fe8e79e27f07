/**
 * Holds this commit to each release. A release's folder is written once, by that release, and is
 * never changed: surface.json by `surface()`, and the other files by its commands.
 */
import { readdirSync, readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { contributionSchema } from "../../harness/book/schema.js";
import { handbook, root } from "../support/handbook.js";
import { surface } from "./surface.js";

const releases = readdirSync(`${root}test/release`).filter((name) => /^[\da-f]{7}$/.test(name));
const serve = ["--", process.execPath, `${root}dist/harness/cli/main.js`, "serve"];
const svdJs = ["--", process.execPath, `${root}adapters/svd-js.js`];

function check(...args) {
  const { stdout, stderr } = handbook(["check", "--json", "--no-save", ...args]);
  expect(stdout, stderr).not.toBe("");
  return JSON.parse(stdout);
}

let today;
beforeAll(async () => (today = await surface()));

describe.each(releases)("what was released as %s", (release) => {
  const file = (name) => `${root}test/release/${release}/${name}`;
  const json = (name) => JSON.parse(readFileSync(file(name), "utf8"));
  const idsIn = (name) =>
    readFileSync(file(name), "utf8")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line).case.id);

  test.each(["exports", "procedures", "flags", "fields"])("keeps its %s", (kind) => {
    const lost = Object.entries(json("surface.json")[kind]).flatMap(([where, items]) =>
      items.filter((item) => !today[kind][where]?.includes(item)).map((item) => [where, item]),
    );
    expect(lost).toEqual([]);
  });

  test.each([
    ["a port", () => serve],
    ["its stored replies", () => ["--replies", file("replies.jsonl")]],
  ])("has its cases run whole against %s", (_, port) => {
    const { passed, cases } = check("--replay", file("cases.jsonl"), ...port());
    expect(cases.map(({ id }) => id)).toEqual(idsIn("cases.jsonl"));
    expect(cases.filter(({ status }) => ["failed", "skipped"].includes(status))).toEqual([]);
    expect(passed).toBe(true);
  });

  test("has its saved failures fail again", () => {
    const { cases } = check("--replay", file("failures.jsonl"), ...svdJs);
    const failed = cases.filter(({ status }) => status === "failed");
    expect(failed.map(({ id }) => id)).toEqual(idsIn("failures.jsonl"));
  });

  test("has its baseline excuse the same failures", () => {
    const report = check("--only", "svd", "--baseline", file("baseline.json"), ...svdJs);
    const known = report.cases.filter(({ known }) => known).map(({ id }) => id);
    expect(known.sort()).toEqual(json("baseline.json").failures.sort());
    expect(report.passed).toBe(true);
  });

  test("has its reference data read whole", () => {
    const stored = json("reference-data.json");
    expect(contributionSchema.parse(stored)).toMatchObject(stored);
  });
});
