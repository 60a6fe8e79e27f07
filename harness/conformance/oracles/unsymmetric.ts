/** Judging the roots and vectors of an unsymmetric matrix by backward error. */
import {
  asComplex,
  blocks,
  complexNorm,
  embedded,
  paired,
  stacked,
  timesI,
  type Complex,
} from "./complex.js";
import { lessDiagonal, list, norm, scaled, transpose, unit, type Dense } from "./dense.js";
import { distanceToSingular } from "./inverse.js";
import { holds, product, ratio, worst } from "./residuals.js";
import { normalised } from "./scaling.js";

/** How far A must move for the worst of the roots to be exact, in units of n ε ‖A‖. */
export function rootRatio(a: Complex<Dense>, roots: Complex<number[]>, eps: number): number {
  const n = a.re.length;
  const allowed = n * eps * complexNorm(a);
  const ratios = list(n, (k) => {
    const m = blocks(paired(lessDiagonal(a.re, roots.re[k]), lessDiagonal(a.im, roots.im[k])));
    return holds(Number.isFinite(norm(m))) + ratio(distanceToSingular(m), allowed);
  });
  return worst(ratios);
}

/** The traces [re, im] of A, A², A³ …, for an `embedded` A. */
export function traces(a: Dense, powers: number): Dense {
  const n = a.length / 2;
  let power = stacked(asComplex(unit(n)));
  return list(powers, () => {
    power = product(a, power);
    return [0, n].map((top) => list(n, (i) => power[top + i][i]).reduce((x, y) => x + y));
  });
}

/**
 * Whether each root is there as often as it should be: Σλᵏ against the trace of Aᵏ, for k up to 8.
 * A small change of A changes these sums little, however sensitive the roots themselves are.
 */
export function powerSumRatio(a: Complex<Dense>, roots: Complex<number[]>, eps: number): number {
  const n = a.re.length;
  const size = complexNorm(a);
  if (size === 0) return holds(norm([roots.re, roots.im]) === 0);
  const [re, im] = scaled([roots.re, roots.im], 1 / size);
  let powers = list(n, () => [1, 0]);
  return worst(
    traces(scaled(embedded(a.re, a.im), 1 / size), Math.min(n, 8)).map((trace, k) => {
      powers = powers.map(([x, y], j) => [x * re[j] - y * im[j], x * im[j] + y * re[j]]);
      const errors = trace.map((x, part) => powers.reduce((sum, root) => sum + root[part], -x));
      return ratio(norm(errors), (k + 1) * n * eps);
    }),
  );
}

/** ‖Ax − λx‖ / (n ε ‖A‖ ‖x‖) for each of the stacked columns x. A zero vector fails. */
export function vectorRatios(
  a: Complex<Dense>,
  roots: Complex<number[]>,
  vectors: Dense,
  eps: number,
): number[] {
  const x = transpose(vectors).map((v) => (norm(v) > 0 ? normalised(v) : v.map(() => NaN)));
  const multiples = x.map((v, j) => timesI(v).map((y, i) => roots.re[j] * v[i] + roots.im[j] * y));
  const residuals = product(embedded(a.re, a.im), transpose(x), transpose(multiples));
  // Every vector is a vector of the zero matrix, so there the residual must vanish.
  const allowed = a.re.length * eps * complexNorm(a);
  return transpose(residuals).map((residual) => ratio(norm(residual), allowed));
}
