/** The file of known failures, with which a port's CI fails on regressions alone. */
import { z } from "zod";
import { InputError } from "../../procedures/algol/errors.js";
import { parseStored, textOf, versionOne } from "./stored.js";
import type { Precision, Report } from "./types.js";

const schema = z.object({
  version: versionOne,
  precision: z.enum(["double", "single"]),
  failures: z.array(z.string()),
});

export function readBaseline(path: string, precision: Precision): string[] {
  const baseline = parseStored(schema, textOf(path), path);
  if (baseline.precision === precision) return baseline.failures;
  throw new InputError(`${path} is a baseline for ${baseline.precision} precision`);
}

/** The report's failures, and those of the old baseline that it does not show to be fixed. */
export function formatBaseline(
  report: Report,
  old: readonly string[],
  precision: Precision,
): string {
  const failed = report.cases.filter(({ status }) => status === "failed").map(({ id }) => id);
  const failures = [...new Set([...old.filter((id) => !report.fixed.includes(id)), ...failed])];
  return `${JSON.stringify({ version: 1, precision, failures: failures.sort() }, null, 2)}\n`;
}
