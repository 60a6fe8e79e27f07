/** The verdict on a procedure's reply: by its bits, by its mathematics, and by the errata. */
import { answer } from "../../protocol/answer.js";
import { servedProcedure } from "../../protocol/call.js";
import { machines, type Case } from "../cases/case.js";
import { defects, trialOf } from "../cases/procedures.js";
import type { Answer } from "../problems/problem.js";
import { asDoubles } from "../generators/random.js";
import type { Verdict } from "../types.js";
import { errorFinding, finding, findingsOf, verdictOn, type Findings } from "./findings.js";
import { printedCallFaults } from "./printed.js";

/** A judge may loop as far as a count or a subscript that the port returns. */
const LARGEST_INTEGER = 1e6;

const resultsOf = ({ results }: Answer): Answer =>
  typeof results === "object" && results !== null ? (results as Answer) : {};

function reference({ request, precision }: Case, amended: boolean): Answer {
  const options = { ...(request.options as object), amended };
  return answer({ ...request, options }, machines[precision]) as Answer;
}

/** The first result that holds something of the wrong type. */
function mistyped({ subject }: Case, results: Answer): string | undefined {
  const { parameters } = servedProcedure(subject).heading;
  const fits = (x: unknown, type: string): boolean => {
    if (x === null || x === undefined) return true;
    if (type === "boolean") return typeof x === "boolean";
    return type === "integer"
      ? Number.isInteger(x) && Math.abs(x as number) <= LARGEST_INTEGER
      : typeof x === "number";
  };
  return Object.keys(parameters).find((name) => {
    const { type, bounds } = parameters[name];
    return ![results[name]].flat(bounds.length).every((x) => fits(x, type));
  });
}

/** Cuts or pads each array to the reference's shape, so that no judge can pass an empty one. */
function shapedLike({ subject }: Case, reply: Answer, right: Answer): Answer {
  const { parameters } = servedProcedure(subject).heading;
  const [sent, model] = [resultsOf(reply), resultsOf(right)];
  const fit = (x: unknown, shape: unknown): unknown =>
    Array.isArray(shape)
      ? shape.map((part, k) => fit(Array.isArray(x) ? x[k] : null, part))
      : (x ?? null);
  // A bound may be a count that the procedure returns, and a port may count differently.
  const hasSameBounds = (name: string): boolean =>
    (parameters[name]?.bounds ?? [])
      .flatMap(({ upper }) => upper?.names ?? [])
      .every((count) => Array.isArray(model[count]) || sent[count] === model[count]);
  const fitted = Object.keys(model)
    .filter((name) => name in sent && hasSameBounds(name))
    .map((name) => [name, fit(sent[name], model[name])]);
  return { ...reply, results: { ...sent, ...Object.fromEntries(fitted) } };
}

function assess(test: Case, reply: Answer): Findings {
  if ("error" in reply) return errorFinding(reply.error);
  const [taken, due] = [reply.exit ?? undefined, test.exit];
  if (taken !== due) {
    if (taken === undefined) return finding(`misses the exit ${due}`);
    return finding(
      `takes the exit ${JSON.stringify(taken).replaceAll('"', "").slice(0, 40)}`,
      due && `${due} is due`,
    );
  }
  if (due !== undefined) return { faults: [] };

  const results = resultsOf(reply);
  const stranger = mistyped(test, results);
  if (stranger) return finding(`${stranger} is not of its declared type`);
  try {
    const [args, eps] = [asDoubles<Answer>(test.request.args), machines[test.precision].epsilon];
    return findingsOf(trialOf(test.subject).judge(args, asDoubles<never>(results), eps));
  } catch {
    return finding("a result is missing or of the wrong shape");
  }
}

/** Equal wherever the reference has set an element. The two zeros are equal: JSON may lose a sign. */
function agrees(sent: unknown, right: unknown): boolean {
  if (!Array.isArray(right)) return right === null || sent === right;
  return right.every((x, k) => agrees(Array.isArray(sent) ? sent[k] : undefined, x));
}

