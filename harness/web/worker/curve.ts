import { Exit, HandbookError } from "../../../procedures/algol/errors.js";

/** A line of a plot: a magnitude after 0, 1, 2, … steps, and how the run ended. */
export interface Curve {
  label: string;
  values: number[];
  outcome: string;
}

/** What the run says of itself, or else what stopped it. */
export function outcomeOf(run: () => string, exits: Record<string, string>): string {
  try {
    return run();
  } catch (error) {
    if (!(error instanceof HandbookError)) throw error;
    return (error instanceof Exit && exits[error.label]) || error.message;
  }
}
