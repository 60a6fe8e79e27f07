/** The singular value decomposition of a matrix of any shape. */
import {
  abs,
  div,
  exponent,
  macheps,
  matrix,
  scale,
  shortRange,
  tol,
  vector,
} from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";
import { svd } from "../../index.js";
import { dot, frobenius, larger, list, maxNorm, most, norm, relative } from "./arrays.js";
import { reversed, transposed, weighted } from "./arrays.js";
import { byBlocks, type Spectrum } from "./blocks.js";
import { lossOfOrthogonality, spectralResidual } from "./checks.js";
import { levelled, normalise, orient, scaled } from "./scaling.js";
import { epsilon, TOL, type Routed, type Trail } from "./trail.js";

export interface Decomposition {
  q: Vector;
  u: Matrix;
  v: Matrix;
}

/** Of a levelled matrix. The book's procedure needs m ≥ n, so a wide one is transposed. */
export function decompose(
  a: Matrix,
  trail: Trail,
  vectors = true,
  least: real = TOL,
): Decomposition {
  const { rows: m, columns: n } = a;
  if (m < n) {
    const { q, u, v } = decompose(transposed(a), trail, vectors, least);
    return { q, u: v, v: u };
  }
  const [q, u, v] = [vector(n), matrix(m, n), matrix(n, n)];
  const found = ({ k }: { k: integer }): integer => n - k;
  trail.use(svd)(m, n, vectors, vectors, macheps, least, a, q, u, v, trail.watching(n, found));
  return { q, u, v };
}

/**
 * The book has no other method, but reversing the rows and columns changes every step of this one.
 * In a short range the matrix is also raised as far as its squares allow, clear of `tol`.
 */
export function decomposeBackwards(a: Matrix, trail: Trail): Decomposition {
  const k: integer = shortRange ? div(-exponent(tol * macheps), 2) - exponent(frobenius([a])) : 0;
  const { q, u, v } = decompose(scaled(reversed(a), k), trail, true, tol);
  const values = list(q.length - 1, (j) => scale(q[q.length - j], -k));
  return { q: values, u: reversed(u), v: reversed(v) };
}

/** Which singular values of A are more than rounding errors, and how many. */
export function significant(a: Matrix, q: Vector): { noise: real; rank: integer } {
  const noise: real = most(4, most(a.rows, a.columns)) * epsilon * maxNorm(q);
  let rank: integer = 0;
  for (let j: integer = 1; j < q.length; j++) if (q[j] > noise) rank++;
  return { noise, rank };
}

/** The sums of the squares and of the fourth powers of q, against the norms of A and AᵀA. */
function powerSumResidual(a: Matrix, q: Vector): real {
  const columns = transposed(a);
  const n: integer = a.columns;
  const above = list(n, (i) => norm(list(i - 1, (j) => dot(columns[i], columns[j]))));
  const gram: real = norm(above, above, list(n, (i) => dot(columns[i], columns[i]))); // prettier-ignore
  const size: real = frobenius([a]);
  const [first, second]: real[] = [abs(norm(q) - size), abs(norm(weighted(q, q)) - gram)];
  return relative(larger(first, relative(second, 2 * size)), size);
}

/** The vectors are U and V. */
export function singularValues(whole: Matrix, trail: Trail, vectors = true): Routed<Spectrum> {
  if (whole.rows < whole.columns) {
    const found = singularValues(transposed(whole), trail, vectors);
    return { ...found, vectors: found.vectors.toReversed() };
  }
  return byBlocks([whole], (given) => {
    const { parts, top } = levelled(given);
    const by = (method: typeof decomposeBackwards) => (): Spectrum => {
      const { q, u, v } = method(parts[0], trail);
      normalise([u]);
      normalise([v]);
      orient([v], u);
      const values = [list(v.rows, (j) => trail.restore(q[j], top))];
      const residual = spectralResidual(parts, values, -top, [v], [u]);
      const loss = larger(lossOfOrthogonality(u), lossOfOrthogonality(v));
      return { values, vectors: vectors ? [u, v] : [], residual, loss };
    };
    const alone = (): Spectrum | undefined => {
      if (vectors) return undefined;
      const { q } = decompose(parts[0], trail, false);
      const s = list(q.length - 1, (j) => trail.restore(q[j], top));
      const residual = powerSumResidual(parts[0], list(q.length - 1, (j) => scale(s[j], -top))); // prettier-ignore
      return { values: [s], vectors: [], residual };
    };
    return trail.first(given[0].rows, [alone, ...[decompose, decomposeBackwards].map(by)]);
  });
}
