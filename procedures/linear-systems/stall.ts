/** A guard for the refinement loops, which go on for ever once their measure of progress is zero. */
import { halt } from "../algol/index.js";
import type { integer } from "../algol/index.js";

/**
 * Gives a function to call at each pass whose measure is zero. One such pass proves nothing: a
 * measure that has underflowed belongs to a correction that still moves the solution, and a later
 * pass may end the loop.
 */
export function stallGuard(label: string): () => void {
  let passes: integer = 0;
  return () => {
    passes = passes + 1;
    if (passes === 1000)
      halt(
        `1000 corrections were zero or too small to measure: the loop at ${label} would never end`,
      );
  };
}
