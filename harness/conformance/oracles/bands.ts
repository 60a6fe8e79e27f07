/** Band storage: row i holds elements i − m1 to i + m2 of the matrix's row i. */
import { fromUpper, table, type Dense } from "./dense.js";

/** `corner` fills the places that lie outside the matrix. */
export const toBand = (a: Dense, m1: number, m2: number, corner = 0): Dense =>
  table(a.length, m1 + m2 + 1, (i, k) => a[i][i + k - m1] ?? corner);

export const fromBand = (band: Dense, m1: number, n: number = band.length): Dense =>
  table(n, n, (i, j) => band[i][m1 + j - i] ?? 0);

/** The upper half of a symmetric band, with rubbish in the corner to catch a port that reads it. */
export const toUpperBand = (a: Dense, m: number): Dense => toBand(a, 0, m, 99);

/** The symmetric matrix of order n whose upper half is in columns 0 to m. */
export function fromUpperBand(band: Dense, n: number, m: number): Dense {
  const kept = table(n, m + 1, (i, k) => band[i][k]);
  return fromUpper(fromBand(kept, 0));
}
