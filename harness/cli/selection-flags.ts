import type { Case } from "../conformance/cases/case.js";
import { readCases } from "../conformance/cases/file.js";
import { allCases, chosenSubjects } from "../conformance/cases/subjects.js";
import type { Level, Precision, Selection } from "../conformance/types.js";
import type { Form } from "../protocol/framing.js";

export interface SelectionFlags {
  only?: string[];
  seed?: number;
  level?: Level;
  single?: boolean;
  valuesOnly?: boolean;
  replay?: string;
  plain?: boolean;
}

export const formOf = ({ plain }: SelectionFlags): Form => (plain ? "plain" : "json");

/** What the flags leave unsaid is taken from `usual`. */
export function selectionOf(flags: SelectionFlags, usual: Selection = {}): Selection {
  const { only = usual.only, seed = usual.seed, level = usual.level, single } = flags;
  const { valuesOnly = usual.valuesOnly } = flags;
  return { only, seed, level, precision: single ? "single" : usual.precision, valuesOnly };
}

export function chosenCases(
  selection: Selection,
  replay: string | undefined,
): { cases: Iterable<Case>; precision: Precision } {
  if (replay === undefined)
    return { cases: allCases(selection), precision: selection.precision ?? "double" };
  const [saved, subjects] = [readCases(replay), chosenSubjects(selection.only)];
  const cases = saved.filter(({ subject }) => subjects.includes(subject));
  return { cases, precision: saved[0].precision };
}
