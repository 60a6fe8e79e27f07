/** The inverse of a matrix, and its distance from a singular one, by plane rotations. */
import {
  columnOf,
  list,
  norm,
  rotate,
  scaled,
  transpose,
  unit,
  width,
  type Dense,
} from "./dense.js";
import { normalised } from "./scaling.js";

/** Makes the first n columns upper triangular, by rotations of the rows. */
function triangulated(given: Dense, n: number = given.length): Dense {
  const a = given.map((row) => [...row]);
  for (let j = 0; j < n; j++) {
    for (let i = j + 1; i < a.length; i++) {
      if (a[i][j] === 0) continue;
      const r = Math.hypot(a[j][j], a[i][j]);
      rotate(a[j], a[i], a[j][j] / r, a[i][j] / r);
    }
  }
  return a;
}

/** Solves Rx = b, or Rᵀx = b, for the upper triangle R of r. */
function substituted(r: Dense, b: readonly number[], transposed = false): number[] {
  const [n, x] = [b.length, [...b]];
  if (transposed) {
    for (let i = 0; i < n; i++) {
      x[i] /= r[i][i];
      for (let k = i + 1; k < n; k++) x[k] -= r[i][k] * x[i];
    }
  } else {
    for (let i = n - 1; i >= 0; i--) {
      for (let k = i + 1; k < n; k++) x[i] -= r[i][k] * x[k];
      x[i] /= r[i][i];
    }
  }
  return x;
}

/** A⁻¹B. */
export function solution(a: Dense, b: Dense): Dense {
  const r = triangulated(a.map((row, i) => [...row, ...b[i]]));
  return transpose(list(width(b), (j) => substituted(r, columnOf(r, a.length + j))));
}

export const inverse = (a: Dense): Dense => solution(a, unit(a.length));

/** Two steps of inverse iteration with RᵀR: the vector, and how much the last half step lengthened it. */
function iterated(r: Dense, start: readonly number[]): { x: number[]; growth: number } {
  let [x, growth] = [[...start], norm(start)];
  for (const transposed of [true, false, true, false]) {
    const length = growth;
    x = substituted(
      r,
      x.map((y) => y / length),
      transposed,
    );
    growth = norm(x);
    if (!Number.isFinite(growth)) return { x, growth: Infinity };
  }
  return { x, growth };
}

const arbitrary = (n: number): number[] => list(n, (i) => Math.sin(i + 1));

/** The least singular value, from above: inverse iteration settles at once where it is tiny. */
export const distanceToSingular = (a: Dense): number =>
  1 / iterated(triangulated(a), arbitrary(a.length)).growth;

/** The direction nearest to v among those that A shortens to about `small`; failing those, the one it shortens most. */
export function nullVector(a: Dense, v: readonly number[], small: number): number[] {
  const r = triangulated([...a, ...scaled(unit(v.length), small)], v.length);
  const given = normalised(v.map((x) => (Number.isFinite(x) ? x : 0)));
  const start = arbitrary(v.length).map((x, i) => given[i] + 2 ** -60 * x);
  return normalised(iterated(r, start).x);
}
