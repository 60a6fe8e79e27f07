/** Judges for QR steps, whose results rounding may change a good deal, and for the roots they find. */
import type { Checks, Ratios } from "../judging/checks.js";
import { judgeSpectrum } from "../judging/eigensystem.js";
import { complexNorm, embedded, type Complex } from "../oracles/complex.js";
import { norm, scaled, table, transpose, zeros, type Dense } from "../oracles/dense.js";
import { distanceRatio, holds, product, ratio } from "../oracles/residuals.js";
import { traces } from "../oracles/unsymmetric.js";
import { counted } from "./counts.js";
import { rootLabel, type Roots } from "./hessenberg.js";

/** A complex Hessenberg matrix with a real subdiagonal, without what is stored below it. */
type Hessenberg = Complex<Dense>;

export function hessenbergOf(n: number, re: Dense, im: Dense = zeros(n)): Hessenberg {
  return {
    re: table(n, n, (i, j) => (j >= i - 1 ? re[i][j] : 0)),
    im: table(n, n, (i, j) => (j >= i ? im[i][j] : 0)),
  };
}

/** Rows and columns from k on (counting from 0), as a real matrix of twice the order. */
function block({ re, im }: Hessenberg, k: number): Dense {
  const part = (a: Dense): Dense => a.slice(k).map((row) => row.slice(k));
  return embedded(part(re), part(im));
}

/** tr Aᵏ / k for k = 1 to n, as [re, im]. They fix the eigenvalues, with their multiplicities. */
const powerSums = (a: Dense): Dense =>
  traces(a, a.length / 2).map((trace, k) => trace.map((x) => x / (k + 1)));

/**
 * The inner products of x, Ax, A²x, … for a unit x. A Hessenberg matrix similar to A, by a unitary
 * matrix with first column x, has the same for e₁; and they fix it up to signs.
 */
function moments(a: Dense, x: Dense): Dense {
  const columns = [scaled(x, 1 / norm(x.map(([first]) => first)))];
  while (columns.length <= a.length / 2) columns.push(product(a, columns[columns.length - 1]));
  const krylov = a.map((_, i) => columns.flatMap((column) => column[i]));
  return product(transpose(krylov), krylov);
}

/**
 * A step on rows q to n that starts at row p (from 0). `shifts` has the coefficients [re, im] of
 * the polynomial in the matrix that it factorises, after the leading 1. `neglected` is the size of
 * what a start below q leaves out.
 */
export function judgeStep(
  before: Hessenberg,
  after: Hessenberg,
  shifts: Dense,
  eps: number,
  { q = 0, p = q, neglected = 0 }: { q?: number; p?: number; neglected?: number } = {},
): Ratios {
  const n = before.re.length;
  const reach = Math.max(...shifts.map((c, k) => norm(c) ** (1 / (k + 1))));
  const size = norm(block(before, q)) / Math.SQRT2 + reach || 1;
  const error = eps + neglected / size;
  const [a, b] = [before, after].map((h) => scaled(block(h, q), 1 / size));
  const outside = ({ re, im }: Hessenberg): string =>
    `${table(n, n, (i, j) => (i < q || j < q ? [re[i][j], im[i][j]] : 0))}`;

  // The columns e₁ and i e₁, and their images under the polynomial.
  const start = scaled(block(before, p), 1 / size);
  const first = (re: number, im: number): Dense =>
    embedded(...([re, im].map((x) => table(n - p, 1, (i) => (i === 0 ? x : 0))) as [Dense, Dense]));
  const x = shifts.reduce(
    (y, [re, im], k) => product(start, y, scaled(first(re, im), -(size ** -(k + 1)))),
    first(1, 0),
  );
  const found = moments(scaled(block(after, p), 1 / size), first(1, 0));
  return {
    eigenvalues: distanceRatio(powerSums(b), powerSums(a), error, 1),
    norm: ratio(norm(b) - norm(a), n * error),
    "the rest is kept": holds(outside(after) === outside(before)),
    "first column": norm(x) === 0 ? 0 : distanceRatio(found, moments(start, x), eps, 1 / norm(x)),
  };
}

export interface CountedRoots extends Roots {
  count?: number;
}

export function judgeRoots(
  h: Hessenberg,
  { delta, limit }: { delta: number; limit: number },
  { wr, wi, count }: CountedRoots,
  eps: number,
): Checks {
  const n = h.re.length;
  const error = eps * Math.sqrt(1 + (count ?? 10 * n) / n) + delta / (complexNorm(h) || 1);
  const [each, all] = judgeSpectrum(h, { re: wr, im: wi }, rootLabel, error);
  return {
    "each is a root": each,
    "all the roots": all,
    ...counted("count", "count", count, 0, limit),
  };
}
