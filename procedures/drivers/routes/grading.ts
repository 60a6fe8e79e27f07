/** `tred2` and `tql2` keep the small roots of a graded matrix if its large elements come last (II/2). */
import { abs, matrix, sqrt } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";
import { list, maxNorm, smaller, subscripts, transposed } from "./arrays.js";
import { epsilon, good } from "./trail.js";

/** Rows that differ in size by less than this factor are left as they are. */
const GRADED: integer = 16;

export interface Grading {
  /** The rows from the least to the largest, if they differ enough to matter. */
  order?: integer[];
  /** Whether they differ by more than a quarter of the digits. */
  steep: boolean;
}

/** A diagonal of one sign is taken for the measure of the rows, as it is of a definite matrix. */
export function grading(a: Matrix): Grading {
  const rows = subscripts(a.rows);
  const oneSign = rows.every((i) => a[i][i] > 0) || rows.every((i) => a[i][i] < 0);
  const sizes = list(a.rows, (i) => (oneSign ? abs(a[i][i]) : maxNorm(a[i])));
  const largest: real = maxNorm(sizes);
  let least: real = 1;
  for (const i of rows) if (sizes[i] !== 0) least = smaller(sizes[i] / largest, least);
  if (GRADED * least >= 1) return { steep: false };
  const below = (i: integer, j: integer): integer => (sizes[i] < sizes[j] ? 1 : 0);
  return {
    order: rows.sort((i, j) => below(j, i) - below(i, j)),
    steep: least < sqrt(sqrt(epsilon)),
  };
}

/** Whether each root is zᵀAz for its vector z, within the rounding errors of that sum's own terms. */
export function keepsSmallRoots(a: Matrix, d: Vector, z: Matrix): boolean {
  const n: integer = a.rows;
  const vectors = transposed(z);
  return subscripts(n).every((k) => {
    const v = vectors[k];
    let [quotient, terms]: real[] = [0, 0];
    for (let i: integer = 1; i <= n; i++) {
      for (let j: integer = 1; j <= n; j++) {
        const term: real = v[i] * a[i][j] * v[j];
        quotient = quotient + term;
        terms = terms + abs(term);
      }
    }
    return abs(quotient - d[k]) <= good(n) * terms;
  });
}

/** Vectors of the reordered matrix, as those of the given one. */
export function inOrderGiven(z: Matrix, order?: readonly integer[]): Matrix {
  if (!order) return z;
  const v = matrix(z.rows, z.columns);
  for (let i: integer = 1; i <= z.rows; i++) {
    const [from, to] = [z[i], v[order[i - 1]]];
    for (let j: integer = 1; j <= z.columns; j++) to[j] = from[j];
  }
  return v;
}
