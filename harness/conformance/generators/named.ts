/** Matrices that have a name, and no random part. */
import { table, type Dense } from "../oracles/dense.js";

/** The elements 1/(i + j − 1) of Hilbert's matrix, times a factor that may make them whole. */
export const hilbert = (rows: number, columns: number = rows, factor = 1): Dense =>
  table(rows, columns, (i, j) => factor / (i + j + 1));

/** The cyclic permutation, which is a Hessenberg matrix. */
export const cyclic = (n: number): Dense => table(n, n, (i, j) => Number(i === (j + 1) % n));

/** Ones on the other diagonal. */
export const exchange = (n: number): Dense => table(n, n, (i, j) => Number(i + j === n - 1));

/** The tridiagonal matrix of −1, 2, −1. */
export const secondDifference = (n: number): Dense =>
  table(n, n, (i, j) => [2, -1][Math.abs(i - j)] ?? 0);

/** Wilkinson's W⁺, whose larger roots come in close pairs. */
export const wilkinson = (n: number): Dense =>
  table(n, n, (i, j) => (i === j ? Math.abs((n - 1) / 2 - i) : Number(Math.abs(i - j) === 1)));

/** Sylvester's, of the largest order up to n that is a power of 2. */
export function hadamard(n: number): Dense {
  const order = 2 ** Math.floor(Math.log2(n));
  const sign = (common: number): number => (common === 0 ? 1 : -sign(common & (common - 1)));
  return table(order, order, (i, j) => sign(i & j));
}

/** The companion matrix of 1 + x + … + xⁿ, whose roots all have modulus 1. */
export const cyclotomic = (n: number): Dense =>
  table(n, n, (i, j) => (j === 0 ? -1 : Number(j === i + 1)));

export const indefinite: Dense = [
  [1, 2],
  [2, 1],
];
export const singular: Dense = [
  [4, 2],
  [2, 1],
];
