import { expect, test } from "vitest";
import { check, formatReport } from "../../harness/conformance/index.js";

const orderOne = ({ problem, a }) =>
  problem === "det" && a.length === 1
    ? { mantissa: a[0][0], exponent: 0 }
    : { unsupported: true, reason: "too large" };

test("a port that answers only order 1 is not simply conforming", async () => {
  const report = await check(orderOne, { only: ["det", "inverse"] });
  const { declined, counts } = report.subjects.find(({ subject }) => subject === "det");
  expect(declined).toMatchObject({ cases: counts.skipped, above: 1, reasons: ["too large"] });
  expect(report.passed).toBe(true);
  const text = formatReport(report);
  expect(text).toMatch(/^det +conforming in part /m);
  expect(text).toMatch(/^det declines \d+ of \d+ cases: all above order 1.*"too large"$/m);
  expect(text).toContain("Declined altogether: inverse");
});

test("with complete it fails, unless the baseline lists what it declines", async () => {
  const options = { only: ["det"], complete: true };
  const { passed, cases } = await check(orderOne, options);
  const failed = cases.filter(({ status }) => status === "failed");
  expect([passed, failed]).toEqual([false, cases.filter(({ order }) => order > 1)]);
  const baseline = failed.map(({ id }) => id);
  expect((await check(orderOne, { ...options, baseline })).passed).toBe(true);
});
