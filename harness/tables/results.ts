import type { Omission } from "../book/schema.js";

export const statuses = ["exact", "repaired", "close", "failed", "omitted"] as const;
export type Status = (typeof statuses)[number];

export interface ValueResult {
  name: string;
  /** The name of its series in the reference data. */
  series: string;
  /** The book's figure, as it is read. */
  printed: string;
  /** What the scan shows, if the reading is a repair, and why the repair is right. */
  scanned?: string;
  evidence?: string;
  /** Laid out like `printed`; empty if the run gave nothing for it. */
  computed: string;
  status: Status;
  difference?: number;
  bound?: number;
  reason?: string;
  /** From the same calls at 50 digits, where that was asked for and has a meaning. */
  true?: string;
}

/** How near the listing comes to a series that another wording made. */
export interface ListingResult {
  series: string;
  difference: number;
  bound: number;
  status: "close" | "failed";
}

export interface ExampleResult {
  id: string;
  contribution: string;
  title: string;
  machine: string;
  asRun?: string;
  values: ValueResult[];
  listing?: ListingResult[];
  omitted: Omission[];
}

export type Totals = Record<Status, number>;

/** A listing beyond its bound counts as one failure. */
export function totalsOf(
  results: readonly ExampleResult[],
  omitted: readonly Omission[] = [],
): Totals {
  const totals: Totals = { exact: 0, repaired: 0, close: 0, failed: 0, omitted: 0 };
  for (const { values, listing = [] } of results) {
    for (const { status } of values) totals[status]++;
    totals.failed += listing.filter(({ status }) => status === "failed").length;
  }
  for (const { count } of [...results.flatMap((result) => result.omitted), ...omitted]) {
    totals.omitted += count;
  }
  return totals;
}
