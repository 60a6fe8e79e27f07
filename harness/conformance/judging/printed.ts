/** Holds a port's answers to the book's printed values, as `handbook verify` holds a machine's. */
import { HandbookError } from "../../../procedures/algol/errors.js";
import { findExamples, type BookExample } from "../../book/contributions.js";
import { judgeAcross, type Allowance } from "../../tables/across.js";
import type { Outputs } from "../../tables/given.js";
import type { ValueResult } from "../../tables/results.js";
import { runExample } from "../../tables/run.js";
import { bookProblems } from "../cases/book-problems.js";
import { machines, rounded, type Case } from "../cases/case.js";
import { isWithinReach, runWithResults } from "../cases/recording.js";
import { hasVectors, type Answer } from "../problems/problem.js";
import type { Precision } from "../types.js";
import { single } from "./evidence.js";
import type { Fault } from "./findings.js";

const FAULT = "differs from the printed value";

/** A port may order its sums otherwise, and need be no more accurate than the book's machine. */
const leeway = 2;

/** The printed values that the listing comes near at this precision, and the port's run does not. */
function faultsOf(
  example: BookExample,
  precision: Precision,
  allowance: Allowance,
  run: () => Outputs,
): Fault[] {
  const machine = machines[precision];
  if (!isWithinReach(example, precision)) return [];
  let own: Outputs | undefined;
  try {
    own = runExample(example, machine, true);
    const compared = (outputs: Outputs): ValueResult[] =>
      judgeAcross(example, { machine, outputs }, allowance);
    const expected = compared(own);
    // A run may withhold a value, as when two procedures are to give it bit for bit.
    return compared(run())
      .filter(
        ({ status, computed }, k) =>
          status === "failed" && computed && expected[k].status !== "failed",
      )
      .map(({ name, printed, computed }) => ({
        fault: FAULT,
        detail: `${name} of ${example.id} is printed as ${printed}, and comes out as ${computed}`,
        evidence: () => single(name, `${computed}`, `${printed}`, `${name} of ${example.id}`),
      }));
  } catch (error) {
    if (!(error instanceof HandbookError)) throw error;
    // If the listing's own run stops at this precision, there is nothing to hold the port to.
    return own ? [{ fault: FAULT, detail: `${example.id} then stops: ${error.message}` }] : [];
  }
}

/** Runs the case's example again, with the port's results in place of that call's. */
export function printedCallFaults(test: Case, results: Answer): Fault[] {
  const { subject: procedure, precision, call } = test;
  if (test.example === undefined || call === undefined || test.exit !== undefined) return [];
  const [example] = findExamples(test.example);
  return faultsOf(example, precision, { leeway }, () =>
    runWithResults(example, precision, { procedure, call }, results),
  );
}

export function printedProblemFaults(test: Case, reply: Answer): Fault[] {
  const entry = bookProblems.find((p) => p.problem === test.subject && p.example === test.example);
  if (!entry?.printed) return [];
  const outputs = entry.printed(rounded(reply, test.precision) as never);
  const [example] = findExamples(entry.example);
  // A problem's roots come in any order, whatever order the procedure gave them in.
  const anyOrder = hasVectors(entry.problem);
  const series = example.series
    .filter(({ name }) => name in outputs)
    .map((one) => (anyOrder ? { ...one, group: "roots", free: ["order" as const] } : one));
  return faultsOf(
    { ...example, series },
    test.precision,
    { leeway, normwise: true },
    () => outputs,
  );
}
