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

/** The real matrix [re, -im; im, re], which multiplies as re + i im does. */
export function embedded(re: Dense, im: Dense): Dense {
  return [
    ...re.map((row, i) => [...row, ...im[i].map((x) => -x)]),
    ...im.map((row, i) => [...row, ...re[i]]),
  ];
}

/** The Frobenius norm, free of overflow. NaN if an element is NaN or missing. */
export function norm(a: Dense | readonly number[]): number {
  const elements = ([] as number[]).concat(...a);
  const largest = elements.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
  if (largest === 0) return 0;
  return largest * Math.sqrt(elements.reduce((sum, x) => sum + (x / largest) ** 2, 0));
}
