import { abs, matrix, ref } from "../../algol/index.js";
import type { integer, Label, Matrix, real, Vector } from "../../algol/index.js";
import { cdiv } from "../II-13-hessenberg/cdiv.js";
import { findRoots } from "../II-16-complex-lr/amendments.js";
import { rotateColumns, unitaryStep } from "../II-16-complex-lr/unitary-step.js";
import { shrink, shrinkage } from "./amendments.js";
import { elmtrans } from "./elmtrans.js";

/** The transformation made by `comhes`. Each part is that of `elmtrans`, but its ones are real. */
function transformation(
  n: integer,
  low: integer,
  upp: integer,
  int: Vector<integer>,
  [hr, hi]: Matrix[],
  [vr, vi]: Matrix[],
): void {
  const ones = matrix(n, n);
  elmtrans(n, low, upp, int, matrix(n, n), ones);
  elmtrans(n, low, upp, int, hr, vr);
  elmtrans(n, low, upp, int, hi, vi);
  for (let i: integer = 1; i <= n; i++)
    for (let j: integer = 1; j <= n; j++) if (ones[i][j] !== 0) vi[i][j] = 0;
}

/** Overwrites the triangle with its vectors. The last component of each is real, and 1 unless shrunk. */
function backSubstitute(
  n: integer,
  macheps: real,
  hr: Matrix,
  hi: Matrix,
  wr: Vector,
  wi: Vector,
): void {
  const [re, im] = [ref<real>(), ref<real>()];
  let norm: real = 0;
  for (let i: integer = 1; i <= n; i++) {
    norm = norm + abs(wr[i]) + abs(wi[i]);
    for (let j: integer = i + 1; j <= n; j++) norm = norm + abs(hr[i][j]) + abs(hi[i][j]);
    hr[i][i] = 1;
  }
  if (norm === 0) norm = 1;
  for (let en: integer = n; en >= 2; en--) {
    for (let i: integer = en - 1; i >= 1; i--) {
      let sr: real = hr[i][en];
      let si: real = hi[i][en];
      for (let j: integer = i + 1; j < en; j++) {
        sr = sr + hr[i][j] * hr[j][en] - hi[i][j] * hi[j][en];
        si = si + hr[i][j] * hi[j][en] + hi[i][j] * hr[j][en];
      }
      const isEqual = wr[en] - wr[i] === 0 && wi[en] - wi[i] === 0;
      const dr: real = isEqual ? macheps * norm : wr[en] - wr[i];
      const di: real = wi[en] - wi[i];
      const f: real = shrinkage(abs(sr) + abs(si), abs(dr) + abs(di));
      shrink(hr, 1, en, en, f);
      shrink(hi, 1, en - 1, en, f);
      cdiv(sr * f, si * f, dr, di, re, im);
      hr[i][en] = re.value;
      hi[i][en] = im.value;
    }
  }
}

/** Multiplies V by those vectors. In the rows of the isolated roots it is the unit matrix. */
function backTransform(
  n: integer,
  low: integer,
  upp: integer,
  hr: Matrix,
  hi: Matrix,
  vr: Matrix,
  vi: Matrix,
): void {
  for (let i: integer = 1; i <= n; i++) {
    if (i >= low && i <= upp) continue;
    for (let j: integer = i; j <= n; j++) vr[i][j] = hr[i][j];
    for (let j: integer = i + 1; j <= n; j++) vi[i][j] = hi[i][j];
  }
  for (let j: integer = n; j >= low; j--) {
    const m: integer = upp < j ? upp : j - 1;
    for (let i: integer = low; i <= upp; i++) {
      let sr: real = vr[i][j] * hr[j][j];
      let si: real = vi[i][j] * hr[j][j];
      for (let k: integer = low; k <= m; k++) {
        sr = sr + vr[i][k] * hr[k][j] - vi[i][k] * hi[k][j];
        si = si + vr[i][k] * hi[k][j] + vi[i][k] * hr[k][j];
      }
      vr[i][j] = sr;
      vi[i][j] = si;
    }
  }
}

/**
 * `comlr2` as `options.amended` has it: the QR algorithm on the whole of H, and a back-substitution
 * that cannot overflow.
 */
export function amendedComlr2(
  n: integer,
  low: integer,
  upp: integer,
  macheps: real,
  int: Vector<integer>,
  h: Matrix[],
  w: Vector[],
  v: Matrix[],
  fail: Label,
): void {
  const [[hr, hi], [wr, wi], [vr, vi]] = [h, w, v];
  function step(l: integer, en: integer): void {
    for (const rotation of unitaryStep(1, l, en, n, hr, hi))
      rotateColumns(rotation, low, upp, vr, vi);
  }
  transformation(n, low, upp, int, h, v);
  for (let i: integer = 1; i <= n; i++)
    if (i < low || i > upp) [wr[i], wi[i]] = [hr[i][i], hi[i][i]];
  findRoots(low, upp, macheps, h, w, step, fail);
  backSubstitute(n, macheps, hr, hi, wr, wi);
  backTransform(n, low, upp, hr, hi, vr, vi);
}
