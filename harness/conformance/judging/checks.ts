/** What a judge returns: a ratio for each thing that must hold, and a way to show what is wrong. */
import { worst, worstPlace } from "../oracles/residuals.js";
import type { Evidence } from "../types.js";

/** Named errors, each scaled so that a sound result is below `THRESHOLD`. */
export type Ratios = Record<string, number>;

/** The results that a check is about, and perhaps just one row of them. */
export interface Concern {
  results: readonly string[];
  row?: { index: number; title: string };
}

/**
 * The evidence is worked out only for a failure. A procedure's check that has none of its own is
 * shown by the listing's values: of the results that it is `about`, or else of all.
 */
export type Check =
  number | { ratio: number; evidence?: () => Evidence | undefined; about?: Concern };

export type Checks = Record<string, Check>;

export const ratioOf = (check: Check): number => (typeof check === "number" ? check : check.ratio);

export const ratiosIn = (checks: Checks): Ratios =>
  Object.fromEntries(Object.entries(checks).map(([name, check]) => [name, ratioOf(check)]));

export const about = (results: string | readonly string[], ratio: number): Check => ({
  ratio,
  about: { results: [results].flat() },
});

export const shownBy = (ratio: number, evidence: () => Evidence | undefined): Check => ({
  ratio,
  evidence,
});

/** The worst of some ratios, which is shown by its place among them. */
export const worstOf = (
  ratios: readonly number[],
  evidence: (k: number) => Evidence | undefined,
): Check => shownBy(worst(ratios), () => evidence(worstPlace(ratios)));

/** Keeps the worse of each check of the same name. */
export function worstOfEach(all: readonly Checks[]): Checks {
  const kept: Checks = {};
  for (const [name, check] of all.flatMap((checks) => Object.entries(checks)))
    if (!(name in kept) || ratioOf(check) > ratioOf(kept[name])) kept[name] = check;
  return kept;
}
