/** The unsymmetric eigenproblem: sections 8.1 and 10.1 of the introduction to Part II. */
import { copy, halt, integerVector, macheps, matrix, tol, vector } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";
import { comeig, comhes, comlr2, elmhes, elmtrans, hqr2, orthes, ortrans } from "../../index.js";
import { augmented, frobenius, list, table, type Parts } from "./arrays.js";
import { balanced, type Similar } from "./balancing.js";
import { byBlocks, type Spectrum } from "./blocks.js";
import { spectralResidual } from "./checks.js";
import { levelColumns, levelled, normalise, orient } from "./scaling.js";
import { amended, type Routed, type Trail } from "./trail.js";

/** The residual after `elmhes` grows faster than n ε, and beyond this order may fail the check. */
const MOST_BY_ELIMINATION: integer = 500;

/** Finds complex roots and vectors, and may destroy the matrix. */
type Method = (a: Similar, trail: Trail) => { roots: Vector[]; vectors: Matrix[] };

/** `hqr2` keeps a conjugate pair of vectors as the two parts of the first. */
function qr({ parts: [h], low, hi }: Similar, v: Matrix, trail: Trail): ReturnType<Method> {
  const n: integer = h.rows;
  const [wr, wi, vi] = [vector(n), vector(n), matrix(n, n)];
  trail.use(hqr2)(n, low, hi, macheps, h, v, wr, wi, integerVector(n), undefined, amended);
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

const byElimination: Method = (a, trail) => {
  const [h] = a.parts;
  const n: integer = h.rows;
  const [int, v] = [integerVector(n), matrix(n, n)];
  trail.use(elmhes)(n, a.low, a.hi, h, int);
  trail.use(elmtrans)(n, a.low, a.hi, int, h, v);
  return qr(a, v, trail);
};

const byReflections: Method = (a, trail) => {
  const [h] = a.parts;
  const n: integer = h.rows;
  const [d, v] = [vector(n), matrix(n, n)];
  trail.use(orthes)(n, a.low, a.hi, tol, h, d);
  trail.use(ortrans)(n, a.low, a.hi, h, d, v);
  return qr(a, v, trail);
};

const asComplex = ([re, im]: Parts): Parts => [re, im ?? matrix(re.rows, re.rows)];

const byLr: Method = ({ parts, low, hi }, trail) => {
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
const byRealForm: Method = (a, trail) => {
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

const byNormReduction: Method = ({ parts }, trail) => {
  const [ar, ai] = asComplex(parts);
  const n: integer = ar.rows;
  const [t, u] = [matrix(n, n), matrix(n, n)];
  trail.use(comeig)(n, ar, ai, t, u, { ...amended, eps: macheps });
  return { roots: [list(n, (j) => ar[j][j]), list(n, (j) => ai[j][j])], vectors: [t, u] };
};

function solveBlock(a: Parts, trail: Trail): Routed<Spectrum> {
  const n: integer = a[0].rows;
  const level = levelled(a);
  const plain = (): Similar => ({ parts: level.parts.map(copy), top: level.top, low: 1, hi: n });

  const by =
    (method: Method, balancing = false) =>
    (): Spectrum => {
      const similar = balancing ? balanced(a, trail) : plain();
      const { low, hi, top, place, shift } = similar;
      const found = method(similar, trail);
      const values = found.roots.map((part) => list(n, (j) => trail.restore(part[j], top)));
      let { vectors } = found;
      if (place) {
        vectors = vectors.map((part) => table(n, n, (i, j) => part[place[i]][j]));
        // An isolated root is an element of A, however small.
        for (let i: integer = 1; i <= n; i++) {
          if (place[i] < low || place[i] > hi) a.forEach((part, p) => (values[p][place[i]] = part[i][i])); // prettier-ignore
        }
      }
      levelColumns(vectors, shift);
      normalise(vectors);
      orient(vectors);
      return {
        values,
        vectors,
        residual: spectralResidual(level.parts, values, -level.top, vectors),
      };
    };
  const direct = n <= MOST_BY_ELIMINATION ? [by(byElimination, true)] : [];
  // Balancing can spoil the vectors, so the later routes go without it.
  const routes =
    a.length === 1
      ? [...direct, by(byReflections, true), by(byReflections), by(byLr)]
      : [by(byLr, true), by(byLr), by(byRealForm)];
  return trail.first(n, [...routes, by(byNormReduction)]);
}

export function eig(a: Parts, trail: Trail): Routed<Spectrum> {
  return byBlocks(a, (block) => solveBlock(block, trail));
}
