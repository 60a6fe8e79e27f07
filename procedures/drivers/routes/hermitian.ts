/** A Hermitian matrix, by its real form: section 7 of the introduction to Part II. */
import { matrix, vector } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";
import { augmented, difference, dot, list, norm, partsTimes } from "./arrays.js";
import { subscripts, sum, transposed, transposeTimes, type Parts } from "./arrays.js";
import type { Spectrum } from "./blocks.js";
import { probed, spectralResidual } from "./checks.js";
import { selected } from "./chosen.js";
import { levelled, normalise, orient } from "./scaling.js";
import { symmetricEig } from "./symmetric.js";
import type { Routed, Trail } from "./trail.js";

/** Takes from z its component along the unit vector q. Both hold real parts, then imaginary ones. */
function orthogonalise(z: Vector, q: Vector, n: integer): void {
  let [re, im]: real[] = [0, 0];
  for (let i: integer = 1; i <= n; i++) {
    re = re + q[i] * z[i] + q[n + i] * z[n + i];
    im = im + q[i] * z[n + i] - q[n + i] * z[i];
  }
  for (let i: integer = 1; i <= n; i++) {
    z[i] = z[i] - (re * q[i] - im * q[n + i]);
    z[n + i] = z[n + i] - (re * q[n + i] + im * q[i]);
  }
}

/**
 * The real form has every root twice, for z and for iz, and in a cluster its vectors are any mixture
 * of those. So Gram and Schmidt's method picks n of the 2n, always the one of which most is left.
 */
function independentHalf(roots: Vector, z: Matrix): { values: Vector[]; vectors: Parts } {
  const n: integer = z.rows >> 1;
  const candidates = transposed(z);
  const left = new Set(subscripts(2 * n));
  const [values, re, im] = [vector(n), matrix(n, n), matrix(n, n)];
  for (let k: integer = 1; k <= n; k++) {
    const squares = list(2 * n, (j) => (left.has(j) ? dot(candidates[j], candidates[j]) : 0));
    const best = [...left].reduce((i, j) => (squares[j] > squares[i] ? j : i));
    left.delete(best);
    const q = candidates[best];
    const length: real = norm(q);
    for (let i: integer = 1; i <= 2 * n; i++) q[i] = q[i] / length;
    for (const j of left) orthogonalise(candidates[j], q, n);
    values[k] = roots[best];
    for (let i: integer = 1; i <= n; i++) {
      re[i][k] = q[i];
      im[i][k] = q[n + i];
    }
  }
  return { values: [values], vectors: [re, im] };
}

/** ‖V*V − I‖. */
function lossOfUnitarity([re, im]: Parts): real {
  return probed(re.columns, (w) => {
    const [x, y] = partsTimes([re, im], [w]);
    return norm(
      difference(sum(transposeTimes(re, x), transposeTimes(im, y)), w),
      difference(transposeTimes(re, y), transposeTimes(im, x)),
    );
  });
}

/** The values are real. So are the vectors of a real matrix, but they have an imaginary part too. */
export function hermitianEig(a: Parts, trail: Trail, vectors = true): Routed<Spectrum> {
  const n: integer = a[0].rows;
  if (a.length === 1) {
    const found = symmetricEig(a[0], trail, vectors);
    return vectors ? { ...found, vectors: [found.vectors[0], matrix(n, n)] } : found;
  }
  const twice = symmetricEig(augmented(a), trail, vectors);
  if (!vectors) {
    const [sorted] = selected(twice, {}).values;
    return { ...twice, values: [list(n, (j) => sorted[2 * j])] };
  }
  const half = (): Spectrum => {
    const found = independentHalf(twice.values[0], twice.vectors[0]);
    normalise(found.vectors);
    orient(found.vectors);
    const { parts, top } = levelled(a);
    const roots = [...found.values, vector(n)];
    const residual = spectralResidual(parts, roots, -top, found.vectors);
    return { ...found, residual, loss: lossOfUnitarity(found.vectors) };
  };
  return { ...trail.first(2 * n, [half]), route: twice.route };
}
