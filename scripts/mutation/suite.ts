/** Puts a mutant, as a port, to the checker's own cases and verdicts. */
import { isDeepStrictEqual } from "node:util";
import type { Case } from "../../harness/conformance/cases/case.js";
import { casesOf } from "../../harness/conformance/cases/subjects.js";
import { runCases } from "../../harness/conformance/running/run.js";
import { functionPort } from "../../harness/conformance/running/function.js";
import type { Outcome, Port } from "../../harness/conformance/running/port.js";
import type { CaseResult, Selection } from "../../harness/conformance/types.js";
import { answer } from "../../harness/protocol/answer.js";
import { callProcedure, type Call } from "../../harness/protocol/call.js";
import { ieee } from "../../procedures/machines/ieee.js";
import type { Member, Subject } from "./population.js";
import { Copy } from "./port.js";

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
}

async function verdictOn(test: Case, outcome: Outcome): Promise<CaseResult> {
  const port: Port = { ask: () => Promise.resolve(outcome), close: () => Promise.resolve() };
  return (await runCases([test], port, { shrink: false })).report.cases[0];
}

export class Suite {
  private readonly controls = new Map<string, Map<Case, Outcome>>();

  constructor(
    private readonly selection: Selection,
    private readonly seconds: number,
  ) {}

  private portOf(copy: Copy, { file }: Subject): Port {
    const procedure = copy.procedureIn(file);
    return functionPort((request: Call) => callProcedure(request, ieee, procedure), this.seconds);
  }

  /** The cases, with the replies of the source unchanged, which must pass as bit-identical. */
  private async control(subject: Subject): Promise<Map<Case, Outcome>> {
    const known = this.controls.get(subject.id);
    if (known) return known;
    const [replies, port] = [new Map<Case, Outcome>(), this.portOf(new Copy(), subject)];
    for (const test of casesOf(subject.id, this.selection)) {
      // Where the listing halts, even a faithful port may hang: that would be no catch.
      if ("error" in answer(test.request)) continue;
      const outcome = await port.ask(test.request);
      const { status, fault = status } = await verdictOn(test, outcome);
      if (status === "failed" || status === "conforming")
        throw new Error(`with no mutant, ${test.id} is not bit-identical: ${fault}`);
      replies.set(test, outcome);
    }
    this.controls.set(subject.id, replies);
    return replies;
  }

  async put(mutant: Member): Promise<Result> {
    const copy = new Copy(mutant);
    let noticed: Result | undefined;
    for (const subject of mutant.subjects) {
      const port = this.portOf(copy, subject);
      for (const [test, original] of await this.control(subject)) {
        const outcome = await port.ask(test.request);
        // The same reply gets the same verdict.
        if (isDeepStrictEqual(outcome, original)) continue;
        const { status, fault } = await verdictOn(test, outcome);
        if (status === "failed") return { fate: "failed", case: test.id, fault };
        if (status === "conforming") noticed ??= { fate: "conforming", case: test.id };
      }
    }
    return noticed ?? { fate: copy.reached ? "identical" : "unreached" };
  }

  private async straysOf(copy: Copy, subjects: readonly Subject[]): Promise<Set<string>> {
    for (const subject of subjects) {
      const port = this.portOf(copy, subject);
      for (const { request } of (await this.control(subject)).keys()) await port.ask(request);
    }
    return copy.strays;
  }

  /** Whether the mutant goes outside an array that the original stays inside. */
  async strays(mutant: Member): Promise<boolean> {
    const { file, subjects } = mutant;
    const own = await this.straysOf(new Copy(mutant, file), subjects);
    if (own.size === 0) return false;
    const original = await this.straysOf(new Copy(undefined, file), subjects);
    return [...own].some((name) => !original.has(name));
  }
}
