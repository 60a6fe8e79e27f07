import { machines, rounded, type Case } from "../cases/case.js";
import { isProblem } from "../cases/subjects.js";
import { examineProblem } from "../problems/judge.js";
import type { Answer, Problem } from "../problems/problem.js";
import type { Evidence, Verdict } from "../types.js";
import { assess } from "./assess.js";
import type { Ratios } from "./checks.js";
import { shown, shownShape, single } from "./evidence.js";
import { errorFinding, findingsOf, verdictOn, type Findings } from "./findings.js";
import { besideListing, Reference } from "./listing.js";
import { printedProblemFaults } from "./printed.js";
import { judgeCall } from "./procedure.js";
import { parameterOf, sentResults } from "./results.js";

/** Many serialisers write every field of a record, with null for those not in use. */
function asRead({ subject, precision }: Case, sent: Answer): Answer {
  const reply = Object.fromEntries(
    Object.entries(sent).filter(([, x]) => x !== null && x !== undefined),
  );
  return isProblem(subject) ? reply : rounded(reply, precision);
}

const problemFindings = ({ request, precision }: Case, reply: Answer): Findings =>
  findingsOf(examineProblem(request as Problem, reply, machines[precision].epsilon));

/** The verdict on a reply, which may be any JSON object. No port and no clock is involved. */
export function judge(test: Case, sent: Answer): Verdict {
  if (sent.unsupported === true) return { status: "skipped", detail: "unsupported" };
  const reply = asRead(test, sent);
  if (!isProblem(test.subject)) return judgeCall(test, reply);

  const findings = problemFindings(test, reply);
  const sound = findings.faults.length === 0;
  if ("error" in reply) return verdictOn(sound ? findings : errorFinding(reply.error));
  return verdictOn(sound ? { ...findings, faults: printedProblemFaults(test, reply) } : findings);
}

/** Every ratio of a reply by name, those that fail too. */
export function ratiosOf(test: Case, sent: Answer): Ratios {
  if (sent.unsupported === true) return {};
  const reply = asRead(test, sent);
  const { ratios = {} } = isProblem(test.subject)
    ? problemFindings(test, reply)
    : assess(test, reply, new Reference(test));
  return ratios;
}

/** Where a procedure's reply that conforms is not bit-identical. */
export function differenceFromListing(test: Case, sent: Answer): Evidence | undefined {
  const [results, right] = [sentResults(test, asRead(test, sent)), new Reference(test).model];
  const leftOut = Object.keys(right).find(
    (name) => !(name in results) && parameterOf(test, name)?.incidental === "diagnostic",
  );
  if (leftOut) return single(leftOut, shown(undefined), shownShape(right[leftOut]));
  return besideListing(test, results, right, { results: Object.keys(right) });
}
