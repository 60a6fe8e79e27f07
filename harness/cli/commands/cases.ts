import { requireWritable, saveFile } from "../../files/save.js";
import { formatCases } from "../../conformance/cases/file.js";
import { chosenCases, formOf, selectionOf, type SelectionFlags } from "../selection-flags.js";

export function cases(flags: SelectionFlags & { out: string }): void {
  requireWritable(flags.out);
  const { cases } = chosenCases(selectionOf(flags), flags.replay);
  saveFile(flags.out, formatCases(cases, formOf(flags)));
}
