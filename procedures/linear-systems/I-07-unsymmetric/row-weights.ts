/** What the amended `unsymdet` and `compdet` need to know of a row. */
import { abs, exponent, ref, scale, sqrt } from "../../algol/index.js";
import type { integer, real, Vector } from "../../algol/index.js";
import { innerprod } from "../I-02-refinement/innerprod.js";

/** The largest modulus in row[1:n]. */
export function largestOf(n: integer, row: Vector): real {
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
