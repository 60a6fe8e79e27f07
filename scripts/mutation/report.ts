import { columns } from "../../harness/text/columns.js";
import { kinds, type Mutant } from "./mutants.js";
import { fates, type Result } from "./suite.js";

/** `rank` is the place of the slip's statement among those named, from 1, or 0. */
export type Tried = Mutant & Result & { strays: boolean; rank: number };

const brief = (code: string): string => code.replace(/\s+/g, " ");

const share = (part: number, whole: number): string =>
  whole === 0 ? "-" : `${((100 * part) / whole).toFixed(1)}%`;

export const survivorLine = ({ fate, file, line, before, after, strays }: Tried): string =>
  `${fate.padEnd(11)}${file}:${line}  ${brief(before)}  →  ${brief(after)}${strays ? "  (out of bounds)" : ""}`;

/** A row for each kind, and one for all. */
function byKind(
  tried: readonly Tried[],
  heading: string[],
  cells: (own: readonly Tried[]) => (string | number)[],
): string {
  const groups = [
    ...kinds.map((kind) => [kind, tried.filter((one) => one.kind === kind)] as const),
    ["all", tried] as const,
  ].filter(([, own]) => own.length > 0);
  const rows = groups.map(([name, own]) => [name, ...[own.length, ...cells(own)].map(String)]);
  return columns([["kind", ...heading], ...rows]).join("\n");
}

/** The fates. "Caught" is failed; "noticed" is failed or conforming. */
export const tableOf = (tried: readonly Tried[]): string =>
  byKind(tried, ["mutants", ...fates, "caught", "noticed", "caught or out of bounds"], (own) => {
    const counts = fates.map((fate) => own.filter((one) => one.fate === fate).length);
    const strays = own.filter((one) => one.strays).length;
    const sums = [counts[0], counts[0] + counts[1], counts[0] + strays];
    return [...counts, ...sums.map((sum) => share(sum, own.length))];
  });

/** What the reports say of the mutants that fail. */
export function locationsOf(tried: readonly Tried[]): string {
  const heading = ["caught", "none passes", "others untold", "named", "held", "mean named"];
  const failed = tried.filter(({ fate }) => fate === "failed");
  return byKind(failed, [...heading, "held of named", "held of caught"], (own) => {
    const sizes = own.map(({ location }) => location?.statements.length ?? 0);
    const named = sizes.filter((size) => size > 0).length;
    const held = own.filter(({ rank }) => rank > 0).length;
    const allFail = own.filter(({ location }) => location?.passing === 0).length;
    const mean = sizes.reduce((sum, size) => sum + size, 0) / (named || 1);
    const counts = [allFail, own.length - named - allFail, named, held];
    return [...counts, mean.toFixed(1), share(held, named), share(held, own.length)];
  });
}
