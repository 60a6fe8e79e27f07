import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { machineNames } from "../../procedures/machines/names.js";
import { root } from "../support/handbook.js";

const scratch = mkdtempSync(path.join(tmpdir(), "handbook-package-"));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });
let tarball;

beforeAll(() => {
  run(root, "npm", "pack", "--pack-destination", scratch);
  tarball = path.join(scratch, readdirSync(scratch)[0]);
});
afterAll(() => rmSync(scratch, { recursive: true }));

test("the package passes publint, and holds nothing but what users need", () => {
  run(root, `${root}node_modules/.bin/publint`, "run", "--strict", tarball);
  const files = run(root, "tar", "-tzf", tarball).trim().split("\n");
  expect(
    files.filter(
      (file) =>
        !/^package\/(dist\/|adapters\/|docs\/|package\.json$|README\.md$|LICENSE$)/.test(file),
    ),
  ).toEqual([]);
});

test("the package holds every adapter, and the whole manual", () => {
  const files = run(root, "tar", "-tzf", tarball).trim().split("\n");
  const kept = run(root, "git", "ls-files", "adapters", "docs").trim().split("\n");
  expect(kept).toEqual(expect.arrayContaining(["adapters/eispack.c", "docs/protocol.md"]));
  expect(kept.filter((file) => !files.includes(`package/${file}`))).toEqual([]);
});

const program = `
import { choldet1, matrix, ref, vector } from "wilkinson-reinsch";
import { cabs } from "wilkinson-reinsch/kdf9";
import * as decimal from "wilkinson-reinsch/decimal";
import { symmetricEig } from "wilkinson-reinsch/drivers";
import { check } from "wilkinson-reinsch/check";
import { defineMachine, edition } from "wilkinson-reinsch/machines";
${machineNames.map((name) => `import "wilkinson-reinsch/${name}";`).join("\n")}

const [d1, d2] = [ref(0), ref(0)];
choldet1(1, matrix([[9]]), vector(1), d1, d2);
const values: number[] = symmetricEig([[2, 0], [0, 3]], { machine: "tr4" }).values;
const own = edition(defineMachine({ radix: 2, digits: 24, rounding: "chop" }));
const long = decimal.cabs(decimal.real(3), decimal.real(4));
console.log(JSON.stringify([d1.value * 2 ** d2.value, cabs(3, 4), values, own.cabs(3, 4), String(long), typeof check]));

export function mistakes(): number {
  // @ts-expect-error: an order is a number
  choldet1("1", matrix([[9]]), vector(1), d1, d2);
  // @ts-expect-error: a decimal real is not
  return long;
}
`;

describe.each(["npm pack", "a git URL"])("installed from %s", (source) => {
  const folder = path.join(scratch, source.replaceAll(" ", "-"));

  beforeAll(() => {
    mkdirSync(folder);
    writeFileSync(path.join(folder, "package.json"), '{ "type": "module" }');
    // As the README has it. Without this, npm 12 fetches no git URL, now or in a later `npm ci`.
    if (source === "a git URL") writeFileSync(path.join(folder, ".npmrc"), "allow-git=root\n");
    run(folder, "npm", "install", source === "npm pack" ? tarball : `git+${pathToFileURL(root)}`);
  });

  test("the commands run", () => {
    const handbook = (...args) => run(folder, "node_modules/.bin/handbook", ...args);
    expect(JSON.parse(handbook("verify", "I/1", "--json")).census.digitForDigit).toBe(80);
    handbook("report", "--out", "handbook.html");
    expect(readdirSync(folder)).toContain("handbook.html");
  });

  test("init writes an adapter that passes, and points to the manual", () => {
    const handbook = (...args) => run(folder, "node_modules/.bin/handbook", ...args);
    const [, manual] = /described in (.*)/.exec(handbook("init", "javascript"));
    expect(existsSync(manual)).toBe(true);
    const args = ["--only", "cholesky", "--complete", "--timeout", "100"];
    expect(handbook("check", ...args, "--", process.execPath, "adapter.mjs")).toContain("Passed");
  });

  test("a case is traced", () => {
    const handbook = (...args) => run(folder, "node_modules/.bin/handbook", ...args);
    handbook("cases", "--only", "hqr", "--out", "cases.jsonl");
    const args = ["II/14:hqr/uniform/n=1/seed=1", "--only", "wi"];
    expect(handbook("trace", "cases.jsonl", ...args)).toBe("wi[1] = 0.0000000000000000e+00\n");
  });

  test("the imports work, with types", () => {
    writeFileSync(path.join(folder, "use.ts"), program);
    run(folder, `${root}node_modules/.bin/tsc`, "--strict", "--module", "nodenext", "use.ts");
    expect(JSON.parse(run(folder, process.execPath, "use.js"))).toEqual([
      9,
      5,
      [2, 3],
      5,
      "5",
      "function",
    ]);
  });
});
