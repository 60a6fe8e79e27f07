/** `accurate`: a driver is run in longer and longer arithmetic, until two lengths agree. */
import { InputError, NoAnswer } from "../../algol/errors.js";
import { ieee, type Machine } from "../../machines/index.js";
import { Job, UNROUNDED } from "../job.js";
import { binaryLadder, rounded } from "../longer.js";
import type { DriverOptions, Place, Report } from "../types.js";
import { disturbed } from "./disturbed.js";
import { bitsOf, Step, type Value } from "./step.js";

/** A driver's result, with the reals of the machine that it ran on. */
export type Run = Report & Record<string, unknown>;

/** What is particular to one kind of problem. */
export interface Kind {
  /** The fields of the result that hold reals. */
  readonly parts: readonly string[];
  /** Whether a settled answer has values that the step does not resolve. They need a second witness. */
  hasSmall?(long: Run, step: Step): boolean;
  /** Throws if exact arithmetic shows that there is no answer. */
  requireAnswer?(): void;
  /**
   * The values of `long` that the step does not settle. It may put 0 for those that are zero.
   * `short` is on the longer machine too.
   */
  unsettled(long: Run, short: Run | undefined, step: Step): Place[];
  /** The last touches, when the parts have been rounded to the caller's machine. */
  finish?(result: Run, long: Run, step: Step, job: Job<unknown>): void;
}

interface Done {
  run: Run;
  machine: Machine;
}

/** What the longest machine can still settle. */
const MOST_WANTED = 900;

/** A copy of a result, with each real changed. */
function mapped(run: Run, { parts }: Kind, change: (x: Value) => Value): Run {
  const walk = (x: unknown): unknown => {
    if (Array.isArray(x)) return x.map(walk);
    if (Object.getPrototypeOf(x) !== Object.prototype) return change(x);
    return Object.fromEntries(Object.entries(x as object).map(([key, part]) => [key, walk(part)]));
  };
  const present = parts.filter((part) => run[part] !== undefined);
  return { ...run, ...Object.fromEntries(present.map((part) => [part, walk(run[part])])) };
}

export const isAccurate = (options?: DriverOptions): boolean => options?.accurate === true;

/**
 * Runs `driver` on each length in turn. A linear problem passes its data through `given`, which
 * disturbs them for the run in doubles and for a repeated one.
 */
export function accurately<Options extends DriverOptions, Result>(
  options: Options,
  kind: Kind,
  driver: (options: Options, given: <Data>(data: Data) => Data) => Result,
): Result {
  const { machine, digits, numerals, progress } = options;
  const job = new Job({ machine, digits, numerals, progress });
  const wanted = bitsOf(job.machine);
  if (wanted > MOST_WANTED)
    throw new InputError(
      `accurate: the machine may have at most ${MOST_WANTED} bits, or 270 digits`,
    );

  let stopped = false;
  const telling: DriverOptions["progress"] = (state) => {
    stopped = true;
    progress!(state);
    stopped = false;
  };
  const plain = {
    accurate: false,
    digits: undefined,
    numerals: true,
    progress: progress && telling,
  };

  const longest = binaryLadder().at(-1);
  function attempt(machine: Machine, disturbing: boolean): Done | undefined {
    try {
      const run = driver({ ...options, ...plain, machine, [UNROUNDED]: true }, (data) =>
        disturbing ? disturbed(machine, data) : data,
      );
      return { run: run as Run, machine };
    } catch (error) {
      // An entry may be beyond this length's range, and a matrix singular only to its precision.
      const refused = error instanceof InputError || error instanceof NoAnswer;
      if (machine === longest || stopped || !refused) throw error;
      if (error instanceof NoAnswer) kind.requireAnswer?.();
      return undefined;
    }
  }

  function compare({ run, machine }: Done, other: Done | undefined) {
    const step = new Step(other?.machine ?? machine, machine, wanted, machine === longest);
    const short = other && mapped(other.run, kind, (x) => step.lifted(x));
    const long = mapped(run, kind, (x) => x);
    const unsettled = kind.unsettled(long, short, step);
    if (unsettled.length > 0) kind.requireAnswer?.();
    return { step, long, unsettled };
  }

  let before: Done | undefined;
  for (const machine of binaryLadder()) {
    const done = attempt(machine, machine === ieee);
    if (!done) continue;
    let found = before || machine === longest ? compare(done, before) : undefined;
    if (
      found?.step.disturbed &&
      !found.unsettled.length &&
      kind.hasSmall?.(found.long, found.step)
    ) {
      const again = attempt(machine, true);
      found = again && compare(done, again);
    }
    before = done;
    if (!found || (found.unsettled.length > 0 && machine !== longest)) continue;

    const { step, long, unsettled } = found;
    const result = mapped(long, kind, (x) => rounded(x, machine, job.machine));
    Object.assign(result, { bits: bitsOf(machine), unsettled });
    kind.finish?.(result, long, step, job);
    return mapped(result, kind, (x) => job.real(x)) as Result;
  }
  throw new Error("the last length gives an answer or an error");
}
