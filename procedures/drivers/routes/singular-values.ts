/** The singular value decomposition of a matrix of any shape. */
import { macheps, matrix, tol, vector } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";
import { svd } from "../../index.js";
import { larger, list, maxNorm, most, reversed, transposed } from "./arrays.js";
import { byBlocks, type Spectrum } from "./blocks.js";
import { lossOfOrthogonality, spectralResidual } from "./checks.js";
import { levelled, normalise, orient } from "./scaling.js";
import { epsilon, type Routed, type Trail } from "./trail.js";

export interface Decomposition {
  q: Vector;
  u: Matrix;
  v: Matrix;
}

/** Of a levelled matrix. The book's procedure needs m ≥ n, so a wide one is transposed. */
export function decompose(a: Matrix, trail: Trail, vectors = true): Decomposition {
  const { rows: m, columns: n } = a;
  if (m < n) {
    const { q, u, v } = decompose(transposed(a), trail, vectors);
    return { q, u: v, v: u };
  }
  const [q, u, v] = [vector(n), matrix(m, n), matrix(n, n)];
  const found = ({ k }: { k: integer }): integer => n - k;
  trail.use(svd)(m, n, vectors, vectors, macheps, tol, a, q, u, v, trail.watching(n, found));
  return { q, u, v };
}

/** The book has no other method, but reversing the rows and columns changes every step of this one. */
export function decomposeBackwards(a: Matrix, trail: Trail): Decomposition {
  const { q, u, v } = decompose(reversed(a), trail);
  return { q: list(q.length - 1, (j) => q[q.length - j]), u: reversed(u), v: reversed(v) };
}

/** Which singular values of A are more than rounding errors, and how many. */
export function significant(a: Matrix, q: Vector): { noise: real; rank: integer } {
  const noise: real = most(4, most(a.rows, a.columns)) * epsilon * maxNorm(q);
  let rank: integer = 0;
  for (let j: integer = 1; j < q.length; j++) if (q[j] > noise) rank++;
  return { noise, rank };
}

/** The vectors are U and V. */
export function singularValues(whole: Matrix, trail: Trail): Routed<Spectrum> {
  if (whole.rows < whole.columns) {
    const found = singularValues(transposed(whole), trail);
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
      return { values, vectors: [u, v], residual, loss };
    };
    return trail.first(given[0].rows, [decompose, decomposeBackwards].map(by));
  });
}
