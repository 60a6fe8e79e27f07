/**
 * The rank of a matrix is best seen with its columns scaled alike, but the solution is to be least
 * in the user's units. So the dependent columns are expressed in the others, and rounding errors
 * are cleared from those relations before the units can magnify them.
 */
import { abs, exponent, halt, ref, scale, sqrt, vector } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";
import { unsymdet, unsymsol } from "../../index.js";
import { column, difference, dot, maxNorm, norm, smaller } from "./arrays.js";
import { subscripts, table, times, transposed } from "./arrays.js";
import { NONE } from "./scaling.js";
import { amended, epsilon } from "./trail.js";

/**
 * Gauss and Jordan's elimination, in place, on the pivots that are largest when column j counts
 * radix↑weight(j) times. An element within `noise` of its terms is zero. Gives each row's pivot column.
 */
function reduceRows(w: Matrix, weight: (j: integer) => integer, noise: real): integer[] {
  const pivots: integer[] = [];
  const left = new Set(subscripts(w.rows));
  while (left.size > 0) {
    let [p, k, top]: integer[] = [0, 0, NONE];
    for (const i of left) {
      for (let j: integer = 1; j <= w.columns; j++) {
        if (w[i][j] !== 0 && exponent(w[i][j]) + weight(j) > top) [p, k, top] = [i, j, exponent(w[i][j]) + weight(j)]; // prettier-ignore
      }
    }
    if (p === 0) halt("the rank is in doubt");
    left.delete(p);
    pivots[p] = k;
    const [row, pivot] = [w[p], w[p][k]];
    for (let j: integer = 1; j <= w.columns; j++) row[j] = row[j] / pivot;
    for (let i: integer = 1; i <= w.rows; i++) {
      const factor: real = w[i][k];
      for (let j: integer = 1; i !== p && factor !== 0 && j <= w.columns; j++) {
        const rest: real = w[i][j] - factor * row[j];
        w[i][j] = j === k || abs(rest) <= noise * abs(w[i][j]) ? 0 : rest;
      }
    }
  }
  return pivots;
}

/**
 * Of the solutions with the same product Ay, finds that for which y[j] / radix↑units[j] is least.
 * The scaled A has the singular values q, of which those within `noise` count as zero, and the vectors v.
 */
export function leastInUnits(
  a: Matrix,
  q: Vector,
  v: Matrix,
  noise: real,
  units: Vector<integer>,
): (y: Vector) => Vector {
  const n: integer = a.columns;
  const kept = subscripts(v.columns).filter((k) => q[k] > noise);
  const rank: integer = kept.length;
  const least: real = kept.reduce((min: real, k) => smaller(q[k], min), maxNorm(q));
  const doubt: real = smaller(4 * (noise / least), sqrt(epsilon));

  // The rows of W span those of A, so Wy is all that matters about y.
  const w = table(rank, n, (i, j) => v[j][kept[i - 1]]);
  reduceRows(w, () => 0, 0);
  for (const i of subscripts(rank)) for (const j of subscripts(n)) if (abs(w[i][j]) <= doubt) w[i][j] = 0; // prettier-ignore
  const pivots = reduceRows(w, (j) => units[j], doubt);

  // The least y is Kz, where WKz is the Wy given. But for the units, WK is I plus a Gram matrix.
  const k = table(n, rank, (j, i) => scale(w[i][j], 2 * (units[j] - units[pivots[i]])));
  const columns = transposed(k);
  const [lu, int] = [table(rank, rank, (i, j) => dot(w[i], columns[j])), vector(rank)];
  unsymdet(rank, 0, lu, ref<real>(), ref<integer>(), int, undefined, amended);
  return (y) => {
    const z = table(rank, 1, (i) => dot(w[i], y));
    unsymsol(rank, 1, lu, int, z);
    const shortest = times(k, column(z, 1));
    // The fit comes first: it must not be lost to cancellation among columns that barely differ.
    const moved: real = norm(times(a, difference(shortest, y)));
    return moved <= sqrt(epsilon) * norm(times(a, y)) + noise * norm(y) ? shortest : y;
  };
}
