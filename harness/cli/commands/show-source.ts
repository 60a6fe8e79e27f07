import { InputError } from "../../../procedures/algol/errors.js";
import { listingOf } from "../../book/listings.js";
import { findHeading } from "../../book/procedures.js";
import type { MachineFlags } from "../define.js";
import { print, printJson } from "../terminal.js";

/** `handbook show NAME --source`. */
export function showSource(name: string, flags: MachineFlags & { json?: boolean }): void {
  if (flags.machine !== undefined || flags.digits !== undefined)
    throw new InputError("--source takes no --machine or --digits: one listing serves them all");
  const { id, file, text, differences } = listingOf(findHeading(name).id);
  if (flags.json) printJson({ version: 1, id, file, source: text, differences });
  else print(text.trimEnd());
}
