/** The plain matrix arithmetic that lies between the book's procedures. */
import { abs, finite, machine, matrix, sqrt, vector } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";

/** A real matrix alone, or the real and imaginary parts of a complex one. */
export type Parts = readonly Matrix[];

export const most = (i: integer, j: integer): integer => (i > j ? i : j);

/** The larger of two reals. It passes NaN on, so that no check can overlook one. */
export const larger = (x: real, y: real): real => (x > y || !finite(x) ? x : y);

export const smaller = (x: real, y: real): real => (x < y ? x : y);

/** 1, 2, …, n. */
export function subscripts(n: integer): integer[] {
  const all: integer[] = [];
  for (let i: integer = 1; i <= n; i++) all.push(i);
  return all;
}

/** An error relative to a size. The size is zero only where the error should be. */
export const relative = (error: real, size: real): real => (size === 0 ? error : error / size);

/** The bytes that short vectors share. At a low order, a buffer for each costs as much as a check. */
const SHARED: integer = 16_384;
let shared = new ArrayBuffer(0);
let taken: integer = SHARED;

/** n zeros. */
function zeros(n: integer): Vector {
  const bytes: integer = 8 * (n + 1);
  if (!machine.fitsDouble || 16 * bytes > SHARED) return vector(n);
  if (taken + bytes > SHARED) {
    shared = new ArrayBuffer(SHARED);
    taken = 0;
  }
  taken += bytes;
  return new Float64Array(shared, taken - bytes, n + 1);
}

export function list(n: integer, element: (i: integer) => real): Vector {
  const v = zeros(n);
  for (let i: integer = 1; i <= n; i++) v[i] = element(i);
  return v;
}

export const copyOf = (v: Vector): Vector => list(v.length - 1, (i) => v[i]);

export function table(m: integer, n: integer, element: (i: integer, j: integer) => real): Matrix {
  const a = matrix(m, n);
  for (let i: integer = 1; i <= m; i++) {
    const row = a[i];
    for (let j: integer = 1; j <= n; j++) row[j] = element(i, j);
  }
  return a;
}

export const column = (a: Matrix, j: integer): Vector => list(a.rows, (i) => a[i][j]);

export const transposed = (a: Matrix): Matrix => table(a.columns, a.rows, (i, j) => a[j][i]);

/** The rows and the columns in the opposite order. */
export const reversed = (a: Matrix): Matrix =>
  table(a.rows, a.columns, (i, j) => a[a.rows + 1 - i][a.columns + 1 - j]);

/** The rows and the columns that `at` names, in that order. */
export const submatrix = (a: Matrix, at: readonly integer[]): Matrix =>
  table(at.length, at.length, (i, j) => a[at[i - 1]][at[j - 1]]);

/** The real form of A + iB, of twice the order. */
export function augmented([a, b]: Parts): Matrix {
  const n: integer = a.rows;
  return table(2 * n, 2 * n, (i, j) => {
    if (i <= n) return j <= n ? a[i][j] : -b[i][j - n];
    return j <= n ? b[i - n][j] : a[i - n][j - n];
  });
}

export function dot(x: Vector, y: Vector): real {
  let sum: real = 0;
  for (let i: integer = 1; i < x.length; i++) sum = sum + x[i] * y[i];
  return sum;
}

/** The Euclidean length of the vectors put end to end. Half precision has no room for bare squares. */
export function norm(...vectors: Vector[]): real {
  let max: real = 0;
  for (const x of vectors) max = larger(maxNorm(x), max);
  if (max === 0 || !finite(max)) return max;
  let sum: real = 0;
  for (const x of vectors)
    for (let i: integer = 1; i < x.length; i++) sum = sum + (x[i] / max) ** 2;
  return max * sqrt(sum);
}

/** Of a levelled matrix. */
export const frobenius = (parts: Parts): real =>
  norm(...parts.map((a) => list(a.rows, (i) => sqrt(dot(a[i], a[i])))));

export function maxNorm(x: Vector): real {
  let max: real = 0;
  for (let i: integer = 1; i < x.length; i++) max = larger(abs(x[i]), max);
  return max;
}

export const sum = (x: Vector, y: Vector): Vector => list(x.length - 1, (i) => x[i] + y[i]);

export const difference = (x: Vector, y: Vector): Vector => list(x.length - 1, (i) => x[i] - y[i]);

/** Element by element. */
export const weighted = (x: Vector, y: Vector): Vector => list(x.length - 1, (i) => x[i] * y[i]);

export const times = (a: Matrix, x: Vector): Vector => list(a.rows, (i) => dot(a[i], x));

/** Aᵀx. */
export function transposeTimes(a: Matrix, x: Vector): Vector {
  const y = zeros(a.columns);
  for (let i: integer = 1; i <= a.rows; i++) {
    const row = a[i];
    for (let j: integer = 1; j <= a.columns; j++) y[j] = y[j] + row[j] * x[i];
  }
  return y;
}

/** Ax, where either may be complex. */
export function partsTimes([ar, ai]: Parts, [xr, xi]: readonly Vector[]): Vector[] {
  if (!ai) return xi ? [times(ar, xr), times(ar, xi)] : [times(ar, xr)];
  if (!xi) return [times(ar, xr), times(ai, xr)];
  return [difference(times(ar, xr), times(ai, xi)), sum(times(ar, xi), times(ai, xr))];
}

/** b - Ax, each element accumulated in double length. */
export function remainder(a: Matrix, x: Vector, b: Vector): Vector {
  return list(a.rows, (i) => {
    const total = machine.accumulator(-b[i], 0);
    for (let j: integer = 1; j <= a.columns; j++) total.add(a[i][j], x[j]);
    return -total.high();
  });
}
