import { answer } from "../../protocol/answer.js";
import type { CallReply } from "../../protocol/call.js";
import { machines, type Case } from "../cases/case.js";
import type { Statement } from "../types.js";
import { watched } from "./probe.js";

/** What the listing does on a case. */
export interface Path {
  statements: ReadonlySet<Statement>;
  /** How many statements it runs in all. */
  steps: number;
  reply: CallReply;
}

/** Why the procedure halts on a case, if it does. Its bare listing might then never end. */
export const haltOn = ({ request, precision }: Case): string | undefined =>
  (answer(request, machines[precision]) as { error?: string }).error;

function follow(test: Case): Path {
  const statements = new Set<Statement>();
  let steps = 0;
  const reply = watched(test, { runs: (statement) => (statements.add(statement), ++steps > 0) });
  return { statements, steps, reply };
}

const known = new WeakMap<Case, Path | undefined>();

/** Undefined where the procedure halts. */
export function pathOf(test: Case): Path | undefined {
  if (!known.has(test)) known.set(test, haltOn(test) === undefined ? follow(test) : undefined);
  return known.get(test);
}
