/** Complex matrices, as real ones of twice the order. */
import { norm, width, zeros, type Dense } from "./dense.js";

export interface Complex<T> {
  re: T;
  im: T;
}

export const asComplex = (re: Dense): Complex<Dense> => ({ re, im: zeros(re.length, width(re)) });

export const complexNorm = ({ re, im }: Complex<Dense>): number => norm([...re, ...im]);

/** The real matrix [re, -im; im, re], which multiplies as re + i im does. */
export function embedded(re: Dense, im: Dense): Dense {
  return [
    ...re.map((row, i) => [...row, ...im[i].map((x) => -x)]),
    ...im.map((row, i) => [...row, ...re[i]]),
  ];
}

/** The real parts above the imaginary parts, which is how `embedded` matrices take them. */
export const stacked = ({ re, im }: Complex<Dense>): Dense => [...re, ...im];

/** A stacked vector times i. */
export const timesI = (v: readonly number[]): number[] => [
  ...v.slice(v.length / 2).map((x) => -x),
  ...v.slice(0, v.length / 2),
];

/** The stacked vectors, from real columns in which a conjugate pair shares two. */
export function unpaired(v: Dense, wi: readonly number[]): Dense {
  return [
    ...v.map((row) => row.map((x, j) => (wi[j] < 0 ? row[j - 1] : x))),
    ...v.map((row) => row.map((x, j) => (wi[j] > 0 ? row[j + 1] : wi[j] < 0 ? -x : 0))),
  ];
}

/** Real and imaginary parts side by side, as I/7 stores them. */
export const paired = (re: Dense, im?: Dense): Dense =>
  re.map((row, i) => row.flatMap((x, j) => [x, im?.[i][j] ?? 0]));

/** From paired storage, a block [x, -y; y, x] for each element x + iy. Unlike `embedded`, it keeps a band. */
export const blocks = (a: Dense): Dense =>
  a.flatMap((row) => [
    row.map((x, j) => (j % 2 === 0 ? x : -x)),
    row.map((_, j) => row[j % 2 === 0 ? j + 1 : j - 1]),
  ]);
