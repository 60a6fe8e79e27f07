import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { check, formatReport } from "../../harness/conformance/index.js";
import { hasVectors, problemNames } from "../../harness/conformance/problems/problem.js";
import { root } from "../support/handbook.js";

const folder = mkdtempSync(join(tmpdir(), "handbook-"));
afterAll(() => rmSync(folder, { recursive: true }));

// A failure here is a fault of a judge until it is shown to be LAPACK's.
describe.each([
  ["double", []],
  ["single", ["-DSINGLE"]],
])("in %s precision", (precision, flags) => {
  const port = join(folder, precision);
  const source = `${root}adapters/lapack.c`;
  beforeAll(() => {
    execFileSync("cc", ["-O2", ...flags, "-o", port, source, "-llapacke", "-lm"]);
  });

  test.each([
    ["thorough", false],
    ["thorough", true],
    ["large", false],
    ["large", true],
  ])("LAPACK passes the %s level, with valuesOnly %s", async (level, valuesOnly) => {
    const only = problemNames.filter((name) => name !== "lp" && (!valuesOnly || hasVectors(name)));
    const report = await check([port], { only, level, precision, valuesOnly, timeout: 100 });
    expect(report.passed, formatReport(report)).toBe(true);
    expect(report.totals.skipped).toBe(0);
  });
});
