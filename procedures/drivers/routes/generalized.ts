/** Ax = λBx with B positive definite: section 6 of the introduction to Part II. */
import { abs, copy, exponent, matrix, scale, vector } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";
import { rebaka, reduc1 } from "../../index.js";
import { difference, frobenius, list, most, norm } from "./arrays.js";
import { relative, submatrix, subscripts, table, times, weighted } from "./arrays.js";
import { byBlocks, type Spectrum } from "./blocks.js";
import { lossOfOrthogonality, probed } from "./checks.js";
import { cholesky, diagonalScaling } from "./cholesky.js";
import { applied, levelColumns, levelled, NONE, normalise, orient } from "./scaling.js";
import { byJacobi, byQl, type SymmetricMethod } from "./symmetric.js";
import { lenient, type Routed, type Trail } from "./trail.js";

/**
 * An order for the rows and columns of B, which is `level` with row and column i times
 * radix↑rows[i]. With B's pivots descending, an ill-conditioned B leaves the reduced matrix
 * graded, and its small roots survive.
 */
type Ordering = (level: Matrix, rows: Vector<integer>) => integer[];

const byDiagonal: Ordering = (level, rows) =>
  subscripts(level.rows).sort((i, j) => rows[j] - rows[i]);

const byPivots: Ordering = (level, rows) => {
  const b = copy(level);
  const left = new Set(subscripts(b.rows));
  const size = (i: integer): integer => (b[i][i] > 0 ? exponent(b[i][i]) + 2 * rows[i] : NONE);
  return subscripts(b.rows).map(() => {
    const k = [...left].reduce((best, i) => (size(i) > size(best) ? i : best));
    left.delete(k);
    for (const i of left) {
      const factor: real = b[i][k] / b[k][k];
      for (const j of left) b[i][j] = b[i][j] - factor * b[k][j];
    }
    return k;
  });
};

/** ‖Av - λBv‖ / ((‖A‖ + |λ| ‖B‖) ‖v‖), gathered over the columns as the Frobenius norm does. */
function pencilResidual(a: Matrix, b: Matrix, values: Vector, vectors: Matrix): real {
  const n: integer = a.rows;
  const [left, right] = [levelled([a]), levelled([b])];
  const [normA, normB]: real[] = [frobenius(left.parts), frobenius(right.parts)];
  const v = copy(vectors);
  levelColumns([v]);
  normalise([v]);
  // The levelled pair has the root α/β, which need not itself be in range.
  const [alpha, beta] = [vector(n), vector(n)];
  const shift: integer = right.top - left.top;
  for (let j: integer = 1; j <= n; j++) {
    const k: integer = values[j] === 0 ? 0 : most(0, exponent(values[j]) + shift);
    const [x, y]: real[] = [scale(values[j], shift - k), scale(1, -k)];
    const size: real = y * normA + abs(x) * normB;
    alpha[j] = relative(x, size);
    beta[j] = relative(y, size);
  }
  const side = (c: Matrix, factors: Vector, w: Vector): Vector =>
    times(c, times(v, weighted(factors, w)));
  return probed(n, (w) =>
    norm(difference(side(left.parts[0], beta, w), side(right.parts[0], alpha, w))),
  );
}

function solveBlock(a: Matrix, b: Matrix, trail: Trail): Routed<Spectrum> {
  const n: integer = a.rows;
  // The congruence that brings B's diagonal near 1, and a factor that then levels A.
  const scaling = diagonalScaling(b, "B");
  const { rows } = scaling;
  let top: integer = NONE;
  for (let i: integer = 1; i <= n; i++) {
    for (let j: integer = 1; j <= n; j++) {
      if (a[i][j] !== 0) top = most(top, exponent(a[i][j]) - rows[i] - rows[j]);
    }
  }
  if (top === NONE) top = 0;
  const levelA = table(n, n, (i, j) => scale(a[i][j], -(rows[i] + rows[j] + top)));
  const levelB = applied(b, scaling);

  const by = (ordering: Ordering, method: SymmetricMethod) => (): Spectrum => {
    const at = ordering(levelB, rows);
    const [c, l] = [levelA, levelB].map((x) => submatrix(x, at));
    const dl = vector(n);
    trail.use(reduc1)(n, c, l, dl);
    const reduced = levelled([table(n, n, (i, j) => (j <= i ? c[i][j] : c[j][i]))]);
    const { d, z } = method(reduced.parts[0], trail);
    normalise([z]);
    const loss: real = lossOfOrthogonality(z);
    trail.use(rebaka)(n, 1, n, l, dl, z);
    const v = matrix(n, n);
    for (let i: integer = 1; i <= n; i++) {
      const k: integer = at[i - 1];
      for (let j: integer = 1; j <= n; j++) v[k][j] = trail.restore(z[i][j], -rows[k]);
    }
    orient([v]);
    const values = list(n, (j) => trail.restore(d[j], top + reduced.top));
    return { values: [values], vectors: [v], residual: pencilResidual(a, b, values, v), loss };
  };
  const routes = [by(byDiagonal, byQl), by(byPivots, byQl), by(byPivots, byJacobi)];
  return trail.first(n, routes, lenient(n));
}

export function generalizedEig(a: Matrix, b: Matrix, trail: Trail): Routed<Spectrum> {
  // reduc1 would let through a singular B whose last pivot is a positive rounding error.
  cholesky(b, trail, "B");
  return byBlocks([a, b], (pair) => solveBlock(pair[0], pair[1], trail));
}
