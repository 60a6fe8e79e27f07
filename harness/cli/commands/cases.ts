import { saveFile } from "../../files/save.js";
import { formatCases } from "../../conformance/cases/file.js";
import { allCases } from "../../conformance/cases/subjects.js";
import { selectionOf, type SelectionFlags } from "../selection-flags.js";

export function cases(flags: SelectionFlags & { out: string }): void {
  saveFile(flags.out, formatCases(allCases(selectionOf(flags))));
}
