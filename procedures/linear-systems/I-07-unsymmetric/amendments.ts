/** The repairs of I/7. */
import { abs, exponent, macheps, ref, scale, sqrt } from "../../algol/index.js";
import type { integer, real, Vector } from "../../algol/index.js";
import { innerprod } from "../I-02-refinement/innerprod.js";

/** The largest modulus in row[1:n]. */
function largestOf(n: integer, row: Vector): real {
  let largest: real = 0;
  for (let j: integer = 1; j <= n; j++) if (abs(row[j]) > largest) largest = abs(row[j]);
  return largest;
}

/** 1/‖row‖, from squares that are scaled into range; 0 for a zero row. */
export function weightOf(n: integer, row: Vector): real {
  const largest: real = largestOf(n, row);
  if (largest === 0) return 0;
  const e: integer = exponent(largest);
  const scaled = (j: integer): real => scale(row[j], -e);
  const y = ref<real>();
  innerprod(1, 1, n, 0, 0, scaled, scaled, ref<integer>(), y, ref<real>()); // prettier-ignore
  return scale(1 / sqrt(y.value), -e);
}

/** The squared length of a row, as `compdet` has summed it, or 1 for a zero row. */
export function nonzeroLength(squares: real, n: integer, row: Vector): real {
  return largestOf(n, row) === 0 ? 1 : squares;
}

/** The test of `unsymdet` for a singular matrix, on the square z of the weighted pivot. */
export function isNegligible(z: real): boolean {
  return z < (8 * macheps) ** 2;
}
