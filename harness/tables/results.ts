import type { Origin } from "../book/origins.js";
import type { Omission } from "../book/schema.js";

export const statuses = ["exact", "repaired", "close", "missed", "failed", "omitted"] as const;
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
  /** Whether nothing but the run shows that the scan is wrong. */
  runOnly?: true;
  /** What the figure is, unless it is a result of the book's procedures. */
  origin?: Origin;
  /** Laid out like `printed`; empty if the run gave nothing for it. */
  computed: string;
  status: Status;
  difference?: number;
  bound?: number;
  reason?: string;
  /** The stored true value, laid out like `printed`, where that was asked for and there is one. */
  true?: string;
  /** Of a result that its own machine gives digit for digit: the listing does not give it. */
  needsAsRun?: true;
  /** Likewise: plain doubles give it too. */
  inDoubles?: true;
}

/** How near the listing comes to a series that another wording made. */
export interface ListingResult {
  series: string;
  difference: number;
  bound: number;
  /** `omitted` if its bounds leave no value a digit. */
  status: "close" | "failed" | "omitted";
  /** Why it failed. */
  reason?: string;
  /** How many values the series has, and of how many a digit is checked. */
  values: number;
  checked: number;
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

export const isSame = ({ status }: ValueResult): boolean =>
  status === "exact" || status === "repaired";

export function tally(values: readonly ValueResult[]): Totals {
  const totals = Object.fromEntries(statuses.map((status) => [status, 0])) as Totals;
  for (const { status } of values) totals[status]++;
  return totals;
}

/** Every comparison, whatever the figure's origin. A listing beyond its bound counts as one failure. */
export function totalsOf(
  results: readonly ExampleResult[],
  omitted: readonly Omission[] = [],
): Totals {
  const totals = tally(results.flatMap(({ values }) => values));
  for (const { listing = [] } of results) {
    totals.failed += listing.filter(({ status }) => status === "failed").length;
  }
  for (const { count } of [...results.flatMap((result) => result.omitted), ...omitted]) {
    totals.omitted += count;
  }
  return totals;
}
