/** Rank and determinant in whole numbers of any length: no rounding decides. */
import { ldexp } from "../../../procedures/machines/doubles.js";
import { fromDouble } from "../../../procedures/machines/dyadic.js";
import { width, type Dense } from "./dense.js";

/** The elements as multiples of one power of 2. */
export function wholeNumbers(a: Dense): { rows: bigint[][]; exponent: number } {
  const parts = a.map((row) => row.map(fromDouble));
  const lowestBit = ({ m, e }: (typeof parts)[0][0]): number => e + bits(m & -m) - 1;
  const exponent = parts
    .flat()
    .reduce((least, x) => (x.m === 0n ? least : Math.min(least, lowestBit(x))), 1023);
  return { rows: parts.map((row) => row.map(({ m, e }) => m << BigInt(e - exponent))), exponent };
}

const bits = (m: bigint): number => (m < 0n ? -m : m).toString(2).length;

/** m as a double of about 1, and a power of 2. */
function split(m: bigint): [number, number] {
  const length = bits(m);
  return [Number(m >> BigInt(length - 64)) / 2 ** 64, length];
}

export function quotient(p: bigint, q: bigint, exponent = 0): number {
  const [[x, j], [y, k]] = [split(p), split(q)];
  return ldexp(x / y, j - k + exponent);
}

/** One step of Bareiss's elimination: each division, by the pivot before, is exact. */
export function eliminate(
  rows: bigint[][],
  pivotRow: bigint[],
  column: number,
  before: bigint,
): void {
  for (const row of rows) {
    if (row === pivotRow) continue;
    const factor = row[column];
    row.forEach((x, j) => (row[j] = (x * pivotRow[column] - factor * pivotRow[j]) / before));
  }
}

/** The determinant is mantissa × 2^exponent, rounded once. It is 0 unless the rank is full. */
export function rankAndDeterminant(a: Dense): { rank: number; mantissa: number; exponent: number } {
  const { rows, exponent } = wholeNumbers(a);
  let [pivot, sign] = [1n, 1];
  for (let j = 0; j < width(a); j++) {
    const i = rows.findIndex((row) => row[j] !== 0n);
    if (i < 0) continue;
    const [pivotRow] = rows.splice(i, 1);
    eliminate(rows, pivotRow, j, pivot);
    [pivot, sign] = [pivotRow[j], i % 2 === 0 ? sign : -sign];
  }
  const [mantissa, length] = split(pivot);
  return {
    rank: a.length - rows.length,
    mantissa: rows.length === 0 ? sign * mantissa : 0,
    exponent: length + a.length * exponent,
  };
}

export const exactRank = (a: Dense): number => rankAndDeterminant(a).rank;
