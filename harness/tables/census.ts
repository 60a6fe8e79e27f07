/** The headline figure and what it rests on. `verify`, the manual and the web page all take it from here. */
import { withCommas } from "../../procedures/algol/plural.js";
import { origins, type Origin } from "../book/origins.js";
import { isSame, tally, type ExampleResult, type Totals, type ValueResult } from "./results.js";

export interface Census {
  /** The printed results that the book's procedures can produce from printed inputs. */
  results: number;
  digitForDigit: number;
  statuses: Totals;
  /** Of those that come back digit for digit. The first two make up the whole. */
  asListed: number;
  asRun: number;
  inDoubles: number;
  repaired: number;
  repairedByRun: number;
  /** The other figures that are compared. None of them is in the counts above. */
  apart: Record<Origin, Totals>;
}

export function censusOf(examples: readonly ExampleResult[]): Census {
  const values = examples.flatMap(({ values }) => values);
  const from = (wanted?: Origin): ValueResult[] => values.filter(({ origin }) => origin === wanted);
  const same = from().filter(isSame);
  const count = (test: (value: ValueResult) => unknown): number => same.filter(test).length;
  return {
    results: from().length,
    digitForDigit: same.length,
    statuses: tally(from()),
    asListed: count(({ needsAsRun }) => !needsAsRun),
    asRun: count(({ needsAsRun }) => needsAsRun),
    inDoubles: count(({ inDoubles }) => inDoubles),
    repaired: count(({ scanned }) => scanned),
    repairedByRun: count(({ runOnly }) => runOnly),
    apart: Object.fromEntries(origins.map((key) => [key, tally(from(key))])) as Census["apart"],
  };
}

/** "2,919 of 2,970". */
export const headline = ({ digitForDigit, results }: Census): string =>
  `${withCommas(digitForDigit)} of ${withCommas(results)}`;

/** What the headline rests on, where each example was run on its own machine. */
export const basisOf = (census: Census): [count: number, what: string][] => [
  [census.asListed, "come from the listings as printed"],
  [census.asRun, "need an as-run form: another wording than the listing"],
  [census.inDoubles, "would come out in plain doubles too, and so say nothing of the old machine"],
  [census.repaired, "agree after a repair of the scan"],
  [census.repairedByRun, "of those repairs have only the run as evidence"],
];

const names: Record<Origin, { short: string; title: string }> = {
  "other-program": {
    short: "other program",
    title: "figures made by programs that are not printed",
  },
  "true-value": { short: "true values", title: "true values that the book prints" },
  input: { short: "input", title: "printed inputs that a procedure gives" },
  rerun: { short: "rerun", title: "comparisons of a table with other procedures than made it" },
};

/** The figures that are counted apart, of each kind that has any. */
export function apartIn({
  apart,
}: Census): ((typeof names)[Origin] & { count: number; totals: Totals })[] {
  return origins.flatMap((origin) => {
    const count = Object.values(apart[origin]).reduce((sum, n) => sum + n);
    return count > 0 ? [{ ...names[origin], count, totals: apart[origin] }] : [];
  });
}
