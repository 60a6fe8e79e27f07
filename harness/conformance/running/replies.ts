import { InputError } from "../../../procedures/algol/errors.js";
import type { Case } from "../cases/case.js";
import { linesOf } from "../stored.js";
import { readReply, type Port } from "./port.js";

/** A file of replies as a port. It must be asked for each of the cases, in their order. */
export function repliesPort(path: string, cases: readonly Case[]): Port {
  const lines = linesOf(path);
  if (lines.length !== cases.length) {
    throw new InputError(
      `${path} has ${lines.length} replies to ${cases.length} cases; give check the options that handbook cases had, or its file with --replay`,
    );
  }
  let next = 0;
  return {
    ask: () => Promise.resolve(readReply(lines[next++].text)),
    close: () => Promise.resolve(),
  };
}
