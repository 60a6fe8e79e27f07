/** The repairs of I/6. */
import { ref } from "../../algol/index.js";
import type { integer, Label, Matrix, real, Ref } from "../../algol/index.js";
import { makeRoom } from "../amendments.js";
import { innerprod } from "../I-02-refinement/innerprod.js";

/** A norm that keeps a replaced pivot away from zero. */
export function nonzeroNorm(norm: real): real {
  return norm === 0 ? 1 : norm;
}

/** With m1 = 0 the first row is final at once, and bandet2's loop from row 2 misses its pivot. */
export function takeFirstPivot(
  e: integer,
  norm: real,
  macheps: real,
  a: Matrix,
  d1: Ref<real>,
  d2: Ref<integer>,
  c: Ref<integer>,
  fail: Label,
): void {
  const x: real = a[1][0];
  c.value = 0;
  makeRoom(d1, d2, x);
  d1.value = d1.value * x;
  if (x === 0) {
    d2.value = 0;
    if (e === 1) a[1][0] = norm * macheps;
    else fail();
  }
}

/** A band matrix in the storage of `bandet1`. */
export interface Band {
  n: integer;
  m1: integer;
  m2: integer;
  a: Matrix;
}

/**
 * The Rayleigh quotient of the left vector v and column k of z, as a correction to lambda. The sums
 * are the listings', but each row keeps within the matrix, however wide the band. Orthogonal vectors
 * leave lambda as it is.
 */
export function rayleighQuotient(
  { n, m1, m2, a }: Band,
  lambda: real,
  v: Matrix,
  z: Matrix,
  k: integer,
): real {
  const bound = ref<integer>();
  const [y, yy] = [ref<real>(), ref<real>()];
  let x: real = 0;
  for (let i: integer = 1; i <= n; i++) {
    const first: integer = Math.max(-m1, 1 - i);
    const last: integer = Math.min(m2, n - i);
    innerprod(i, 1, i, 0, 0, () => lambda, (j) => z[j][k], bound, y, yy); // prettier-ignore
    innerprod(first, 1, last, -y.value, -yy.value, (j) => a[i][m1 + j], (j) => z[j + i][k], bound, y, yy); // prettier-ignore
    x = x + y.value * v[i][1];
  }
  let overlap: real = 0;
  for (let i: integer = 1; i <= n; i++) overlap = overlap + z[i][k] * v[i][1];
  return overlap === 0 ? lambda : lambda + x / overlap;
}
