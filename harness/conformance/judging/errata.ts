/** The verdict on an input on which the listing itself goes wrong. */
import type { Defect } from "../../book/schema.js";
import { machines, type Case } from "../cases/case.js";
import { defects, trialOf } from "../cases/procedures.js";
import { THRESHOLD } from "../oracles/residuals.js";
import type { Answer } from "../problems/problem.js";
import type { Verdict } from "../types.js";
import { assess } from "./assess.js";
import { firstFault, largestRatio, verdictOn, type Findings } from "./findings.js";
import { agreement, type Reference } from "./listing.js";
import { elementsOf, resultsOf, sentResults, shapedLike } from "./results.js";

const isRepairable = ({ remedy }: Defect): boolean => "amended" in remedy;

/** The known defects whose outcome is what the listing did. */
function defectsShown(test: Case, listing: Answer, repairable: boolean): Defect[] {
  // The book's own examples are within the limits of its methods.
  if (test.example && !repairable) return [];
  return defects.filter((defect) => {
    const { procedures, outcome } = defect;
    if (!procedures.includes(test.subject) || isRepairable(defect) !== repairable) return false;
    if ("error" in outcome) return String(listing.error).includes(outcome.error);
    return listing.exit === ("exit" in outcome ? outcome.exit : null);
  });
}

/** Whether a reply has NaN or Infinity where a number belongs. */
function holdsNaN(test: Case, reply: Answer, { amended }: Reference): boolean {
  const [sent, model] = [sentResults(test, reply), resultsOf(amended)];
  return Object.entries(shapedLike(test, sent, model)).some(([name, x]) => {
    const right = elementsOf(model[name]);
    return elementsOf(x).some((y, k) => y === null && (right[k] !== null || amended.exit !== null));
  });
}

/** Where the machine stops, a port runs on. What becomes of it depends on why the machine stopped. */
const ARITHMETIC = ["division by zero", "overflow"];
const UNDEFINED_VALUE = ["outside the array", "would read", "have not been set", "n < "];

/** Whether a faulty reply goes wrong as the erratum says, and in no other way. */
function goesWrongAlike(test: Case, reply: Answer, own: Findings, reference: Reference): boolean {
  const { listing } = reference;
  if (own.malformed) return false;
  if (!("error" in listing)) {
    const listed = assess(test, listing, reference).faults.map(({ fault }) => fault);
    return own.faults.every(({ fault }) => listed.includes(fault));
  }
  // A trap, a check of the arguments or a limit on iterations stops the port too.
  if ("error" in reply || (reply.exit ?? null) !== null) return true;
  const { givingUp } = trialOf(test.subject);
  if (givingUp && own.faults.every(({ check }) => check === givingUp)) return true;
  const says = (words: string): boolean => String(listing.error).includes(words);
  return UNDEFINED_VALUE.some(says) || (ARITHMETIC.some(says) && holdsNaN(test, reply, reference));
}

/** No defect explains what the listing did: the input is beyond what the judge's bounds were made for. */
function judgeUnexplained(test: Case, reply: Answer, own: Findings, reference: Reference): Verdict {
  const { listing, amended } = reference;
  const likeness = agreement(test, reply, listing) ?? agreement(test, reply, amended);
  if (likeness) return { status: likeness === "all" ? "identical" : "conforming" };
  if (own.faults.length === 0 || own.malformed) return verdictOn(own);
  const excused = [listing, amended].flatMap((one) => assess(test, one, reference).faults);
  const faults = own.faults.filter(({ fault }) => !excused.some((one) => one.fault === fault));
  if (faults.length > 0 && listing.exit === (test.exit ?? null)) return verdictOn({ faults });
  return { status: "skipped", detail: "the listing does not meet the bounds on this input" };
}

export function judgeOnDefect(
  test: Case,
  reply: Answer,
  own: Findings,
  reference: Reference,
): Verdict {
  const { listing, amended } = reference;
  const declared = defects.find(({ id }) => id === test.erratum);
  const repairable = declared
    ? isRepairable(declared)
    : assess(test, amended, reference).faults.length === 0;
  const errata = test.erratum
    ? [test.erratum]
    : defectsShown(test, listing, repairable).map(({ id }) => id);
  if (errata.length === 0) return judgeUnexplained(test, reply, own, reference);

  const inherited = (): Verdict => ({
    status: "inherited",
    ...firstFault(own),
    errata,
    ...(!repairable && { limit: true }),
  });
  if (agreement(test, reply, listing)) return inherited();
  if (own.faults.length === 0) {
    // Some defects are beyond any judge's bounds, and show only as the listing's own results.
    const isNear = (right: Answer): boolean =>
      !!agreement(test, reply, right, THRESHOLD * machines[test.precision].epsilon);
    if (isNear(listing) && !(repairable && isNear(amended))) return inherited();
    return { status: "repaired", ratio: largestRatio(own), errata };
  }
  if (goesWrongAlike(test, reply, own, reference)) return inherited();
  if (!repairable && "error" in amended)
    return { status: "skipped", detail: "the book promises nothing for this input" };
  const listed = assess(test, listing, reference).faults.map(({ fault }) => fault);
  const faults = own.faults.filter(({ fault }) => !listed.includes(fault));
  return { ...verdictOn(faults.length > 0 ? { faults } : own), errata };
}
