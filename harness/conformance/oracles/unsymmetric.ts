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
import { hessenbergForm } from "./schur.js";

/**
 * How far A must move for each root to be exact, in units of n ε ‖A‖. However sensitive a root is, a
 * sound method keeps this small. It is at most the distance from the nearest of the `known` roots.
 */
export function rootRatios(
  a: Complex<Dense>,
  roots: Complex<number[]>,
  eps: number,
  known: Complex<number[]> = { re: [], im: [] },
): number[] {
  const [n, h] = [a.re.length, hessenbergForm(a)];
  const allowed = n * eps * complexNorm(a);
  return list(n, (k) => {
    const [x, y] = [roots.re[k], roots.im[k]];
    if (!Number.isFinite(x + y + allowed)) return Infinity;
    const nearest = Math.min(...known.re.map((re, j) => Math.hypot(re - x, known.im[j] - y)));
    if (nearest <= allowed) return ratio(nearest, allowed);
    const m = blocks(paired(lessDiagonal(h.re, x), lessDiagonal(h.im, y)));
    return ratio(distanceToSingular(m), allowed);
  });
}

export const rootRatio = (a: Complex<Dense>, roots: Complex<number[]>, eps: number): number =>
  worst(rootRatios(a, roots, eps));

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
