/** `tred2` and `tql2` keep the small roots of a graded matrix if its large elements come last (II/2). */
import { abs, matrix } from "../../algol/index.js";
import type { integer, Matrix, real } from "../../algol/index.js";
import { list, maxNorm, smaller, subscripts } from "./arrays.js";

/** Rows that differ in size by less than this factor are left as they are. */
const GRADED: integer = 16;

export interface Grading {
  /** The rows from the least to the largest, if they differ enough to matter. */
  order?: integer[];
  /** The size of the least row that is not zero, relative to the largest. */
  least: real;
}

/** A diagonal of one sign is taken for the measure of the rows, as it is of a definite matrix. */
export function grading(a: Matrix): Grading {
  const rows = subscripts(a.rows);
  const oneSign = rows.every((i) => a[i][i] > 0) || rows.every((i) => a[i][i] < 0);
  const sizes = list(a.rows, (i) => (oneSign ? abs(a[i][i]) : maxNorm(a[i])));
  const largest: real = maxNorm(sizes);
  let least: real = 1;
  for (const i of rows) if (sizes[i] !== 0) least = smaller(sizes[i] / largest, least);
  if (GRADED * least >= 1) return { least };
  const below = (i: integer, j: integer): integer => (sizes[i] < sizes[j] ? 1 : 0);
  return { order: rows.sort((i, j) => below(j, i) - below(i, j)), least };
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
