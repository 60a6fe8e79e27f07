/** The repairs of Francis's iterations and of his rules for the shifts. */
import { abs, finite, halt } from "../algol/index.js";
import type { integer, Matrix, real } from "../algol/index.js";
import { cabs } from "../eigenproblem/II-13-hessenberg/cabs.js";
import { add, complex, conj, modulus, over, type Complex } from "./complex.js";
import { at } from "./search.js";

/** κ, μ and ν of the rotation that clears y below x, formed without squares. Zeros give none. */
export function safeRotation(x: Complex, y: real): [real, Complex, real] {
  const kappa: real = cabs(modulus(x), y);
  if (!finite(kappa)) halt("overflow");
  return kappa === 0 ? [kappa, complex(1, 0), 0] : [kappa, over(x, kappa), y / kappa];
}

/** The length of γ with the sign of its first element, formed without squares. */
export function signedLength(gamma1: real, gamma2: real, gamma3: real): real {
  const length: real = cabs(cabs(gamma1, gamma2), gamma3);
  return gamma1 >= 0 ? length : -length;
}

/** After so many iterations for one root, the shifts no longer wait to settle. */
export const PATIENCE: integer = 10;

/** The roots of the last 2 × 2 block; or, every tenth time, a pair that breaks a symmetry. */
export function forcedShifts(
  its: integer,
  roots: Complex[],
  n: integer,
  a: Matrix,
  ai?: Matrix,
): Complex[] {
  if (its % PATIENCE !== 0) return roots;
  const s: real = abs(a[n][n - 1]) + abs(a[n - 1][n - 2]);
  const odd = add(at(a, ai, n, n), complex(0.75 * s, 0.5 * s));
  return [odd, conj(odd)];
}
