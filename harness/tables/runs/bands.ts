/** The band matrices that II/1, II/7 and II/8 share, and their eigenvalues by `jacobi`. */
import { bandrd, jacobi, matrix, ref, toArray, vector } from "../../../procedures/index.js";
import type { integer, Matrix, real } from "../../../procedures/index.js";
import type { Given } from "../given.js";
import { sequence, type Tridiagonal } from "./symmetric.js";
import { tabulate } from "./tables.js";

/** The input `a`, in which a[i,k] is element (i, i + k). */
export const bandOf = (given: Given): Matrix => given.matrix("a", { first: 0 });

/** The upper triangle of a band matrix, written out in full. */
export function inFull(a: Matrix): Matrix {
  return tabulate(a.rows, a.rows, (i, j) => (j >= i && j - i < a.columns ? a[i][j - i] : 0));
}

/** The tridiagonal form of a band matrix, which it also leaves in columns 0 and 1 of a. */
export function byBandrd(n: integer, m: integer, a: Matrix): Tridiagonal {
  bandrd(n, m, false, a, a);
  return { d: sequence(n, (i) => a[i][0]), e: sequence(n, (i) => (i > 1 ? a[i - 1][1] : 0)) };
}

export interface Diagonalised {
  /** Ascending. */
  values: real[];
  /** The eigenvector of each, if they were asked for. */
  vectors: real[][];
  rot: integer;
}

export function diagonalise(a: Matrix, eivec: boolean): Diagonalised {
  const n: integer = a.rows;
  const [d, v, rot] = [vector(n), matrix(n, n), ref<integer>()];
  jacobi(n, eivec, a, d, v, rot);
  const rows = toArray(v);
  const pairs = toArray(d)
    .map((value, k: integer) => ({ value, vector: rows.map((row) => row[k]) }))
    .sort((x, y) => (x.value < y.value ? -1 : x.value > y.value ? 1 : 0));
  return {
    values: pairs.map((pair) => pair.value),
    vectors: pairs.map((pair) => pair.vector),
    rot: rot.value,
  };
}
