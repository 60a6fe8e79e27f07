import { kinds, type Mutant } from "./mutants.js";
import { fates, type Result } from "./suite.js";

export type Tried = Mutant & Result & { strays: boolean };

const brief = (code: string): string => code.replace(/\s+/g, " ");

export const survivorLine = ({ fate, file, line, before, after, strays }: Tried): string =>
  `${fate.padEnd(11)}${file}:${line}  ${brief(before)}  →  ${brief(after)}${strays ? "  (strays)" : ""}`;

/** The fates by kind. "Caught" is failed; "noticed" is failed or conforming; "or strays" is failed or out of bounds. */
export function tableOf(tried: readonly Tried[]): string {
  const row = (name: string, own: readonly Tried[]): (string | number)[] => {
    const counts = fates.map((fate) => own.filter((one) => one.fate === fate).length);
    const share = (count: number): string => `${((100 * count) / own.length).toFixed(1)}%`;
    const strays = own.filter((one) => one.strays).length;
    return [
      name,
      own.length,
      ...counts,
      share(counts[0]),
      share(counts[0] + counts[1]),
      share(counts[0] + strays),
    ];
  };
  const present = kinds.filter((kind) => tried.some((one) => one.kind === kind));
  return [
    ["kind", "mutants", ...fates, "caught", "noticed", "or strays"],
    ...present.map((kind) =>
      row(
        kind,
        tried.filter((one) => one.kind === kind),
      ),
    ),
    row("all", tried),
  ]
    .map(
      ([name, ...cells]) => `${name}`.padEnd(10) + cells.map((x) => `${x}`.padStart(11)).join(""),
    )
    .join("\n");
}
