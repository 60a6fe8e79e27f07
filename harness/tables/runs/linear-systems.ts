/** What the examples of I/4, I/6 and I/7 share. */
import { div } from "../../../procedures/algol/index.js";
import { matrix, power } from "../../../procedures/index.js";
import type { integer, Matrix, real } from "../../../procedures/index.js";

/** d1 × 2^d2 over the power of 2 that the book prints beside it, so that d2 is checked too. */
export function mantissa(d1: real, d2: integer, printed: integer): real {
  return d1 * power(2, d2 - printed);
}

/** The band a[1:n, -m1:m2] of the matrix whose element (i, j) is given by a rule. */
function band(
  n: integer,
  m1: integer,
  m2: integer,
  rule: (i: integer, j: integer) => integer,
): Matrix {
  const a = matrix(n, m1 + m2 + 1, { first: 0 });
  for (let i: integer = 1; i <= n; i++) {
    for (let j: integer = -m1; j <= m2; j++)
      if (i + j >= 1 && i + j <= n) a[i][m1 + j] = rule(i, i + j);
  }
  return a;
}

/** Fourth differences, with two diagonals below the main one and m2 of those above. */
export function beam(n: integer, m2: integer): Matrix {
  const weights: integer[] = [6, -4, 1];
  return band(n, 2, m2, (i, j) => (i === j && (i === 1 || i === n) ? 5 : weights[Math.abs(i - j)]));
}

/** The five-point Laplacian on a grid of m × m points. */
export function laplacian(m: integer): Matrix {
  return band(m * m, m, m, (i, j) => {
    if (i === j) return 4;
    const inOneBlock = div(i - 1, m) === div(j - 1, m);
    return Math.abs(i - j) === (inOneBlock ? 1 : m) ? -1 : 0;
  });
}
