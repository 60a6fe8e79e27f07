/** A start for `balance`, where the scale factors are too far apart for it. Element (i, j) counts radix↑(shift[j] − shift[i]) times. */
import { abs, div, exponent, integerVector, ln, radix, round, scale } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";
import { most, subscripts } from "./arrays.js";
import { NONE } from "./scaling.js";

/** The exponent of the largest element of a row or column, once shifted, among `others`. */
export function topOfLine(
  size: Matrix,
  shift: Vector<integer>,
  line: "row" | "column",
  k: integer,
  others: readonly integer[],
): integer {
  let top: integer = NONE;
  // An exponent costs more than a comparison, and most elements are not shifted.
  let unshifted: real = 0;
  for (const other of others) {
    const i: integer = line === "row" ? k : other;
    const j: integer = line === "row" ? other : k;
    const x: real = abs(size[i][j]);
    if (shift[i] !== shift[j] && x !== 0) top = most(top, exponent(x) + shift[j] - shift[i]);
    else if (x > unshifted) unshifted = x;
  }
  return unshifted === 0 ? top : most(top, exponent(unshifted));
}

/** The exponent of √|a[i][j] a[j][i]|, which no scaling changes. */
export const paired = (size: Matrix, i: integer, j: integer): integer =>
  size[i][j] === 0 || size[j][i] === 0 ? NONE : div(exponent(size[i][j]) + exponent(size[j][i]), 2);

/** Shifts are summed along a chain in so many parts of a unit. */
const PARTS: integer = 64;

const logarithm = (x: real): integer =>
  PARTS * exponent(x) + round((PARTS * ln(abs(scale(x, -exponent(x))))) / ln(radix));

/**
 * Makes a[i][j] and a[j][i] alike in size, on a spanning tree of the largest such pairs. Balancing
 * row by row would stall on a long chain, with each row only a little out and the ends far apart.
 */
function symmetrising(size: Matrix): Vector<integer> {
  const left = new Set(subscripts(size.rows));
  const [fine, parent, link] = [1, 2, 3].map(() => integerVector(size.rows));
  for (const k of left) link[k] = NONE;
  while (left.size > 0) {
    const k = [...left].reduce((best, j) => (link[j] > link[best] ? j : best));
    left.delete(k);
    const i: integer = parent[k];
    if (i > 0) fine[k] = fine[i] + div(logarithm(size[k][i]) - logarithm(size[i][k]), 2);
    for (const j of left) {
      if (paired(size, k, j) <= link[j]) continue;
      link[j] = paired(size, k, j);
      parent[j] = k;
    }
  }
  return integerVector(subscripts(size.rows).map((k) => div(fine[k], PARTS)));
}

/** Balances the largest elements alone, on their exponents, which cannot overflow. */
export function roughShifts(size: Matrix): Vector<integer> {
  const all = subscripts(size.rows);
  const shift = symmetrising(size);
  for (let changed = true; changed;) {
    changed = false;
    for (const k of all) {
      const others = all.filter((i) => i !== k);
      const row: integer = topOfLine(size, shift, "row", k, others);
      const column: integer = topOfLine(size, shift, "column", k, others);
      const step: integer = row === NONE || column === NONE ? 0 : div(row - column, 2);
      shift[k] += step;
      changed ||= step !== 0;
    }
  }
  return shift;
}
