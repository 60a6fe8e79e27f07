/** The check of a listing against a table that another wording made. */
import type { BookExample } from "../book/contributions.js";
import { judgeAcross } from "./across.js";
import { faceAligned } from "./digits.js";
import { leavesDigit } from "./figures.js";
import type { Run } from "./given.js";
import type { ListingResult } from "./results.js";

/**
 * Each value is held to its own bound and, on the example's machine, to the distance recorded for
 * its series too. A value is checked only if one of the two leaves it a digit.
 */
export function judgeListing(example: BookExample, run: Run): ListingResult[] {
  const atHome = run.machine.name === example.machine;
  const judged = new Map(judgeAcross(example, run).map((value) => [value.name, value]));
  const own = example.series.filter(({ origin, machineOnly }) => {
    return (!origin || origin === "rerun") && (atHome || !machineOnly);
  });
  const faced = faceAligned(own, run);

  return own.map(({ name, listingBound = 0 }) => {
    const recorded = atHome ? Number(listingBound) : Infinity;
    const values = faced.filter(({ series }) => series === name);
    const bounds = values.flatMap(({ name, printed }) => {
      const bound = Math.min(recorded, judged.get(name)?.bound ?? Infinity);
      return bound === 0 || leavesDigit(bound, printed) ? [bound] : [];
    });
    const difference = Math.max(
      ...values.map(({ computed, difference = 0 }) => (computed === "" ? Infinity : difference)),
    );
    const wrong = values.map(({ name }) => judged.get(name)).find((v) => v?.status === "failed");
    const reason =
      difference > recorded
        ? `it is ${difference} off, beyond ${recorded}`
        : wrong && `${wrong.name}: ${wrong.reason}`;
    const elsewhere = values.map(({ name }) => judged.get(name)?.bound ?? 0);
    return {
      series: name,
      difference,
      bound: atHome ? recorded : Math.max(...elsewhere),
      status: reason ? "failed" : bounds.length > 0 ? "close" : "omitted",
      reason,
      values: values.length,
      checked: bounds.length,
    };
  });
}
