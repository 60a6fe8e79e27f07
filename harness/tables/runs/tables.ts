/** Ways to build an example's matrices, and to lay results out as the book prints them. */
import { matrix, toArray } from "../../../procedures/index.js";
import type { integer, Matrix, real } from "../../../procedures/index.js";

/** The matrix whose element (i, j) is given by a rule. */
export function tabulate(
  rows: integer,
  columns: integer,
  rule: (i: integer, j: integer) => real,
): Matrix {
  const a = matrix(rows, columns);
  for (let i: integer = 1; i <= rows; i++)
    for (let j: integer = 1; j <= columns; j++) a[i][j] = rule(i, j);
  return a;
}

export function column(a: Matrix, j: integer): real[] {
  return toArray(a).map((row) => row[j - a.first]);
}

/** The rows of the lower triangle, diagonal included. */
export function lowerTriangle(rows: real[][]): real[][] {
  return rows.map((row, i: integer) => row.slice(0, i + 1));
}

/** A square matrix with the spare row that the inversion procedures of I/1 and I/2 need. */
export function withSpareRow(a: Matrix): Matrix {
  return tabulate(a.rows + 1, a.columns, (i, j) => (i <= a.rows ? a[i][j] : 0));
}
