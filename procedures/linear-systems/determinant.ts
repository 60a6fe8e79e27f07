/** What the book's determinant procedures lack: they all keep a running product as d1 × 2^d2. */
import { abs, finite, halt, tol } from "../algol/index.js";
import type { integer, real, Ref } from "../algol/index.js";

/** The loops that bring d1 between 1/16 and 1 never end if it is zero or infinite. */
export function requireScalable(d1: real): void {
  if (d1 === 0) halt("the determinant has underflowed, so scaling it would never end");
  if (!finite(d1)) halt("overflow in a pivot");
}

/** The amendment: before a tiny pivot x, raises d1 above 1, so that d1 × x cannot underflow. */
export function makeRoom(d1: Ref<real>, d2: Ref<integer>, x: real): void {
  if (abs(x) < tol) {
    d1.value = d1.value * 16;
    d2.value = d2.value - 4;
  }
}
