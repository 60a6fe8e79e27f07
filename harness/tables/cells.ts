import type { Machine } from "../../procedures/machines/machine.js";
import type { PrintedValue, Series } from "../book/schema.js";
import type { Outputs } from "./given.js";
import { exactValue } from "./run.js";

/** One printed value, with its place in its series. */
export interface Cell extends Exclude<PrintedValue, string | null> {
  name: string;
  series: Series;
  /** From 0: none for a single value, one in a list, row and column in a table. */
  index: number[];
}

export function cellsOf(series: Series): Cell[] {
  const collect = (part: Series["printed"], index: number[]): Cell[] => {
    if (part === null) return [];
    if (Array.isArray(part)) return part.flatMap((x, k) => collect(x, [...index, k]));
    const name = series.name + (index.length > 0 ? `[${index.map((k) => k + 1)}]` : "");
    return [{ ...(typeof part === "string" ? { printed: part } : part), name, series, index }];
  };
  return collect(series.printed, []);
}

/** The result of a run that stands where the cell does, or at another index of its series. */
export function resultAt(
  outputs: Outputs,
  { series, index }: Pick<Cell, "series" | "index">,
): unknown {
  return index.reduce<unknown>(
    (part, k) => (part as unknown[] | undefined)?.[k],
    outputs[series.result ?? series.name],
  );
}

/** The cells of an example's series, those of one group together. */
export function groupsOf(series: readonly Series[]): Cell[][] {
  const groups = new Map<string | Series, Cell[]>();
  for (const one of series) {
    const key = one.group ?? one;
    groups.set(key, [...(groups.get(key) ?? []), ...cellsOf(one)]);
  }
  return [...groups.values()];
}

/** Whether a run has left no number there: nothing, NaN or an infinity. */
export const isMissing = (x: unknown): boolean =>
  x === undefined || (typeof x === "number" && !Number.isFinite(x));

export function toDouble(machine: Machine, x: unknown): number {
  if (isMissing(x)) return NaN;
  return machine.holds(x) ? machine.toNumber(x) : exactValue(machine, x).toNumber();
}
