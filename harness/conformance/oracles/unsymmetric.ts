/** Judging the roots and vectors of an unsymmetric matrix by backward error, with no solver. */
import { embedded, list, norm, scaled, table, unit, zeros, type Dense } from "./dense.js";
import { holds, product, ratio } from "./residuals.js";

export interface Complex<T> {
  re: T;
  im: T;
}

export const asComplex = (re: Dense): Complex<Dense> => ({
  re,
  im: zeros(re.length, re[0].length),
});

/** The real parts above the imaginary parts, which is how `embedded` matrices take them. */
export const stacked = ({ re, im }: Complex<Dense>): Dense => [...re, ...im];

/** What lies below the subdiagonal is dropped. */
export const hessenbergPart = (a: Dense): Dense =>
  table(a.length, a.length, (i, j) => (j < i - 1 ? 0 : a[i][j]));

/** Makes the first a.length columns upper triangular, by rotations of the rows. */
function triangulated(given: Dense): Dense {
  const a = given.map((row) => [...row]);
  for (let j = 0; j < a.length; j++) {
    for (let i = j + 1; i < a.length; i++) {
      if (a[i][j] === 0) continue;
      const r = Math.hypot(a[j][j], a[i][j]);
      const [c, s] = [a[j][j] / r, a[i][j] / r];
      for (let k = j; k < a[j].length; k++) {
        const x = a[j][k];
        a[j][k] = c * x + s * a[i][k];
        a[i][k] = c * a[i][k] - s * x;
      }
    }
  }
  return a;
}

/** Solves Rx = b, or Rᵀx = b, for an upper triangular R. */
function substituted(r: Dense, b: readonly number[], transposed = false): number[] {
  const x = list(b.length, () => 0);
  for (const i of list(b.length, (k) => (transposed ? k : b.length - 1 - k))) {
    x[i] =
      (b[i] - x.reduce((sum, y, k) => sum + y * (transposed ? r[k][i] : r[i][k]), 0)) / r[i][i];
  }
  return x;
}

export function inverse(a: Dense): Dense {
  const n = a.length;
  const r = triangulated(unit(n).map((row, i) => [...a[i], ...row]));
  const columns = list(n, (j) =>
    substituted(
      r,
      r.map((row) => row[n + j]),
    ),
  );
  return table(n, n, (i, j) => columns[j][i]);
}

/** The least singular value, from above: inverse iteration settles at once where it is tiny. */
function distanceToSingular(a: Dense): number {
  const r = triangulated(a);
  let x = list(a.length, (i) => Math.sin(i + 1));
  let growth = 0;
  for (const transposed of [false, true, false, true]) {
    const length = norm(x);
    x = substituted(
      r,
      x.map((y) => y / length),
      transposed,
    );
    growth = norm(x);
    if (!Number.isFinite(growth)) return 0;
  }
  return 1 / growth;
}

const modulus = ({ re, im }: Complex<Dense>): number => norm([...re, ...im]);

/** How far A must move for the worst of the roots to be exact, in units of n ε ‖A‖. */
export function rootRatio(a: Complex<Dense>, roots: Complex<number[]>, eps: number): number {
  const n = a.re.length;
  const shifted = (part: Dense, x: number): Dense =>
    table(n, n, (i, j) => part[i][j] - (i === j ? x : 0));
  const ratios = list(n, (k) => {
    const m = embedded(shifted(a.re, roots.re[k]), shifted(a.im, roots.im[k]));
    return holds(Number.isFinite(norm(m))) + ratio(distanceToSingular(m), n * eps * modulus(a));
  });
  return Math.max(...ratios);
}

/**
 * Whether each root is there as often as it should be: the sums of their first powers against the
 * traces of the powers of A. These are well-conditioned even where the roots are not.
 */
export function powerSumRatio(a: Complex<Dense>, roots: Complex<number[]>, eps: number): number {
  const n = a.re.length;
  const size = modulus(a) || 1;
  const m = scaled(embedded(a.re, a.im), 1 / size);
  let power = stacked(asComplex(unit(n)));
  let worst = 0;
  for (let k = 1; k <= Math.min(n, 6); k++) {
    power = product(m, power);
    let [re, im] = [0, 0];
    for (let i = 0; i < n; i++) {
      const length = (Math.hypot(roots.re[i], roots.im[i]) / size) ** k;
      const angle = k * Math.atan2(roots.im[i], roots.re[i]);
      re += length * Math.cos(angle) - power[i][i];
      im += length * Math.sin(angle) - power[n + i][i];
    }
    worst = Math.max(worst, ratio(Math.hypot(re, im), k * n * eps));
  }
  return worst;
}

/** The worst ‖Ax − λx‖ / (n ε ‖A‖ ‖x‖) of the stacked columns x. A zero vector fails. */
export function vectorRatio(
  a: Complex<Dense>,
  roots: Complex<number[]>,
  vectors: Dense,
  eps: number,
): number {
  const n = a.re.length;
  const lengths = list(n, (j) => norm(vectors.map((row) => row[j])));
  const x = table(2 * n, n, (i, j) => vectors[i][j] / lengths[j]);
  const multiples = table(
    2 * n,
    n,
    (i, j) => roots.re[j] * x[i][j] + roots.im[j] * (i < n ? -x[i + n][j] : x[i - n][j]),
  );
  const residuals = product(embedded(a.re, a.im), x, multiples);
  // Every vector is a vector of the zero matrix, so there the residual must vanish.
  return Math.max(
    ...list(n, (j) => ratio(norm(residuals.map((row) => row[j])), n * eps * modulus(a))),
  );
}

/** The stacked vectors, from real columns in which a conjugate pair shares two. */
export function unpaired(v: Dense, wi: readonly number[]): Dense {
  return [
    ...v.map((row) => row.map((x, j) => (wi[j] < 0 ? row[j - 1] : x))),
    ...v.map((row) => row.map((x, j) => (wi[j] > 0 ? row[j + 1] : wi[j] < 0 ? -x : 0))),
  ];
}
