/** The repairs of I/10. Each but the last mends the operands of the listing's next statement. */
import { abs, macheps, shortRange, sqrt, tol } from "../../algol/index.js";
import type { real } from "../../algol/index.js";

/** A sum of squares; or for zero, a number below any tol, so that no reflection is made from it. */
export function belowTolIfZero(s: real): real {
  return s === 0 ? -1 : s;
}

/** A tolerance that the QR steps can meet. */
export function attainable(eps: real): real {
  return eps < macheps ? macheps : eps;
}

/** Whether a length z is zero, or so small that underflow in its squares may have spoiled it. */
export function tiny(z: real): boolean {
  return z < 1 && z * z < tol;
}

/** (f, h) scaled to a safe size, and its length. If it is zero, any direction will do. */
export function rescaled(f: real, h: real): [f: real, h: real, z: real] {
  const size: real = abs(f) + abs(h);
  if (size === 0) return [1, 0, 1];
  f = f / size;
  h = h / size;
  return [f, h, sqrt(f * f + h * h)];
}

/** (g, f) scaled to length 1, for the cancellation, whose sine is negated. */
export function normalized(g: real, f: real): [g: real, f: real, h: real] {
  const [c, s, z] = rescaled(g, -f);
  return [c / z, -(s / z), 1];
}

/** Whether √(f² + 1) is |f| by so wide a margin that the square, which may overflow, is not needed. */
export function huge(f: real): boolean {
  return abs(f) * (shortRange ? sqrt(macheps) / 2 : macheps) > 1;
}
