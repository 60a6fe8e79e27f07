import {
  cabs,
  cdiv,
  comhes,
  comlr2,
  copy,
  dirbak,
  dirhes,
  dirtrans,
  element,
  elmbak,
  elmhes,
  elmtrans,
  hqr2,
  identity,
  integerVector,
  matrix,
  ortbak,
  orthes,
  ortrans,
  toArray,
  tol,
  vector,
} from "../../../procedures/index.js";
import type { integer, Matrix, real } from "../../../procedures/index.js";
import type { Given, Outputs, Runs } from "../given.js";
import { normalise } from "./tables.js";

/** Divides column j of vr + i vi by its largest component. */
function normaliseComplex(vr: Matrix, vi: Matrix, j: integer): void {
  let m: integer = 1;
  for (let i: integer = 2; i <= vr.rows; i++)
    if (cabs(vr[i][j], vi[i][j]) > cabs(vr[m][j], vi[m][j])) m = i;
  for (let i: integer = 1; i <= vr.rows; i++) {
    if (i !== m) cdiv(vr[i][j], vi[i][j], vr[m][j], vi[m][j], element(vr[i], j), element(vi[i], j));
  }
  vr[m][j] = 1;
  vi[m][j] = 0;
}

/** On a matrix that is Hessenberg already, comhes only sets int[i] = i. */
function complexSystem(given: Given): Outputs {
  const [hr, hi] = [given.matrix("ar"), given.matrix("ai")];
  const n = hr.rows;
  const int = integerVector(n);
  const [wr, wi] = [vector(n), vector(n)];
  const [vr, vi] = [matrix(n, n), matrix(n, n)];
  comhes(n, 1, n, hr, hi, int);
  comlr2(
    n,
    1,
    n,
    given.precision("macheps"),
    int,
    hr,
    hi,
    wr,
    wi,
    vr,
    vi,
    undefined,
    given.options,
  );
  for (let j: integer = 1; j <= n; j++) normaliseComplex(vr, vi, j);
  return { wr: toArray(wr), wi: toArray(wi), vr: toArray(vr), vi: toArray(vi) };
}

/** Reduces h, has `solve` multiply a matrix by the eigenvectors of the result, and gives those of h. */
type Route = (n: integer, h: Matrix, solve: (h: Matrix, v: Matrix) => Matrix) => Matrix;

/** The transformation is formed beforehand. */
const forward =
  (reduce: typeof elmhes, form: typeof elmtrans): Route =>
  (n, h, solve) => {
    const [int, v] = [integerVector(n), identity(n)];
    reduce(n, 1, n, h, int);
    form(n, 1, n, int, h, v);
    return solve(h, v);
  };

/** It is applied afterwards. */
const backward =
  (reduce: typeof elmhes, back: typeof elmbak): Route =>
  (n, h, solve) => {
    const int = integerVector(n);
    reduce(n, 1, n, h, int);
    const z = solve(copy(h), identity(n));
    back(1, n, n, h, int, z);
    return z;
  };

const byOrtrans: Route = (n, h, solve) => {
  const [d, v] = [vector(n), identity(n)];
  orthes(n, 1, n, tol, h, d);
  ortrans(n, 1, n, h, d, v);
  return solve(h, v);
};

const byOrtbak: Route = (n, h, solve) => {
  const d = vector(n);
  orthes(n, 1, n, tol, h, d);
  const z = solve(copy(h), identity(n));
  ortbak(1, n, n, h, d, z);
  return z;
};

/** Gives a column to each real vector, and one to each conjugate pair. A Hessenberg matrix passes elmhes unchanged. */
function realSystem(given: Given, route = forward(elmhes, elmtrans), amended = false): Outputs {
  const a = given.matrix("a");
  const n = a.rows;
  const [wr, wi] = [vector(n), vector(n)];
  const vecs = route(n, a, (h, v) => {
    hqr2(n, 1, n, given.precision("macheps"), h, v, wr, wi, integerVector(n), undefined, {
      ...given.options,
      amended,
    });
    return v;
  });

  const columns: integer = toArray(wi).filter((y) => y >= 0).length;
  const [vr, vi] = [matrix(n, columns), matrix(n, columns)];
  for (let j: integer = 1, k: integer = 1; j <= n; j++) {
    if (wi[j] < 0) continue;
    for (let i: integer = 1; i <= n; i++) {
      vr[i][k] = vecs[i][j];
      if (wi[j] > 0) vi[i][k] = vecs[i][j + 1];
    }
    if (wi[j] > 0) normaliseComplex(vr, vi, k);
    else normalise(vr, k);
    k = k + 1;
  }
  return { wr: toArray(wr), wi: toArray(wi), vr: toArray(vr), vi: toArray(vi) };
}

const runs: Runs = {
  "II/15:table-1": complexSystem,
  "II/15:table-2"(given) {
    const system = complexSystem(given);
    const second = (part: string): real[] => (system[part] as real[][]).map((row) => row[1]);
    return { ...system, secondRe: second("vr"), secondIm: second("vi") };
  },
  "II/15:table-3": complexSystem,
  "II/15:table-4": complexSystem,
  "II/15:table-5": realSystem,
  "II/15:table-6"(given) {
    const system = realSystem(given);
    return { ...system, third: (system.vr as real[][]).map((row) => row[2]) };
  },
  "II/15:table-7": (given) => realSystem(given, undefined, !given.atHome),
  "II/15:table-8": realSystem,
  "II/15:by-dirtrans": (given) => realSystem(given, forward(dirhes, dirtrans)),
  "II/15:by-ortrans": (given) => realSystem(given, byOrtrans),
  "II/13:by-elmbak": (given) => realSystem(given, backward(elmhes, elmbak)),
  "II/13:by-dirbak": (given) => realSystem(given, backward(dirhes, dirbak)),
  "II/13:by-ortbak": (given) => realSystem(given, byOrtbak),
};

export default runs;
