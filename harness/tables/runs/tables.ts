/** Ways to build an example's matrices, and to lay results out as the book prints them. */
import { abs, matrix, toArray, vector } from "../../../procedures/index.js";
import type { integer, Matrix, real, Vector } from "../../../procedures/index.js";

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

/** The lower triangle, row after row in one vector. */
export const packed = (a: Matrix): Vector => vector(lowerTriangle(toArray(a)).flat());

/** The rows of a packed triangle. */
export function unpacked(a: Vector): real[][] {
  const [rest, rows]: [real[], real[][]] = [toArray(a), []];
  while (rest.length > 0) rows.push(rest.splice(0, rows.length + 1));
  return rows;
}

/** Divides column j of v by its largest component. */
export function normalise(v: Matrix, j: integer): void {
  let x: real = 0;
  for (let i: integer = 1; i <= v.rows; i++) if (abs(v[i][j]) > abs(x)) x = v[i][j];
  for (let i: integer = 1; i <= v.rows; i++) v[i][j] = v[i][j] / x;
}

/** A square matrix with the spare row that the inversion procedures of I/1 and I/2 need. */
export function withSpareRow(a: Matrix): Matrix {
  return tabulate(a.rows + 1, a.columns, (i, j) => (i <= a.rows ? a[i][j] : 0));
}
