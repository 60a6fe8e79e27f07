/** Vectors for roots that are known: sections 8.2 and 10.2 of the introduction to Part II. */
import { abs, booleanVector, copy, integerVector, macheps, matrix } from "../../algol/index.js";
import { scale, sqrt, vector } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";
import { combak, comhes, cxinvit, invit, ortbak, orthes } from "../../index.js";
import { column, copyOf, dot, frobenius, list, maxNorm, norm, partsTimes } from "./arrays.js";
import { subscripts, table, type Parts } from "./arrays.js";
import { levelColumns, normalise, orient } from "./scaling.js";
import { amended, epsilon, good, TOL, type Trail } from "./trail.js";

/** Gives the two parts of a vector for the root x + iy, each as a matrix of one column. */
type Finder = (x: real, y: real) => Matrix[];

// The procedures seek a vector above the first split below its root's place, so each root goes last.

function realFinder([a]: Parts, trail: Trail): Finder {
  const n: integer = a.rows;
  const [h, d] = [copy(a), vector(n)];
  trail.use(orthes)(n, 1, n, TOL, h, d);
  return (x, y) => {
    const count: integer = y === 0 ? 1 : 2;
    const [c, wr, wi, z] = [booleanVector(n), vector(n), vector(n), matrix(n, count)];
    for (let k: integer = n - count + 1; k <= n; k++) {
      c[k] = true;
      wr[k] = x;
      wi[k] = k < n ? abs(y) : -abs(y);
    }
    trail.use(invit)(n, macheps, c, h, wi, wr, z, amended);
    trail.use(ortbak)(1, n, count, h, copyOf(d), z);
    const imaginary = (i: integer): real => (y === 0 ? 0 : y > 0 ? z[i][2] : -z[i][2]);
    return [table(n, 1, (i) => z[i][1]), table(n, 1, imaginary)];
  };
}

function complexFinder(a: Parts, trail: Trail): Finder {
  const n: integer = a[0].rows;
  const [hr, hi] = a.map(copy);
  const int = integerVector(n);
  trail.use(comhes)(n, 1, n, hr, hi, int);
  return (x, y) => {
    const [c, wr, wi, zr, zi] = [booleanVector(n), vector(n), vector(n), matrix(n, 1), matrix(n, 1)]; // prettier-ignore
    c[n] = true;
    wr[n] = x;
    wi[n] = y;
    trail.use(cxinvit)(n, macheps, c, hr, hi, wi, wr, zr, zi, amended);
    trail.use(combak)(1, n, 1, hr, hi, int, zr, zi);
    return [zr, zi];
  };
}

const columnOf = (v: Parts, j: integer): Vector[] => v.map((part) => column(part, j));

/** ‖Av − (x + iy)v‖. */
function pairError(a: Parts, x: real, y: real, [vr, vi]: Vector[]): real {
  const [re, im] = partsTimes(a, [vr, vi]);
  const n: integer = a[0].rows;
  return norm(
    list(n, (i) => re[i] - (x * vr[i] - y * vi[i])),
    list(n, (i) => im[i] - (x * vi[i] + y * vr[i])),
  );
}

/** Of two unit vectors. */
function areParallel([ur, ui]: Vector[], [vr, vi]: Vector[]): boolean {
  const [re, im]: real[] = [dot(ur, vr) + dot(ui, vi), dot(ur, vi) - dot(ui, vr)];
  return re * re + im * im > 1 - sqrt(epsilon);
}

/** Finds again those unit vectors of a levelled A that do not fit their roots, `values` × radix↑k. */
export function mendVectors(
  a: Parts,
  values: readonly Vector[],
  k: integer,
  vectors: Parts,
  trail: Trail,
): void {
  const n: integer = a[0].rows;
  const [wr, wi] = values.map((part) => list(n, (j) => scale(part[j], k)));
  const allowed: real = (good(n) / (2 * sqrt(n))) * frobenius(a);
  const find = (a.length === 1 ? realFinder : complexFinder)(a, trail);
  // Inverse iteration would give equal roots one vector, and lose the others that they have.
  const hasTwin = (j: integer): boolean =>
    subscripts(n).some(
      (i) =>
        abs(wr[i] - wr[j]) + abs(wi[i] - wi[j]) <= good(n) * (abs(wr[j]) + abs(wi[j])) &&
        !areParallel(columnOf(vectors, i), columnOf(vectors, j)),
    );
  for (let j: integer = 1; j <= n; j++) {
    const error: real = pairError(a, wr[j], wi[j], columnOf(vectors, j));
    if (error <= allowed || hasTwin(j)) continue;
    const z = find(wr[j], wi[j]);
    if (columnOf(z, 1).every((part) => maxNorm(part) === 0)) continue;
    levelColumns(z);
    normalise(z);
    orient(z);
    if (pairError(a, wr[j], wi[j], columnOf(z, 1)) >= error) continue;
    for (let i: integer = 1; i <= n; i++) z.forEach((part, p) => (vectors[p][i][j] = part[i][1]));
  }
}
