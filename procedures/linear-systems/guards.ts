/** Guards for the loops of Part I that can go on for ever. */
import { finite, halt } from "../algol/index.js";
import type { integer, real } from "../algol/index.js";

/** The loops that bring a determinant's d1 between 1/16 and 1 never end if it is zero or infinite. */
export function requireScalable(d1: real): void {
  if (d1 === 0) halt("the determinant has underflowed, so scaling it would never end");
  if (!finite(d1)) halt("overflow in a pivot");
}

/**
 * Gives a function to call at each pass of a refinement whose measure of progress is zero. One such
 * pass proves nothing: a measure that has underflowed belongs to a correction that still moves the
 * solution, and a later pass may end the loop.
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
