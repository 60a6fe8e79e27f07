/** The call sequences for an unsymmetric matrix, with its vectors and without. */
import { halt, integerVector, macheps, matrix, shortRange, vector } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";
import { comeig, comhes, comlr, comlr2, elmhes, elmtrans, hqr, hqr2 } from "../../index.js";
import { orthes, ortrans } from "../../index.js";
import { augmented, frobenius, list, table, type Parts } from "./arrays.js";
import type { Similar } from "./balancing.js";
import { amended, TOL, type Trail } from "./trail.js";

/** Finds complex roots and vectors, and may destroy the matrix. */
export type Method = (a: Similar, trail: Trail) => { roots: Vector[]; vectors: Matrix[] };

/** An element that is negligible beside a large neighbour may still matter to a small one. */
const negligible = ({ graded }: Similar): real =>
  graded && !shortRange ? macheps * macheps : macheps;

/** `hqr2` keeps a conjugate pair of vectors as the two parts of the first. */
function qr(a: Similar, v: Matrix, trail: Trail): ReturnType<Method> {
  const { parts: [h], low, hi } = a; // prettier-ignore
  const n: integer = h.rows;
  const [wr, wi, vi] = [vector(n), vector(n), matrix(n, n)];
  trail.use(hqr2)(n, low, hi, negligible(a), h, v, wr, wi, integerVector(n), undefined, amended);
  for (let j: integer = 1; j < n; j++) {
    if (wi[j] <= 0) continue;
    for (let i: integer = 1; i <= n; i++) {
      vi[i][j] = v[i][j + 1];
      vi[i][j + 1] = -v[i][j + 1];
      v[i][j + 1] = v[i][j];
    }
  }
  return { roots: [wr, wi], vectors: [v, vi] };
}

export const byElimination: Method = (a, trail) => {
  const [h] = a.parts;
  const n: integer = h.rows;
  const [int, v] = [integerVector(n), matrix(n, n)];
  trail.use(elmhes)(n, a.low, a.hi, h, int);
  trail.use(elmtrans)(n, a.low, a.hi, int, h, v);
  return qr(a, v, trail);
};

export const byReflections: Method = (a, trail) => {
  const [h] = a.parts;
  const n: integer = h.rows;
  const [d, v] = [vector(n), matrix(n, n)];
  trail.use(orthes)(n, a.low, a.hi, TOL, h, d);
  trail.use(ortrans)(n, a.low, a.hi, h, d, v);
  return qr({ ...a, graded: false }, v, trail);
};

const asComplex = ([re, im]: Parts): Parts => [re, im ?? matrix(re.rows, re.rows)];

export const byLr: Method = ({ parts, low, hi }, trail) => {
  const [ar, ai] = asComplex(parts);
  const n: integer = ar.rows;
  const [int, wr, wi, vr, vi] = [integerVector(n), vector(n), vector(n), matrix(n, n), matrix(n, n)]; // prettier-ignore
  trail.use(comhes)(n, low, hi, ar, ai, int);
  trail.use(comlr2)(n, low, hi, macheps, int, ar, ai, wr, wi, vr, vi, undefined, amended);
  return { roots: [wr, wi], vectors: [vr, vi] };
};

/**
 * The real form of a complex matrix has its roots and their conjugates. A shift along the imaginary
 * axis puts all of the first in the upper half-plane, so that there is no doubt which to keep.
 */
export const byRealForm: Method = (a, trail) => {
  const [ar, ai] = a.parts;
  const n: integer = ar.rows;
  const shift: real = 1.25 * frobenius(a.parts);
  for (let i: integer = 1; i <= n; i++) ai[i][i] = ai[i][i] + shift;
  const twice = { parts: [augmented(a.parts)], top: a.top, low: 1, hi: 2 * n };
  const { roots, vectors } = byReflections(twice, trail);
  const [[wr, wi], [vr, vi]] = [roots, vectors];
  for (let j: integer = 1; j <= n; j++) if (wi[2 * j - 1] <= 0) halt("the roots are not in pairs");
  return {
    roots: [list(n, (j) => wr[2 * j - 1]), list(n, (j) => wi[2 * j - 1] - shift)],
    vectors: [
      table(n, n, (i, j) => vr[i][2 * j - 1] - vi[n + i][2 * j - 1]),
      table(n, n, (i, j) => vi[i][2 * j - 1] + vr[n + i][2 * j - 1]),
    ],
  };
};

export const byNormReduction: Method = ({ parts }, trail) => {
  const [ar, ai] = asComplex(parts);
  const n: integer = ar.rows;
  const [t, u] = [matrix(n, n), matrix(n, n)];
  trail.use(comeig)(n, ar, ai, t, u, { ...amended, eps: macheps });
  return { roots: [list(n, (j) => ar[j][j]), list(n, (j) => ai[j][j])], vectors: [t, u] };
};

/** The roots alone. */
export const withoutVectors: Method = (a, trail) => {
  const { parts: [ar, ai], low, hi } = a; // prettier-ignore
  const n: integer = ar.rows;
  const [wr, wi] = [vector(n), vector(n)];
  if (ai) {
    trail.use(comhes)(n, low, hi, ar, ai, integerVector(n));
    trail.use(comlr)(n, macheps, ar, ai, wr, wi, undefined, amended);
  } else {
    trail.use(elmhes)(n, low, hi, ar, integerVector(n));
    trail.use(hqr)(n, negligible(a), ar, wr, wi, integerVector(n), undefined, amended);
  }
  return { roots: [wr, wi], vectors: [] };
};
