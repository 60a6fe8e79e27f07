import { saveFile } from "../../files/save.js";
import { formatCases } from "../../ports/cases/file.js";
import { allCases } from "../../ports/cases/subjects.js";
import type { Selection } from "../../ports/types.js";
import type { SelectionFlags } from "../port-commands.js";

export function selectionOf({ only, seed, level, single }: SelectionFlags): Selection {
  return { only, seed, level, precision: single ? "single" : "double" };
}

export function cases(flags: SelectionFlags & { out: string }): void {
  saveFile(flags.out, formatCases(allCases(selectionOf(flags))));
}
