import type { Source } from "../generators/random.js";

/** Named errors, each scaled so that a sound result is below `THRESHOLD`. */
export type Ratios = Record<string, number>;

/** How one procedure is put to the test, in a port or in this package. */
export interface Trial<Args = Record<string, unknown>, Results = never> {
  /** Its id, as "I/1:choldet1". */
  readonly procedure: string;
  /** The smallest order for `generate`, if it is not 1. */
  readonly from?: number;
  /** The protocol's `args` for a problem of order n that has an answer. */
  generate(source: Source, n: number): Args;
  /** Chosen inputs: one for each exit, and for branches that random ones seldom take. */
  readonly special?: readonly { name: string; exit?: string; args(source: Source): Args }[];
  /** Machines on which a recorded defect stops the listing on ordinary input. */
  readonly listingStopsOn?: readonly string[];
  /** Exits that no known input reaches, each with the reason. */
  readonly unreached?: Readonly<Record<string, string>>;
  /**
   * Judges a normal return by its mathematics alone, so that any sound port passes: what rounding
   * may decide is free. It must not run the procedure under trial. `eps` is the port's precision.
   */
  judge(args: Args, results: Results, eps: number): Ratios;
}

/** Checks a trial's parts against each other, then forgets their types. */
export function trial<Args extends object, Results>(definition: Trial<Args, Results>): Trial {
  return definition as Trial;
}
