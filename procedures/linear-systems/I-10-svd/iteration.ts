/** What `svd` and `minfit` have beyond their listings: guards, and a view of the steps. */
import { finite, halt, InputError } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";
import { asRun } from "./as-run.js";

/** The bidiagonal form after a QR step, as `observe` sees it. */
export interface SvdStep {
  /** The step was on rows l to k. */
  l: integer;
  k: integer;
  /** The diagonal, and the superdiagonal in e[2..n]. */
  q: Vector;
  e: Vector;
  /** The size up to which an element is neglected. */
  eps: real;
}

export function requireApart(u: Matrix, v: Matrix): void {
  if (u === v) throw new InputError("svd: u and v must be different arrays when both are wanted");
}

/** The listings have no limit. A singular value seldom needs more than three steps. */
export function requireProgress(steps: integer, f: real): void {
  if (!finite(f)) halt("overflow in a QR step");
  if (steps > 1000) halt("1000 QR steps have not found a singular value: is eps too small?");
}

export const svdOptions = {
  asRun,
  amended:
    "forms a rotation safely from elements that are zero or tiny, keeps the shift from overflowing, and accepts any eps and tol down to 0",
  observe: "sees the bidiagonal form after each QR step",
};
