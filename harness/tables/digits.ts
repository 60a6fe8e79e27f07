/** The comparison on an example's own machine: digit for digit. */
import { Big } from "../../procedures/machines/libraries.js";
import type { Machine } from "../../procedures/machines/machine.js";
import type { Series } from "../book/schema.js";
import type { Run } from "./given.js";
import { align } from "./align.js";
import { groupsOf, isMissing, type Cell } from "./cells.js";
import { leavesDigit, printLike } from "./figures.js";
import type { ValueResult } from "./results.js";

/** Sets a result beside its cell: `exact` or `repaired` if every digit agrees, otherwise `failed`. */
export function face(cell: Cell, x: unknown, machine: Machine): ValueResult {
  const { name, printed, scanned, evidence, runOnly, series } = cell;
  const { origin } = series;
  const known = { name, series: series.name, printed, scanned, evidence, runOnly, origin };
  if (isMissing(x))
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
  const within = leavesDigit(bound, cell.printed) ? "close" : "missed";
  const status = result.difference <= bound ? within : "failed";
  return { ...result, status, bound, reason: cell.reason ?? cell.series.reason };
}

/** Sets the results beside the cells, in whatever order and with whatever signs the series allow. */
export function faceAligned(series: readonly Series[], { machine, outputs }: Run): ValueResult[] {
  return groupsOf(series).flatMap((group) => {
    const paired = align(group, outputs, machine);
    return group.map((cell) => face(cell, paired.get(cell), machine));
  });
}
