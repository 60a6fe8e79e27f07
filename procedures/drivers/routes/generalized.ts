/** Ax = λBx with B positive definite: section 6 of the introduction to Part II. */
import { abs, copy, exponent, scale, sqrt, vector } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";
import { rebaka, reduc1 } from "../../index.js";
import { difference, frobenius, list, most, norm, product } from "./arrays.js";
import { relative, table, times, transposed, weighted } from "./arrays.js";
import { byBlocks, type Spectrum } from "./blocks.js";
import { lossOfOrthogonality, probed } from "./checks.js";
import { cholesky, diagonalScaling } from "./cholesky.js";
import { applied, levelColumns, levelled, NONE, normalise, orient } from "./scaling.js";
import { byJacobi, byQl, type SymmetricMethod } from "./symmetric.js";
import type { Routed, Trail } from "./trail.js";

/** A symmetric matrix with the roots of the pair, and the way back from its vectors to theirs. */
type Reduction = (a: Matrix, b: Matrix, trail: Trail) => { c: Matrix; back: (z: Matrix) => Matrix };

const fromLower = (a: Matrix): Matrix =>
  table(a.rows, a.rows, (i, j) => (j <= i ? a[i][j] : a[j][i]));

const byCholesky: Reduction = (a, b, trail) => {
  const n: integer = a.rows;
  const [c, l, dl] = [copy(a), copy(b), vector(n)];
  trail.use(reduc1)(n, c, l, dl);
  const back = (z: Matrix): Matrix => {
    trail.use(rebaka)(n, 1, n, l, dl, z);
    return z;
  };
  return { c: fromLower(c), back };
};

/** With B's own eigenvectors. An ill-conditioned B then leaves C graded, which suits `jacobi`. */
const byRootsOfB: Reduction = (a, b, trail) => {
  const { d, z } = byJacobi(b, trail);
  const w = table(a.rows, a.rows, (i, j) => z[i][j] / sqrt(d[j]));
  return { c: fromLower(product(transposed(w), product(a, w))), back: (y) => product(w, y) };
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

  const by = (reduce: Reduction, method: SymmetricMethod) => (): Spectrum => {
    const { c, back } = reduce(levelA, levelB, trail);
    const reduced = levelled([c]);
    const { d, z } = method(reduced.parts[0], trail);
    normalise([z]);
    const loss: real = lossOfOrthogonality(z);
    const y = back(z);
    const v = table(n, n, (i, j) => trail.restore(y[i][j], -rows[i]));
    orient([v]);
    const values = list(n, (j) => trail.restore(d[j], top + reduced.top));
    return { values: [values], vectors: [v], residual: pencilResidual(a, b, values, v), loss };
  };
  return trail.first(n, [by(byCholesky, byQl), by(byCholesky, byJacobi), by(byRootsOfB, byJacobi)]);
}

export function generalizedEig(a: Matrix, b: Matrix, trail: Trail): Routed<Spectrum> {
  // reduc1 would let through a singular B whose last pivot is a positive rounding error.
  cholesky(b, trail, "B");
  return byBlocks([a, b], (pair) => solveBlock(pair[0], pair[1], trail));
}
