/** A port's reply against those of this package's own translation. */
import { answer } from "../../protocol/answer.js";
import { machines, type Case } from "../cases/case.js";
import { trialOf } from "../cases/procedures.js";
import { norm } from "../oracles/dense.js";
import { worstPlace } from "../oracles/residuals.js";
import type { Answer } from "../problems/problem.js";
import type { Evidence } from "../types.js";
import type { Concern } from "./checks.js";
import { around, shown } from "./evidence.js";
import { bookLabel, elementsOf, parameterOf, placesOf, resultsOf, sentResults } from "./results.js";

/** What the listing and its amended form reply to a case. The second is run only if it is wanted. */
export class Reference {
  readonly listing: Answer;
  private repaired?: Answer;

  constructor(private readonly test: Case) {
    this.listing = this.reply(false);
  }

  private reply(amended: boolean): Answer {
    const { request, precision } = this.test;
    const options = { ...(request.options as object), amended };
    return answer({ ...request, options }, machines[precision]) as Answer;
  }

  get amended(): Answer {
    return (this.repaired ??= this.reply(true));
  }

  /** Results of the right shape. */
  get model(): Answer {
    return resultsOf(this.listing.exit === null ? this.listing : this.amended);
  }
}

function isWorkSpace(test: Case, name: string): boolean {
  const forThisCall = trialOf(test.subject).workSpace?.(test.request.args as Answer);
  return parameterOf(test, name)?.incidental === "work space" || name === forThisCall;
}

/** Within `slack` wherever the reference has set an element. The two zeros are equal: JSON may lose a sign. */
function agrees(sent: unknown, right: unknown, slack: number): boolean {
  if (Array.isArray(right))
    return right.every((x, k) => agrees(Array.isArray(sent) ? sent[k] : undefined, x, slack));
  if (right === null || sent === right) return true;
  return typeof sent === "number" && typeof right === "number" && Math.abs(sent - right) <= slack;
}

const sizeOf = (x: unknown): number => norm(elementsOf(x).map((y) => Number(y ?? 0)));

/**
 * Whether a reply is the reference's: in "all" its results, or in all "but diagnostics" that it leaves
 * out. `tolerance` is relative to the size of each result.
 */
export function agreement(
  test: Case,
  reply: Answer,
  right: Answer,
  tolerance = 0,
): "all" | "but diagnostics" | undefined {
  if ("error" in reply || "error" in right || (reply.exit ?? null) !== right.exit) return undefined;
  const sent = sentResults(test, reply);
  const differing = Object.entries(resultsOf(right))
    .filter(([name, x]) => !agrees(sent[name], x, tolerance && tolerance * sizeOf(x)))
    .map(([name]) => name)
    // After an exit, results need not be sent.
    .filter((name) => !isWorkSpace(test, name) && (right.exit === null || name in sent));
  if (differing.length === 0) return "all";
  const isLeftOut = (name: string): boolean =>
    !(name in sent) && !!parameterOf(test, name)?.incidental;
  return differing.every(isLeftOut) ? "but diagnostics" : undefined;
}

/** The element that differs most from the reference's, in proportion to its array, with its column. */
export function besideListing(
  test: Case,
  sent: Answer,
  right: Answer,
  { results, row }: Concern = {
    results: Object.keys(right).filter((name) => !parameterOf(test, name)?.incidental),
  },
): Evidence | undefined {
  const at = (x: unknown, index: number[]): unknown =>
    index.reduce((part, i) => (part as unknown[] | undefined)?.[i], x);
  const places = results
    .filter((name) => name in sent && !isWorkSpace(test, name))
    .flatMap((name) => {
      const size = sizeOf(right[name]) || 1;
      return placesOf(right[name])
        .filter(({ value }) => value !== null && value !== undefined)
        .filter(({ index }) => !row || index[0] === row.index)
        .map(({ index, value }) => {
          const gap = Math.abs(Number(at(sent[name], index) ?? NaN) - Number(value));
          return { name, index, gap: gap / size };
        });
    });
  if (places.length === 0) return undefined;
  const { name, index } = places[worstPlace(places.map(({ gap }) => gap))];
  const element = bookLabel(test, name);
  // Within one row the neighbours are along it; otherwise they are down the column.
  const axis = row ? 1 : 0;
  const line = at(right[name], index.slice(0, axis));
  const neighbours = Array.isArray(line)
    ? around(index[axis], line.length, (k) => index.with(axis, k))
    : [index];
  return {
    where: row ? `${element(...index)}, in ${row.title}` : element(...index),
    values: neighbours
      .filter((place) => at(right[name], place) !== null)
      .map((place) => ({
        name: element(...place),
        reply: shown(at(sent[name], place)),
        expected: shown(at(right[name], place)),
      })),
  };
}
