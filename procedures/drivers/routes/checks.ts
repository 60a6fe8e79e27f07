/**
 * Checks that cost a few products of a matrix and a vector. An error matrix E is not formed, but
 * applied to probes w. Every element of a probe is between 1/2 and 3/2 in size, so no column of E
 * is overlooked, and ‖Ew‖ is about the Frobenius norm of E.
 */
import { abs, exponent, machine, scale } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";
import { column, difference, frobenius, larger, list, maxNorm, most, norm } from "./arrays.js";
import { partsTimes, relative, times, transposeTimes, weighted, type Parts } from "./arrays.js";
import { extent, levelled, NONE } from "./scaling.js";

/** A fixed vector that has nothing in common with any matrix: Lehmer's generator, from a seed. */
export function probe(n: integer, seed: integer): Vector {
  let state: integer = seed * 20_011;
  return list(n, () => {
    state = (state * 48_271) % 2_147_483_647;
    // In two parts, so that no integer is beyond the range of half precision.
    const size: real = 0.5 + (((state >> 1) % 1009) + ((state >> 11) % 997) / 997) / 1009;
    return state % 2 === 0 ? size : -size;
  });
}

let probes: Vector[] = [];

/** The larger of what two probes find. They are kept for the next check, so must not be changed. */
export function probed(n: integer, error: (w: Vector) => real): real {
  if (probes.length === 0 || probes[0].length !== n + 1) probes = [probe(n, 1), probe(n, 2)];
  const [first, second] = probes;
  return larger(error(first), error(second));
}

/** ‖VᵀV - I‖. */
export function lossOfOrthogonality(v: Matrix): real {
  return probed(v.columns, (w) => norm(difference(transposeTimes(v, times(v, w)), w)));
}

/** ‖AV - UΛ‖ / ‖A‖ for a levelled A, where Λ = diag(values) × radix↑k. For eigenvectors U is V. */
export function spectralResidual(
  a: Parts,
  values: readonly Vector[],
  k: integer,
  v: Parts,
  u: Parts = v,
): real {
  const n: integer = v[0].columns;
  const roots = values.map((part) => list(n, (j) => scale(part[j], k)));
  const error: real = probed(n, (w) => {
    const left = partsTimes(a, partsTimes(v, [w]));
    const right = partsTimes(u, roots.map((part) => weighted(part, w))); // prettier-ignore
    return norm(...left.map((part, p) => difference(part, right[p])));
  });
  return relative(error, frobenius(a));
}

/** Σλ and Σλ² against the traces of a levelled A and of A², where λ is `values` × radix↑k. */
export function traceResidual([ar, ai]: Parts, values: readonly Vector[], k: integer): real {
  const n: integer = ar.rows;
  const [sumRe, sumIm, squaresRe, squaresIm] = [0, 1, 2, 3].map(() => machine.accumulator(0, 0));
  for (let i: integer = 1; i <= n; i++) {
    const [x, y]: real[] = [scale(values[0][i], k), scale(values[1][i], k)];
    sumRe.add(x - ar[i][i], 1);
    sumIm.add(ai ? y - ai[i][i] : y, 1);
    squaresRe.add(x - y, x + y);
    squaresIm.add(2 * x, y);
    for (let j: integer = 1; j <= n; j++) {
      squaresRe.add(-ar[i][j], ar[j][i]);
      if (!ai) continue;
      squaresRe.add(ai[i][j], ai[j][i]);
      squaresIm.add(-(2 * ar[i][j]), ai[j][i]);
    }
  }
  const size: real = frobenius(ai ? [ar, ai] : [ar]);
  const first: real = abs(sumRe.high()) + abs(sumIm.high());
  const second: real = abs(squaresRe.high()) + abs(squaresIm.high());
  return relative(larger(first, relative(second, 2 * size)), size);
}

/** The exponent of the largest element, or NONE if all are zero. */
export function topOf(vectors: readonly Vector[]): integer {
  let max: real = 0;
  for (const x of vectors) max = larger(maxNorm(x), max);
  return max === 0 ? NONE : exponent(max);
}

/**
 * The worst that `measure` finds among the columns of X and B. It is shown them scaled to suit the
 * levelled A, with the norm of that.
 */
export function worstColumn(
  a: Parts,
  x: Parts,
  b: Parts,
  measure: (a: Parts, size: real, x: Vector[], b: Vector[]) => real,
): real {
  // An equilibrated matrix is level already, and needs no copy.
  const { top } = extent(a);
  const parts = top === 0 ? a : levelled(a).parts;
  const size: real = frobenius(parts);
  const shifted = (vectors: Vector[], k: integer): Vector[] =>
    vectors.map((v) => list(v.length - 1, (i) => scale(v[i], k)));
  let worst: real = 0;
  for (let j: integer = 1; j <= b[0].columns; j++) {
    const [xj, bj] = [x, b].map((whole) => whole.map((part) => column(part, j)));
    const k: integer = most(topOf(xj), topOf(bj) - top);
    worst = larger(measure(parts, size, shifted(xj, -k), shifted(bj, -k - top)), worst);
  }
  return worst;
}

/** The backward error ‖Ax - b‖ / (‖A‖ ‖x‖ + ‖b‖), of the worst column. */
export function backwardError(a: Parts, x: Parts, b: Parts): real {
  return worstColumn(a, x, b, (a, size, x, b) => {
    const r = partsTimes(a, x).map((part, p) => difference(part, b[p]));
    return relative(norm(...r), size * norm(...x) + norm(...b));
  });
}
