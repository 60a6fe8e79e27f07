import { machines, rounded, type Case } from "../cases/case.js";
import { isProblem } from "../cases/subjects.js";
import { judgeProblem } from "../problems/judge.js";
import type { Answer, Problem } from "../problems/problem.js";
import type { Verdict } from "../types.js";
import { errorFinding, findingsOf, verdictOn } from "./findings.js";
import { printedProblemFaults } from "./printed.js";
import { judgeCall } from "./procedure.js";

/** The verdict on a reply, which may be any JSON object. No port and no clock is involved. */
export function judge(test: Case, sent: Answer): Verdict {
  if (sent.unsupported === true) return { status: "skipped", detail: "unsupported" };
  // Many serialisers write every field of a record, with null for those not in use.
  const reply = Object.fromEntries(
    Object.entries(sent).filter(([, x]) => x !== null && x !== undefined),
  );
  if (!isProblem(test.subject)) return judgeCall(test, rounded(reply, test.precision));

  const eps = machines[test.precision].epsilon;
  const findings = findingsOf(judgeProblem(test.request as Problem, reply, eps));
  const sound = findings.faults.length === 0;
  if ("error" in reply) return verdictOn(sound ? findings : errorFinding(reply.error));
  return verdictOn(sound ? { ...findings, faults: printedProblemFaults(test, reply) } : findings);
}
