import { junit, type TestCase } from "../../text/junit.js";
import type { CaseResult, Report } from "../types.js";
import { escaped } from "../../text/escape.js";
import { failureLines } from "./text.js";

/** Known failures and inherited defects do not fail the run, so they are shown as skipped. */
function outcomeOf(result: CaseResult): Pick<TestCase, "failure" | "skipped"> {
  const { status, known, fault = "", detail, errata = [] } = result;
  if (known) return { skipped: escaped(`in the baseline: ${fault}`) };
  if (status === "failed")
    return { failure: [fault, ...failureLines(result)].map(escaped).join("\n") };
  if (status === "inherited") return { skipped: `inherits ${errata.join(" or ")}` };
  return status === "skipped" ? { skipped: detail } : {};
}

export function formatJunit({ cases, reason }: Report): string {
  return junit("handbook check", [
    ...cases.map((result) => ({ suite: result.subject, name: result.id, ...outcomeOf(result) })),
    ...(reason ? [{ suite: "run", name: "the run as a whole", failure: reason }] : []),
  ]);
}
