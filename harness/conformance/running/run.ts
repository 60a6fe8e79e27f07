/** Joins the three parts: puts cases to a port, and has its replies judged. */
import { InputError } from "../../../procedures/algol/errors.js";
import { isUnknownTo } from "../cases/additions.js";
import type { Case } from "../cases/case.js";
import { differenceFromListing, judge } from "../judging/judge.js";
import { Comparer, type Recorder, type Recording } from "../regression.js";
import { orderOf } from "../reports/declined.js";
import { reportOf } from "../reports/report.js";
import { addLocations, observed, type Observation } from "../tracing/observations.js";
import { Patience } from "./patience.js";
import { breakdowns, type Outcome, type Port } from "./port.js";
import { shrink } from "./shrink.js";
import type { CaseResult, CheckOptions, Comparison, Report, Verdict } from "../types.js";

/** The milliseconds that all the shrinking of a run may take. */
const TIME_TO_SHRINK = { quick: 5000, thorough: 60_000, large: 60_000 };

/** Stands for the replies to a problem that is newer than the port. */
const UNKNOWN: Outcome = {
  reply: {
    unsupported: true,
    reason: "its simplest case failed; name it in --only to have it judged",
  },
};

export interface RunOptions extends CheckOptions {
  /** Runs every case, however often the port breaks down. */
  exhaustive?: boolean;
  /** Takes every failure as known, for a run that is to become the baseline. */
  acceptFailures?: boolean;
  /** Is given each case's outcome. */
  recorder?: Recorder;
  /** What the outcomes are compared with. */
  recording?: Recording;
  /** Whether a reply that differs from the recording fails the run. */
  unchanged?: boolean;
  progress?: (text: string) => void;
}

interface Failure {
  test: Case;
  result: CaseResult;
}

export function timeLimit({
  level,
  timeout = level === "large" ? 20 : 2,
}: Pick<CheckOptions, "level" | "timeout">): number {
  if (typeof timeout === "number" && timeout > 0 && timeout <= 86_400) return timeout;
  throw new InputError("timeout must be a number of seconds, above 0 and at most 86400");
}

export function verdictOn(test: Case, outcome: Outcome, options: CheckOptions): Verdict {
  const { strict, identical, complete } = options;
  if ("breakdown" in outcome) {
    const { breakdown, detail, stderr } = outcome;
    const errata = test.erratum === undefined ? undefined : [test.erratum];
    return { status: "failed", fault: breakdowns[breakdown], detail, stderr, errata };
  }
  const { unsupported, reason } = outcome.reply;
  if (unsupported === true) {
    const why = typeof reason === "string" && reason !== "" ? `: ${reason.slice(0, 100)}` : "";
    const declined = { declined: true, detail: `unsupported${why}` };
    return complete
      ? { status: "failed", fault: "declines the case", ...declined }
      : { status: "skipped", ...declined };
  }
  const verdict = judge(test, outcome.reply);
  if (identical && verdict.status === "conforming" && "procedure" in test.request)
    return {
      status: "failed",
      fault: "is not bit-identical",
      ...differenceFromListing(test, outcome.reply),
    };
  if (!strict || verdict.status !== "inherited" || verdict.limit) return verdict;
  return {
    ...verdict,
    status: "failed",
    fault: `inherits ${verdict.errata?.join(" or ")}`,
    detail: verdict.fault,
  };
}

/** The first failure of each kind goes first, and hangs go last, because they use up the time. */
async function shrinkAll(failures: Failure[], port: Port, options: RunOptions): Promise<void> {
  const kindOf = ({ result }: Failure): string => `${result.subject} ${result.fault}`;
  const firsts = new Set(new Map(failures.toReversed().map((f) => [kindOf(f), f])).values());
  const rank = (f: Failure): number =>
    Number(!firsts.has(f)) + 2 * Number(f.result.fault === breakdowns.hang);
  const deadline = performance.now() + TIME_TO_SHRINK[options.level ?? "quick"];

  for (const failure of failures.toSorted((a, b) => rank(a) - rank(b))) {
    const { result } = failure;
    if (result.declined) continue;
    options.progress?.(`shrinking ${result.id}`);
    const stillFails = async (candidate: Case): Promise<boolean> => {
      const { request } = candidate;
      const verdict = verdictOn(candidate, await port.ask(request), options);
      if (verdict.status !== "failed" || verdict.fault !== result.fault) return false;
      // Nothing that was said of the larger input may remain.
      const { id, subject, order } = result;
      for (const key of Object.keys(result)) delete result[key as keyof CaseResult];
      Object.assign(result, { id, subject, order, ...verdict, request });
      return true;
    };
    failure.test = await shrink(failure.test, stillFails, () => performance.now() < deadline);
  }
}

function objectionTo({ same, changed }: Comparison, { unchanged }: RunOptions): string | undefined {
  if (same + changed.length === 0) return "the recording has none of these cases";
  return unchanged && changed.length > 0 ? "the replies differ from the recording" : undefined;
}

/** Gives the report, and the failures that are not in the baseline as cases. Closes the port. */
export async function runCases(
  cases: Iterable<Case>,
  port: Port,
  options: RunOptions,
): Promise<{ report: Report; failures: Case[] }> {
  const baseline = new Set(options.baseline);
  const patience = new Patience(options.level ?? "quick");
  const comparer =
    options.recording &&
    new Comparer(options.recording, (test, outcome) => verdictOn(test, outcome, options));
  const results: CaseResult[] = [];
  const failures: Failure[] = [];
  const observations: Observation[] = [];
  let unknown: string | undefined;
  try {
    for (const test of cases) {
      const { id, subject, request } = test;
      if (subject !== results.at(-1)?.subject) options.progress?.(subject);
      if (subject === unknown && !options.exhaustive) {
        results.push({
          id,
          subject,
          order: orderOf(request),
          ...verdictOn(test, UNKNOWN, options),
        });
        continue;
      }
      const objection = patience.objection(test);
      if (objection) {
        results.push({ id, subject, status: "skipped", detail: objection });
        if (patience.reason) break;
        continue;
      }
      const outcome = await port.ask(request);
      if (!options.exhaustive) patience.note(test, outcome);
      const verdict = verdictOn(test, outcome, options);
      if (isUnknownTo(test, verdict, options.only)) unknown = subject;
      const result: CaseResult = {
        id,
        subject,
        order: orderOf(request),
        ...(subject === unknown ? verdictOn(test, UNKNOWN, options) : verdict),
      };
      options.recorder?.note(test, outcome);
      comparer?.note(test, outcome, result);
      results.push(result);
      if (result.status === "failed") {
        result.request = request;
        if (baseline.has(id) || options.acceptFailures) result.known = true;
        else failures.push({ test, result });
      }
      observations.push(...observed(test, outcome, result));
    }
    if (options.shrink !== false && !patience.reason) await shrinkAll(failures, port, options);
  } finally {
    await port.close();
  }
  const comparison = comparer?.comparison;
  const reason = patience.reason ?? (comparison && objectionTo(comparison, options));
  const report = { ...reportOf(results, baseline, reason), ...(comparison && { comparison }) };
  await addLocations(report, observations, options.identical);
  return { report, failures: failures.map(({ test }) => test) };
}