/** Whether the heading allows that a result is work space, and the judge can do without it here. */
function isWorkSpace(test: Case, right: Answer, name: string): boolean {
  const meaning = servedProcedure(test.subject).heading.parameters[name]?.meaning ?? "";
  if (!/work(ing)? ?(space|storage)|destroyed|overwritten|lost/i.test(meaning)) return false;
  const without = { ...right, results: { ...resultsOf(right), [name]: undefined } };
  return assess(test, without).faults.length === 0;
}

function isIdentical(test: Case, reply: Answer, right: Answer): boolean {
  if ("error" in reply || "error" in right || (reply.exit ?? null) !== right.exit) return false;
  const sent = resultsOf(reply);
  // After an exit, results need not be sent.
  const excused = (name: string): boolean =>
    right.exit === null ? isWorkSpace(test, right, name) : sent[name] === undefined;
  return Object.entries(resultsOf(right)).every(
    ([name, x]) => agrees(sent[name], x) || excused(name),
  );
}

/** The known defects that would explain what the listing did. */
function errataFor(test: Case, listing: Answer, repairable: boolean): string[] {
  if (test.erratum) return [test.erratum];
  const possible = defects.filter(
    ({ procedures, remedy }) =>
      procedures.includes(test.subject) && "amended" in remedy === repairable,
  );
  const matching = possible.filter(({ outcome }) => {
    if ("error" in outcome) return String(listing.error).includes(outcome.error);
    return listing.exit === ("exit" in outcome ? outcome.exit : null);
  });
  return (matching.length === 0 && repairable ? possible : matching).map(({ id }) => id);
}

/** For an input on which the listing itself goes wrong. */
function judgeOnDefect(test: Case, reply: Answer, own: Findings, listing: Answer): Verdict {
  const amended = reference(test, true);
  const [before, after] = [assess(test, listing), assess(test, amended)];
  const shares = ({ faults }: Findings): boolean =>
    faults.some(({ fault }) => own.faults.some((mine) => mine.fault === fault));
  const declared = defects.find(({ id }) => id === test.erratum);
  const repairable = declared ? "amended" in declared.remedy : after.faults.length === 0;
  const errata = test.example && !repairable ? [] : errataFor(test, listing, repairable);
  const asListed = isIdentical(test, reply, listing);

  if (errata.length === 0) {
    // No defect explains it: the input is beyond what the judge's bounds were made for.
    if (asListed || isIdentical(test, reply, amended)) return { status: "identical" };
    if (own.faults.length === 0) return verdictOn(own);
    const excused = [...before.faults, ...after.faults].map(({ fault }) => fault);
    const faults = own.faults.filter(({ fault }) => !excused.includes(fault));
    if (faults.length > 0 && listing.exit === (test.exit ?? null)) return verdictOn({ faults });
    return { status: "skipped", detail: "the listing does not meet the bounds on this input" };
  }
  const inherited: Verdict = {
    status: "inherited",
    ...own.faults[0],
    errata,
    ...(!repairable && { limit: true }),
  };
  if (asListed) return inherited;
  if (own.faults.length === 0) return { status: "repaired", ratio: own.ratio, errata };
  // Where the listing stops the machine, a port runs on with NaN, and may end in any way.
  return "error" in listing || shares(before) ? inherited : { ...verdictOn(own), errata };
}

export function judgeCall(test: Case, sent: Answer): Verdict {
  const listing = reference(test, false);
  const reply = shapedLike(test, sent, "error" in listing ? reference(test, true) : listing);
  const own = assess(test, reply);
  const asListed = isIdentical(test, reply, listing);
  const listingIsSound =
    (asListed && own.faults.length === 0) || assess(test, listing).faults.length === 0;
  // Rounding to single precision may take a defect's input past the defect.
  const declared = test.erratum !== undefined && test.precision === "double";
  if (declared || !listingIsSound) return judgeOnDefect(test, reply, own, listing);
  if (own.faults.length > 0) return verdictOn(own);
  if (asListed || isIdentical(test, reply, reference(test, true)))
    return { status: "identical", ratio: own.ratio };
  return verdictOn({ ...own, faults: printedCallFaults(test, resultsOf(reply)) });
}
