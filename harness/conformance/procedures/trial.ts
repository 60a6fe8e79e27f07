import type { Source } from "../generators/random.js";
import { ratiosIn, type Checks, type Ratios } from "../judging/checks.js";

/** How one procedure is put to the test, in a port or in this package. */
interface Definition<Args, Results> {
  /** Its id, as "I/1:choldet1". */
  readonly procedure: string;
  /** The smallest order for `generate`, if it is not 1. */
  readonly from?: number;
  /** The largest order for `generate`, where beyond it the judge is too slow, or its bounds too tight. */
  readonly upTo?: number;
  /** The protocol's `args` for a problem of order n that has an answer. */
  generate(source: Source, n: number): Args;
  /** Chosen inputs: one for each exit, and for branches that random ones seldom take. */
  readonly special?: readonly { name: string; exit?: string; args(source: Source): Args }[];
  /** Machines on which a recorded defect stops the listing on ordinary input. */
  readonly listingStopsOn?: readonly string[];
  /** Exits that no known input reaches, each with the reason. */
  readonly unreached?: Readonly<Record<string, string>>;
  /** The check that fails when the procedure gives up, if it has no exit by which to say so. */
  readonly givingUp?: string;
  /** A result that is work space for these arguments, though not for all. */
  workSpace?(args: Args): string | undefined;
  /**
   * Judges a normal return by its mathematics alone, so that any sound port passes: what rounding
   * may decide is free. It must not run the procedure under trial. `eps` is the port's precision.
   * A result that the heading calls work space or a diagnostic may be undefined.
   */
  judge(args: Args, results: Results, eps: number): Checks;
}

export interface Trial extends Definition<Record<string, unknown>, never> {
  /** The judge as it was written, with its evidence. */
  examine(args: Record<string, unknown>, results: never, eps: number): Checks;
  judge(args: Record<string, unknown>, results: never, eps: number): Ratios;
}

/** Checks a trial's parts against each other, then forgets their types. */
export function trial<Args extends object, Results>(definition: Definition<Args, Results>): Trial {
  const { judge: examine, ...rest } = definition as Definition<Record<string, unknown>, never>;
  return { ...rest, examine, judge: (args, results, eps) => ratiosIn(examine(args, results, eps)) };
}
