/** The repairs of I/6. */
import { abs, integerVector, macheps, matrix, omitted, ref, sqrt } from "../../algol/index.js";
import type { integer, Label, Matrix, real, Ref } from "../../algol/index.js";
import { makeRoom } from "../amendments.js";
import { innerprod } from "../I-02-refinement/innerprod.js";
import type { bandet1 } from "./bandet1.js";

/** A norm that keeps a replaced pivot away from zero. */
export function nonzeroNorm(norm: real): real {
  return norm === 0 ? 1 : norm;
}

/** With m1 = 0 the first row is final at once, and bandet2's loop from row 2 misses its pivot. */
export function takeFirstPivot(
  e: integer,
  norm: real,
  precision: real,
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
    if (e === 1) a[1][0] = norm * precision;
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

/** The row-sum norm, which no eigenvalue exceeds. */
function normOf({ n, m1, m2, a }: Band): real {
  let norm: real = 0;
  for (let i: integer = 1; i <= n; i++) {
    let x: real = 0;
    for (let j: integer = 0; j <= m1 + m2; j++) x = x + abs(a[i][j]);
    if (norm < x) norm = x;
  }
  return norm;
}

/**
 * An estimate of an eigenvalue; or 0 if it lies far outside the spectrum, since the Rayleigh quotient
 * is found as a correction to it, and would cancel away.
 */
export function withinReach(band: Band, lambda: real): real {
  return abs(lambda) / 2 > normOf(band) ? 0 : lambda;
}

function overlapOf(n: integer, v: Matrix, z: Matrix, k: integer): real {
  let overlap: real = 0;
  for (let i: integer = 1; i <= n; i++) overlap = overlap + z[i][k] * v[i][1];
  return overlap;
}

/**
 * The Rayleigh quotient of the left vector v and column k of z, as a correction to lambda. The sums
 * are the listings', but each row keeps within the matrix, however wide the band. Vectors so near
 * to orthogonal that the quotient is far outside the spectrum leave lambda as it is.
 */
export function rayleighQuotient(band: Band, lambda: real, v: Matrix, z: Matrix, k: integer): real {
  const { n, m1, m2, a } = band;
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
  const overlap: real = overlapOf(n, v, z, k);
  if (overlap === 0 || abs(x) / 4 > normOf(band) * abs(overlap)) return lambda;
  return lambda + x / overlap;
}

/** The exponent of det(A − lambda I), by `factorize`; undefined if the determinant is zero. */
function distanceFromRoot(
  { n, m1, m2, a }: Band,
  lambda: real,
  factorize: typeof bandet1,
): integer | undefined {
  const aa: Matrix = matrix(n, m1 + m2 + 1, { first: 0 });
  for (let i: integer = 1; i <= n; i++)
    for (let j: integer = 0; j <= m1 + m2; j++) aa[i][j] = a[i][j];
  const [d1, d2] = [ref<real>(), ref<integer>()];
  factorize(n, m1, m2, 1, lambda, macheps, aa, d1, d2, matrix(n, m1), integerVector(n), omitted, { amended: true }); // prettier-ignore
  return d1.value === 0 ? undefined : d2.value;
}

/** An eigenvalue as `unsray` was given it, and as each of its two iterations has estimated it. */
export interface Estimates {
  given: real;
  right: real;
  left: real;
}

/**
 * The Rayleigh quotient, unless the determinant shows that it is much further from a root than the
 * estimate from the right vector, or than the value given. At a defective root the two vectors are
 * orthogonal, and the quotient is one rounding error divided by another.
 */
export function improvedRoot(
  band: Band,
  { given, right }: Estimates,
  v: Matrix,
  zr: Matrix,
  k: integer,
  factorize: typeof bandet1,
): real {
  const estimate: real = withinReach(band, right);
  // Where the vectors are far from orthogonal, the quotient is trusted with the last places.
  const trusted = abs(overlapOf(band.n, v, zr, k)) > sqrt(macheps);
  const rounding: real = trusted ? 4 * macheps * normOf(band) : 0;
  let best: real = rayleighQuotient(band, estimate, v, zr, k);
  for (const other of [estimate, given]) {
    if (abs(other - best) <= rounding) continue;
    // Two estimates that have moved alike are of one root, and the book promises the quotient.
    if (trusted && abs(other - best) < abs(other - given) / 1024) continue;
    const own = distanceFromRoot(band, best, factorize);
    const rival = distanceFromRoot(band, other, factorize);
    // Near a root a determinant is rounding noise, so a factor of 2^8 proves nothing.
    if (rival === undefined || (own !== undefined && rival + 8 < own)) best = other;
  }
  return best;
}

/** Whether the left vector has found another eigenvalue than the root that the right one bears out. */
export function isOtherRoot(band: Band, root: real, { right, left }: Estimates): boolean {
  const gap: real = abs(left - right);
  return gap > sqrt(macheps) * normOf(band) && abs(root - right) < gap / 1024;
}
