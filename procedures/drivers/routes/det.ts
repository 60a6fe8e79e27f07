/** The determinant, as the product of the pivots of `unsymdet`. */
import { NoAnswer } from "../../algol/errors.js";
import { abs, exponent, scale } from "../../algol/index.js";
import type { integer, Matrix, real } from "../../algol/index.js";
import { reversed } from "./arrays.js";
import { realFactors } from "./factors.js";
import { applied, equilibration, meanEquilibration, type Scaling } from "./scaling.js";
import type { Measured, Routed, Trail } from "./trail.js";

/** fraction × radix↑power. `unsymdet` keeps a power of 2, which on a decimal machine is not exact. */
export interface Determinant extends Measured {
  fraction: real;
  power: integer;
  /** Whether the residual could be measured. */
  measured: boolean;
  /** About what part of itself it changes by, with the last digits of A. It is 1 for a singular A. */
  change: real;
}

function fromPivots(a: Matrix, scalingOf: (a: Matrix) => Scaling, trail: Trail): Determinant {
  const scaling = scalingOf(a);
  const { lu, d1, residual, change } = realFactors(applied(a, scaling), trail);
  let fraction: real = 1;
  let power: integer = 0;
  for (let k: integer = 1; k <= a.rows; k++) {
    const e: integer = exponent(lu[k][k]);
    fraction = fraction * scale(abs(lu[k][k]), -e);
    power += e + exponent(fraction) + scaling.rows[k] + scaling.columns[k];
    fraction = scale(fraction, -exponent(fraction));
  }
  if (d1 < 0) fraction = -fraction;
  return {
    fraction,
    power,
    residual: residual ?? 0,
    measured: residual !== undefined,
    change: change ?? 0,
  };
}

export function det(a: Matrix, trail: Trail): Routed<Determinant> {
  try {
    return trail.first(a.rows, [
      () => fromPivots(a, equilibration, trail),
      () => fromPivots(reversed(a), meanEquilibration, trail),
    ]);
  } catch (error) {
    if (!(error instanceof NoAnswer && error.reason === "singular")) throw error;
    return { fraction: 0, power: 0, residual: 0, measured: false, change: 1, route: ["unsymdet"] };
  }
}
