/** Right-hand sides and solutions, on their way into and out of a scaled system. */
import { div, exponent, finite, matrix, scale, tol } from "../../algol/index.js";
import type { integer, Matrix } from "../../algol/index.js";
import { most, table } from "./arrays.js";
import { NONE, type Scaling } from "./scaling.js";
import { outOfRange, type Trail } from "./trail.js";

/** The span of exponents that one right-hand side may have, with room left for its residuals. */
const SPAN: integer = most(1, div(-exponent(tol), 2));

/**
 * The solution X for the sides B, given the solver of the scaled system. A side takes `width`
 * columns: 2 if it is complex. One whose elements span too much is solved as a sum of pieces,
 * so that its small elements are not lost when it is levelled.
 */
export function throughScaling(
  b: Matrix,
  width: integer,
  { rows, columns }: Scaling,
  trail: Trail,
  solve: (b: Matrix) => Matrix,
): Matrix {
  const size = (i: integer, j: integer): integer =>
    b[i][j] === 0 ? NONE : exponent(b[i][j]) - rows[i];
  /** Each is the elements of one side whose exponents are in (top - SPAN, top]. */
  const pieces: { before: integer; top: integer }[] = [];
  for (let before: integer = 0; before < b.columns; before += width) {
    for (let ceiling: integer = -NONE; ;) {
      let top: integer = NONE;
      for (let i: integer = 1; i <= b.rows; i++) {
        for (let j: integer = before + 1; j <= before + width; j++) {
          if (size(i, j) <= ceiling) top = most(top, size(i, j));
        }
      }
      if (top === NONE) break;
      pieces.push({ before, top });
      ceiling = top - SPAN;
    }
  }
  const source = (k: integer): { j: integer; top: integer } => {
    const { before, top } = pieces[div(k - 1, width)];
    return { j: before + 1 + ((k - 1) % width), top };
  };

  const y = solve(
    table(b.rows, pieces.length * width, (i, k) => {
      const { j, top } = source(k);
      return size(i, j) <= top && size(i, j) > top - SPAN ? scale(b[i][j], -rows[i] - top) : 0;
    }),
  );
  const x = matrix(y.rows, b.columns);
  for (let k: integer = 1; k <= y.columns; k++) {
    const { j, top } = source(k);
    for (let i: integer = 1; i <= y.rows; i++) {
      const term = trail.restore(y[i][k], top - columns[i]);
      x[i][j] = x[i][j] === 0 ? term : x[i][j] + term;
      if (!finite(x[i][j])) throw outOfRange();
    }
  }
  return x;
}
