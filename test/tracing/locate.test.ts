/** Ports that are the bare listing with a slip in it, and what the report says of them. */
import path from "node:path";
import { transformSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { listingOf } from "../../harness/book/listings.js";
import { findHeading } from "../../harness/book/procedures.js";
import { check, formatReport } from "../../harness/conformance/index.js";
import { answer } from "../../harness/protocol/answer.js";
import { callProcedure } from "../../harness/protocol/call.js";
import { procedure } from "../../procedures/algol/index.js";
import { ieee } from "../../procedures/machines/ieee.js";

const modules = import.meta.glob(["/procedures/algol/index.ts", "/procedures/**/cdiv.ts"], {
  eager: true,
});

function slipped(id, before, after) {
  const { file, text } = listingOf(id);
  expect(text.split(before)).toHaveLength(2);
  const { code } = transformSync(text.replace(before, after), { loader: "ts", format: "cjs" });
  const module = { exports: {} };
  const require = (name) => modules[path.posix.join("/", file, "..", name).replace(/js$/, "ts")];
  new Function("module", "require", code)(module, require);
  const checked = procedure(Object.values(module.exports)[0], findHeading(id));
  return (request) =>
    "error" in answer(request) ? { unsupported: true } : callProcedure(request, ieee, checked);
}

async function checked(id, port, options) {
  const report = await check(port, { only: [id], shrink: false, timeout: 60, ...options });
  return { report, text: formatReport(report), location: report.subjects[0].location };
}

describe("a slip in hqr2 is among the statements named", () => {
  const id = "II/15:hqr2";
  test.each([
    ["t = t + x", "t = x"],
    ["const vi: real = (wr[i] - p) * 2 * q", "const vi: real = (wr[i] - p) * 2.0000001 * q"],
    ["h[k][k - 1] = -h[k][k - 1]", "{}"],
  ])("%s", async (source, slip) => {
    const { text, location } = await checked(id, slipped(id, source, slip), { level: "thorough" });
    const line =
      1 +
      listingOf(id)
        .text.split("\n")
        .findIndex((one) => one.includes(source));
    expect(location.statements.length).toBeLessThanOrEqual(10);
    expect(location.statements).toContainEqual(
      expect.objectContaining({ procedure: id, line, source, failing: location.failing }),
    );
    const row = text.split("\n").find((one) => one.endsWith(source));
    expect(row).toMatch(new RegExp(`^  ${line} +\\d+ of \\d+ +\\d+ of \\d+ `));
  });
});

test("the wrong results tell apart statements that the same cases run", async () => {
  const [id, source] = ["II/3:tql2", "z[k][i] = c * z[k][i] - s * h"];
  const { report, location } = await checked(id, slipped(id, source, source.replace("-", "+")));
  expect(location.statements.map((one) => one.source)).toContain(source);
  // The same cases fail here, but with no results to go by.
  const failed = new Set(
    report.cases.filter((c) => c.request).map((c) => JSON.stringify(c.request)),
  );
  const mute = (request) =>
    failed.has(JSON.stringify(request)) ? { error: "no" } : answer(request);
  expect((await checked(id, mute)).location.reason).toMatch(/statements tie/);
});

test("a change of rounding is found when every bit must be right", async () => {
  const [id, source] = ["II/3:tql2", "z[k][i] = c * z[k][i] - s * h"];
  const port = slipped(id, source, "z[k][i] = z[k][i] - ((1 - c) * z[k][i] + s * h)");
  const { location } = await checked(id, port, { identical: true });
  expect(location.statements.map((one) => one.source)).toContain(source);
});

describe("the report says that the cases cannot tell", () => {
  const id = "II/14:hqr";

  test("if all fail", async () => {
    const { text, location } = await checked(id, () => ({ error: "no" }));
    expect(location).toMatchObject({ passing: 0, statements: [], reason: "no case passes" });
    expect(text).toContain("WHERE II/14:hqr: the cases cannot tell: no case passes");
  });

  test("if the port only inherits a defect", async () => {
    const { location } = await checked(id, (request) => answer(request), { strict: true });
    expect(location.reason).toBe("the listing itself goes wrong on those that fail");
  });

  test("if too many statements tie", async () => {
    const { location } = await checked(id, slipped(id, "x = p / s", "throw new Error()"));
    expect(location.statements).toEqual([]);
    expect(location.reason).toMatch(/^\d\d statements tie, within lines \d+ to \d+ of II\/14:hqr$/);
  });

  test("if every case runs the same statements", async () => {
    const id = "II/13:cdiv";
    let calls = 0;
    const port = (request) => {
      const { yr, yi } = request.args;
      if (Math.abs(yr) <= Math.abs(yi)) return { unsupported: true };
      return calls++ % 2 ? answer(request) : { error: "no" };
    };
    const { location } = await checked(id, port);
    expect(location.reason).toBe("the passing cases run the same statements");
  });
});

test("nothing is said of a sound port, of a problem, or of known failures", async () => {
  const wrong = () => ({ error: "no" });
  expect((await checked("II/13:cdiv", (request) => answer(request))).location).toBeUndefined();
  expect((await checked("det", wrong)).location).toBeUndefined();
  const baseline = (await checked("II/13:cdiv", wrong)).report.cases.map(({ id }) => id);
  expect((await checked("II/13:cdiv", wrong, { baseline })).text).not.toContain("WHERE");
});
