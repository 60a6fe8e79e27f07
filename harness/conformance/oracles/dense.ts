/** Plain matrices, with subscripts from 0, for making cases and judging answers. */
export type Dense = number[][];

export function list<T>(n: number, rule: (i: number) => T): T[] {
  // Array.from takes several times as long, and every judge is built on this.
  const items: T[] = [];
  for (let i = 0; i + 1 <= n; i++) items.push(rule(i));
  return items;
}

export function table<T = number>(
  rows: number,
  columns: number,
  rule: (i: number, j: number) => T,
): T[][] {
  return list(rows, (i) => list(columns, (j) => rule(i, j)));
}

export const width = (a: Dense): number => a[0]?.length ?? 0;
export const zeros = (rows: number, columns: number = rows): Dense => table(rows, columns, () => 0);
export const diagonal = (d: readonly number[]): Dense =>
  table(d.length, d.length, (i, j) => (i === j ? d[i] : 0));
export const unit = (n: number): Dense => diagonal(list(n, () => 1));
export const transpose = (a: Dense): Dense => table(width(a), a.length, (i, j) => a[j][i]);
export const asColumn = (v: readonly number[]): Dense => v.map((x) => [x]);
export const columnOf = (a: Dense, j: number): number[] => a.map((row) => row[j]);
export const scaled = (a: Dense, factor: number): Dense =>
  a.map((row) => row.map((x) => x * factor));
export const difference = (a: Dense, b: Dense): Dense =>
  table(a.length, width(a), (i, j) => a[i][j] - b[i][j]);

/** The symmetric matrix of order n that has a's upper triangle. */
export const fromUpper = (a: Dense, n: number = width(a)): Dense =>
  table(n, n, (i, j) => a[Math.min(i, j)][Math.max(i, j)]);

/** The symmetric matrix that has a's lower triangle. */
export const fromLower = (a: Dense): Dense =>
  table(a.length, a.length, (i, j) => a[Math.max(i, j)][Math.min(i, j)]);

/** The lower triangle, row after row. */
export const packed = (a: Dense): number[] => a.flatMap((row, i) => row.slice(0, i + 1));

/** The lower triangular matrix of order n that is packed in v. */
export const unpacked = (v: readonly number[], n: number): Dense =>
  table(n, n, (i, j) => (j <= i ? v[(i * (i + 1)) / 2 + j] : 0));

/** The Frobenius norm, free of overflow. NaN if an element is NaN or missing. */
export function norm(a: Dense | readonly number[]): number {
  const elements = ([] as number[]).concat(...a);
  const largest = elements.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
  if (largest === 0) return 0;
  return largest * Math.sqrt(elements.reduce((sum, x) => sum + (x / largest) ** 2, 0));
}

export function dot(x: readonly number[], y: readonly number[]): number {
  let sum = 0;
  for (let k = 0; k < x.length; k++) sum += x[k] * y[k];
  return sum;
}

export const rowSumNorm = (a: Dense): number =>
  Math.max(...a.map((row) => row.reduce((sum, x) => sum + Math.abs(x), 0)));

/** A − λI. */
export const lessDiagonal = (a: Dense, lambda: number): Dense =>
  table(a.length, a.length, (i, j) => (i === j ? a[i][j] - lambda : a[i][j]));

/** What lies below the subdiagonal is dropped. */
export const hessenbergPart = (a: Dense): Dense =>
  table(a.length, a.length, (i, j) => (j < i - 1 ? 0 : a[i][j]));

/** The matrix of order n with diagonal d and subdiagonal e[1..]: e[0] is not used. */
export const tridiagonal = (
  d: readonly number[],
  e: readonly number[],
  n: number = d.length,
): Dense => table(n, n, (i, j) => (i === j ? d[i] : Math.abs(i - j) === 1 ? e[Math.max(i, j)] : 0));

/** Replaces x and y by cx + sy and cy − sx. */
export function rotate(x: number[], y: number[], c: number, s: number): void {
  for (let k = 0; k < x.length; k++) {
    const xk = x[k];
    x[k] = c * xk + s * y[k];
    y[k] = c * y[k] - s * xk;
  }
}
