import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { check, formatReport } from "../../harness/conformance/index.js";
import { root } from "../support/handbook.js";

const folder = mkdtempSync(join(tmpdir(), "handbook-"));
afterAll(() => rmSync(folder, { recursive: true }));

// A failure here is a fault of a judge until it is shown to be LAPACK's.
test.each([
  ["double", []],
  ["single", ["-DSINGLE"]],
])("LAPACK passes the thorough level in %s precision", async (precision, flags) => {
  const port = join(folder, precision);
  execFileSync("cc", ["-O2", ...flags, "-o", port, `${root}adapters/lapack.c`, "-llapacke", "-lm"]);
  const report = await check([port], {
    only: ["problems"],
    level: "thorough",
    precision,
    timeout: 100,
  });
  expect(report.passed, formatReport(report)).toBe(true);
  const skipping = report.subjects.filter(({ counts }) => counts.skipped > 0);
  expect(skipping.map(({ subject }) => subject)).toEqual(["lp"]);
});
