/** What is wrong with a procedure's reply, by its exits and its mathematics. */
import { machines, type Case } from "../cases/case.js";
import { trialOf } from "../cases/procedures.js";
import { asDoubles } from "../generators/random.js";
import type { Answer } from "../problems/problem.js";
import { single } from "./evidence.js";
import { errorFinding, finding, findingsOf, type Findings } from "./findings.js";
import { besideListing, type Reference } from "./listing.js";
import { misshapen, missing, mistyped, resultsOf, sentResults, shapedLike } from "./results.js";

function wrongExit(taken: unknown, due: string | undefined): Findings {
  const name = JSON.stringify(taken ?? "none")
    .replaceAll('"', "")
    .slice(0, 40);
  const evidence = single("exit", name, due ?? "none", "the exit");
  return taken === undefined
    ? finding(`misses the exit ${due}`, undefined, evidence)
    : finding(`takes the exit ${name}`, due && `${due} is due`, evidence);
}

export function assess(test: Case, reply: Answer, reference: Reference): Findings {
  if ("error" in reply) return errorFinding(reply.error);
  const taken = reply.exit ?? undefined;
  if (taken !== test.exit) return wrongExit(taken, test.exit);
  if (taken !== undefined) return { faults: [] };

  const sent = sentResults(test, reply);
  const results = shapedLike(test, sent, reference.model);
  const wrongType = mistyped(test, results);
  if (wrongType) return wrongType;

  // A result that is missing or misshapen is to blame only if the judge has looked at it.
  const needed = new Set<string>();
  const watched = new Proxy(asDoubles<Answer>(results), {
    get: (all, name: string) => (needed.add(name), all[name]),
  });
  function expected(): Answer {
    const { listing, amended } = reference;
    const isSound = reply !== listing && assess(test, listing, reference).faults.length === 0;
    return resultsOf(isSound || "error" in amended ? listing : amended);
  }
  let findings: Findings;
  try {
    const [args, eps] = [asDoubles<Answer>(test.request.args), machines[test.precision].epsilon];
    const checks = trialOf(test.subject).examine(args, watched as never, eps);
    findings = findingsOf(checks, (concern) => besideListing(test, results, expected(), concern));
  } catch {
    const evidence = besideListing(test, results, reference.model);
    findings = {
      ...finding("a result is missing or of the wrong shape", undefined, evidence),
      malformed: true,
    };
  }
  const form = [test, [...needed] as string[], sent, reference.model] as const;
  // An array with room to spare does no harm, so its shape is blamed only for a failure.
  return (
    missing(...form) ?? (findings.faults.length > 0 ? misshapen(...form) : undefined) ?? findings
  );
}
