/** What `svd` and `minfit` have beyond their listings: guards, an amendment, a view. */
import { abs, finite, halt, InputError, sqrt, tol } from "../../algol/index.js";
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

/** Whether a length z is zero, or so small that underflow in its squares may have spoiled it. */
export function tiny(z: real): boolean {
  return z < 1 && z * z < tol;
}

/** The cosine and sine of the direction (f, h), however short. If it is zero, any will do. */
export function direction(f: real, h: real): [real, real] {
  const size: real = abs(f) + abs(h);
  if (size === 0) return [1, 0];
  f = f / size;
  h = h / size;
  const z: real = sqrt(f * f + h * h);
  return [f / z, h / z];
}

export const svdOptions = {
  asRun,
  amended:
    "forms a rotation safely from elements that are zero or tiny, keeps the shift from overflowing, and accepts any eps and tol down to 0",
  observe: "sees the bidiagonal form after each QR step",
};
