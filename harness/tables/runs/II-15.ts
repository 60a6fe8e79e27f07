import {
  abs,
  cabs,
  cdiv,
  comhes,
  comlr2,
  element,
  elmhes,
  elmtrans,
  hqr2,
  identity,
  integerVector,
  matrix,
  toArray,
  vector,
} from "../../../procedures/index.js";
import type { integer, Matrix, real } from "../../../procedures/index.js";
import type { Given, Outputs, Runs } from "../given.js";

/** Divides column j of v by its largest component. */
function normalise(v: Matrix, j: integer): void {
  let x: real = 0;
  for (let i: integer = 1; i <= v.rows; i++) if (abs(v[i][j]) > abs(x)) x = v[i][j];
  for (let i: integer = 1; i <= v.rows; i++) v[i][j] = v[i][j] / x;
}

/** The same for column j of vr + i vi. */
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

/** Gives a column to each real vector, and one to each conjugate pair. The reduction is as above. */
function realSystem(given: Given, amended = false): Outputs {
  const h = given.matrix("a");
  const n = h.rows;
  const int = integerVector(n);
  const [wr, wi] = [vector(n), vector(n)];
  const vecs = identity(n);
  elmhes(n, 1, n, h, int);
  elmtrans(n, 1, n, int, h, vecs);
  hqr2(n, 1, n, given.precision("macheps"), h, vecs, wr, wi, integerVector(n), undefined, {
    ...given.options,
    amended,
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
  "II/15:table-2": complexSystem,
  "II/15:table-3": complexSystem,
  "II/15:table-4": complexSystem,
  "II/15:table-5": realSystem,
  "II/15:table-6"(given) {
    const system = realSystem(given);
    return { ...system, third: (system.vr as real[][]).map((row) => row[2]) };
  },
  "II/15:table-7": (given) => realSystem(given, !given.atHome),
  "II/15:table-8": realSystem,
};

export default runs;
