/** The comparison on an example's own machine: digit for digit. */
import { Big } from "../../procedures/machines/libraries.js";
import type { Machine } from "../../procedures/machines/machine.js";
import type { Series } from "../book/schema.js";
import type { Outputs } from "./given.js";
import { align } from "./align.js";
import { groupsOf, type Cell } from "./cells.js";
import { printLike } from "./figures.js";
import type { ListingResult, ValueResult } from "./results.js";

/** Sets a result beside its cell: `exact` or `repaired` if every digit agrees, otherwise `failed`. */
export function face(cell: Cell, x: unknown, machine: Machine): ValueResult {
  const { name, printed, scanned, evidence, series } = cell;
  const known = { name, series: series.name, printed, scanned, evidence };
  if (x === undefined)
    return { ...known, computed: "", status: "failed", reason: "the run gave no such value" };
  const computed = printLike(printed, x, machine, series);
  const difference = Big(computed).minus(printed).abs().toNumber();
  if (difference === 0) return { ...known, computed, status: scanned ? "repaired" : "exact" };
  return { ...known, computed, status: "failed", difference };
}

export function judgeDigits(cell: Cell, x: unknown, machine: Machine): ValueResult {
  const result = face(cell, x, machine);
  if (result.difference === undefined || cell.bound === undefined) return result;
  const bound = Number(cell.bound);
  const status = result.difference <= bound ? "close" : "failed";
  return { ...result, status, bound, reason: cell.reason ?? cell.series.reason };
}

/** Holds the listing's results to their recorded distance from a table made by another wording. */
export function judgeListing(
  all: readonly Series[],
  outputs: Outputs,
  machine: Machine,
): ListingResult[] {
  const results = groupsOf(all).flatMap((group) => {
    const paired = align(group, outputs, machine);
    return group.map((cell) => face(cell, paired.get(cell), machine));
  });
  return all.map(({ name, listingBound = 0 }) => {
    const differences = results
      .filter(({ series }) => series === name)
      .map(({ computed, difference = 0 }) => (computed === "" ? Infinity : difference));
    const [difference, bound] = [Math.max(...differences), Number(listingBound)];
    return { series: name, difference, bound, status: difference <= bound ? "close" : "failed" };
  });
}
