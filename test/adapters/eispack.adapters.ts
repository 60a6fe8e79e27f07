import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { check, formatReport } from "../../harness/conformance/index.js";
import { root } from "../support/handbook.js";

const folder = mkdtempSync(join(tmpdir(), "handbook-"));
afterAll(() => rmSync(folder, { recursive: true }));

const shipped = [
  ...["eig", "symmetric-eig", "tred1", "tred2", "tql1", "tql2", "reduc1", "rebaka"],
  ...["balance", "balbak", "cabs", "cdiv", "elmhes", "hqr", "elmtrans", "hqr2"],
];

// A failure here is a fault of a judge, or of the adapter, until it is shown to be EISPACK's.
test("the EISPACK in Debian's Insight Toolkit fails only its real fault", async () => {
  const library = readdirSync("/usr/lib").find((name) => /^libitkv3p_netlib-.*\.so/.test(name));
  expect(library, "libinsighttoolkit5.2 must be installed").toBeDefined();
  const port = join(folder, "eispack");
  execFileSync("cc", [
    ...["-DPREFIX=v3p_netlib_", "-DINTEGER=long", "-DPARTIAL", "-Wall", "-Werror"],
    ...[
      "-o",
      port,
      `${root}adapters/eispack.c`,
      "-Wl,--no-as-needed",
      `/usr/lib/${library}`,
      "-lm",
    ],
  ]);
  const options = { only: shipped, level: "thorough", plain: true, shrink: false, timeout: 100 };
  const report = await check([port], options);

  const failed = report.cases.filter(({ status }) => status === "failed").map(({ id }) => id);
  expect(failed, formatReport(report)).toEqual(["eig/hard/stalled-shift"]);
  expect(report.subjects.filter(({ grade }) => grade === "unchecked")).toEqual([]);
  expect(report.subjects.flatMap(({ declined }) => declined?.reasons ?? [])).toEqual([
    "this copy has no corth",
    "the radix of balanc is 16",
  ]);
});
