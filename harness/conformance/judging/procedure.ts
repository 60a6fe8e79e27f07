/** The verdict on a procedure's reply: by its bits, by its mathematics, and by the errata. */
import type { Case } from "../cases/case.js";
import type { Answer } from "../problems/problem.js";
import type { Verdict } from "../types.js";
import { assess } from "./assess.js";
import { judgeOnDefect } from "./errata.js";
import { largestRatio, verdictOn, type Findings } from "./findings.js";
import { agreement, Reference } from "./listing.js";
import { printedCallFaults } from "./printed.js";
import { parameterOf, resultsOf, sentResults } from "./results.js";

/** Drops the faults that come only of leaving out a diagnostic, such as the one that admits a failure to converge. */
function forgiven(test: Case, reply: Answer, own: Findings, reference: Reference): Findings {
  const sent = sentResults(test, reply);
  const all = Object.entries(resultsOf(reference.listing));
  const kept = all.filter(([name]) => name in sent || !parameterOf(test, name)?.incidental);
  if (own.faults.length === 0 || kept.length === all.length) return own;
  const bare = { ...reference.listing, results: Object.fromEntries(kept) };
  const { faults, malformed } = assess(test, bare, reference);
  if (malformed) return own;
  return {
    ...own,
    faults: own.faults.filter(({ fault }) => !faults.some((one) => one.fault === fault)),
  };
}

export function judgeCall(test: Case, reply: Answer): Verdict {
  const reference = new Reference(test);
  const { listing } = reference;
  const found = assess(test, reply, reference);
  const asListed = agreement(test, reply, listing);
  const listingIsSound =
    (asListed && found.faults.length === 0) || assess(test, listing, reference).faults.length === 0;
  // Rounding to single precision may take a defect's input past the defect.
  const declared = test.erratum !== undefined && test.precision === "double";
  const own = listingIsSound ? forgiven(test, reply, found, reference) : found;
  if (declared || !listingIsSound) return judgeOnDefect(test, reply, own, reference);
  if (own.faults.length > 0) return verdictOn(own);
  const likeness = asListed ?? agreement(test, reply, reference.amended);
  if (likeness === "all") return { status: "identical", ratio: largestRatio(own) };
  if (likeness) return verdictOn(own);
  return verdictOn({ ...own, faults: printedCallFaults(test, sentResults(test, reply)) });
}
