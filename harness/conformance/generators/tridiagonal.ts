/** Symmetric tridiagonal matrices, by their diagonal d and subdiagonal e. */
import { list, unit, type Dense } from "../oracles/dense.js";
import { Source } from "./random.js";

export interface Tridiagonal {
  n: number;
  d: number[];
  e: number[];
}

export const randomTridiagonal = (source: Source, n: number): Tridiagonal => ({
  n,
  d: source.vector(n),
  e: source.vector(n),
});

/** A random matrix whose subdiagonal is cut to 12 bits, so that its squares are exact on every machine. */
export function withExactSquares(source: Source, n: number): Tridiagonal {
  const { d, e } = randomTridiagonal(source, n);
  const last = (x: number): number => 2 ** (Math.floor(Math.log2(Math.abs(x) || 1)) - 11);
  return { n, d, e: e.map((x) => x - (x % last(x))) };
}

const byRule = (n: number, d: (i: number) => number, e: (i: number) => number): Tridiagonal => ({
  n,
  d: list(n, d),
  e: list(n, e),
});

/** Matrices with ties, splits and clusters. */
export const tridiagonals: Record<string, Tridiagonal> = {
  zero: byRule(
    3,
    () => 0,
    () => 0,
  ),
  "diagonal, with ties and out of order": { n: 5, d: [3, 1, 3, -2, 1], e: [0, 0, 0, 0, 0] },
  "zero diagonal": byRule(
    5,
    () => 0,
    () => 1,
  ),
  "constant diagonals": byRule(
    6,
    () => 2,
    () => -1,
  ),
  "equal blocks": byRule(
    6,
    (i) => i % 3,
    (i) => (i === 3 ? 0 : 1),
  ),
  "a negligible element": { n: 4, d: [4, 1, 3, 2], e: [0, 1, 2 ** -60, 1] },
  "close pairs": byRule(
    15,
    (i) => Math.abs(7 - i),
    () => 1,
  ),
  "large elements last": byRule(
    6,
    (i) => 16 ** i,
    (i) => 16 ** i / 4,
  ),
  "large elements first": byRule(
    6,
    (i) => 16 ** -i,
    (i) => 4 * 16 ** -i,
  ),
};

/** A range m1..m2 of 1..n: all of it, half of the time. */
export function someColumns(source: Source, n: number): { m1: number; m2: number } {
  if (source.random() < 0.5) return { m1: 1, m2: n };
  const m1 = source.integer(1, n);
  return { m1, m2: source.integer(m1, n) };
}

/** Columns m1..m2 of the eigenvectors of T, as a back-transformation takes them. */
export function someEigenvectors(
  source: Source,
  { n, d, e }: Tridiagonal,
  z: Dense = unit(n),
): { m1: number; m2: number; z: Dense } {
  const all = source.call<{ z: Dense }>("II/3:tql2", { n, macheps: source.macheps, d, e, z }).z;
  const { m1, m2 } = someColumns(source, n);
  return { m1, m2, z: all.map((row) => row.slice(m1 - 1, m2)) };
}
