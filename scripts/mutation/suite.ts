/** Puts a mutant, as a port, to the checker's own cases and verdicts. */
import type { Case } from "../../harness/conformance/cases/case.js";
import { casesOf } from "../../harness/conformance/cases/subjects.js";
import { Patience } from "../../harness/conformance/running/patience.js";
import { readReply, type Outcome } from "../../harness/conformance/running/port.js";
import { verdictOn } from "../../harness/conformance/running/run.js";
import { locate } from "../../harness/conformance/tracing/locate.js";
import { observed, type Observation } from "../../harness/conformance/tracing/observations.js";
import { haltOn } from "../../harness/conformance/tracing/path.js";
import type { Location, Selection, Verdict } from "../../harness/conformance/types.js";
import { callProcedure, type Call } from "../../harness/protocol/call.js";
import { ieee } from "../../procedures/machines/ieee.js";
import type { Member, Subject } from "./population.js";
import { Copy } from "./port.js";
import { OutOfSteps } from "./steps.js";

/**
 * `failed`: the check fails. `conforming`: it passes, but not as bit-identical. `identical`: the
 * mutated code ran, and the grade is the original's. `unreached`: no case ran it.
 */
export const fates = ["failed", "conforming", "identical", "unreached"] as const;

export interface Result {
  fate: (typeof fates)[number];
  /** The first case that shows it, and what it shows. */
  case?: string;
  fault?: string;
  /** What the report says of the first procedure that fails. */
  location?: Location;
}

/** The turns of its loops that a reply may take: at least this many, and this many times the listing's. */
const [STEPS, TIMES] = [50_000_000, 100];

/** Once a mutant has failed, a hang only helps to locate it, and is not waited for so long. */
const STEPS_ONCE_FAILED = 1_000_000;

/** What the unchanged source does on a case. */
interface Control {
  test: Case;
  steps: number;
  reply: string;
  outcome: Outcome;
  verdict: Verdict;
}

/** The reply as JSON, or undefined if the steps run out. */
function replyOf(copy: Copy, { file }: Subject, test: Case, steps: number): string | undefined {
  const procedure = copy.procedureIn(file);
  copy.stepsLeft = steps;
  try {
    return JSON.stringify(callProcedure(test.request as unknown as Call, ieee, procedure));
  } catch (error) {
    if (error instanceof OutOfSteps) return undefined;
    return JSON.stringify({ error: (error as Error).message });
  }
}

const outcomeOf = (reply: string | undefined): Outcome =>
  reply === undefined ? { breakdown: "hang" } : readReply(reply);

export class Suite {
  private readonly controls = new Map<string, Control[]>();

  constructor(private readonly selection: Selection) {}

  /** The cases, with the replies of the source unchanged, which must pass as bit-identical. */
  control(subject: Subject): Control[] {
    const known = this.controls.get(subject.id);
    if (known) return known;
    const copy = new Copy();
    const controls = casesOf(subject.id, this.selection)
      // Where the listing halts, even a faithful port may hang: that would be no catch.
      .filter((test) => haltOn(test) === undefined)
      .map((test) => {
        const reply = replyOf(copy, subject, test, Number.MAX_SAFE_INTEGER) as string;
        const [steps, outcome] = [Number.MAX_SAFE_INTEGER - copy.stepsLeft, outcomeOf(reply)];
        const verdict = verdictOn(test, outcome, {});
        const { status, fault = status } = verdict;
        if (status === "failed" || status === "conforming")
          throw new Error(`with no mutant, ${test.id} is not bit-identical: ${fault}`);
        return { test, steps, reply, outcome, verdict };
      });
    this.controls.set(subject.id, controls);
    return controls;
  }

  /** The fate on one procedure's cases, unless they notice nothing. */
  private putTo(copy: Copy, subject: Subject, locating: boolean): Result | undefined {
    const patience = new Patience(this.selection.level ?? "quick");
    const observations: Observation[] = [];
    let result: Result | undefined;
    for (const control of this.control(subject)) {
      const { test } = control;
      const hasFailed = result?.fate === "failed";
      if ((hasFailed && !locating) || patience.objection(test)) break;
      const steps = Math.max(hasFailed ? STEPS_ONCE_FAILED : STEPS, TIMES * control.steps);
      const reply = replyOf(copy, subject, test, steps);
      // The same reply gets the same verdict.
      const outcome = reply === control.reply ? control.outcome : outcomeOf(reply);
      const verdict = reply === control.reply ? control.verdict : verdictOn(test, outcome, {});
      const { status, fault } = verdict;
      patience.note(test, outcome);
      observations.push(...observed(test, outcome, verdict));
      if (status === "failed" && !hasFailed) result = { fate: "failed", case: test.id, fault };
      if (status === "conforming") result ??= { fate: "conforming", case: test.id };
    }
    if (result && locating && observations.some(({ failed }) => failed))
      result.location = locate(observations);
    return result;
  }

  /** Unless `locating`, it stops at the first failure. */
  put(mutant: Member, locating = true): Result {
    const copy = new Copy(mutant);
    let noticed: Result | undefined;
    for (const subject of mutant.subjects) {
      const result = this.putTo(copy, subject, locating);
      if (result?.fate === "failed") return result;
      noticed ??= result;
    }
    return noticed ?? { fate: copy.reached ? "identical" : "unreached" };
  }

  private straysOf(copy: Copy, subjects: readonly Subject[]): Set<string> {
    for (const subject of subjects)
      for (const { test, steps } of this.control(subject))
        replyOf(copy, subject, test, Math.max(STEPS, TIMES * steps));
    return copy.strays;
  }

  /** Whether the mutant goes outside an array that the original stays inside. */
  strays(mutant: Member): boolean {
    const { file, subjects } = mutant;
    const own = this.straysOf(new Copy(mutant, file), subjects);
    if (own.size === 0) return false;
    const original = this.straysOf(new Copy(undefined, file), subjects);
    return [...own].some((name) => !original.has(name));
  }
}
