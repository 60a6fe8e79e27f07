/** The iteration of the amended `comlr` and `comlr2`: the listings' shifts, with QR steps. */
import { abs, ref } from "../../algol/index.js";
import type { integer, Label, Matrix, Options, real, Vector } from "../../algol/index.js";
import { cdiv } from "../II-13-hessenberg/cdiv.js";
import { csqrt } from "../II-13-hessenberg/csqrt.js";
import { hessenbergNorm, HOPELESS, STALLED } from "../II-14-hqr/amendments.js";
import type { ComlrRoot } from "./comlr.js";

/** The first row of the block that ends at en. Neighbours on the diagonal count as at least `floor`. */
function blockStart(
  low: integer,
  en: integer,
  macheps: real,
  floor: real,
  hr: Matrix,
  hi: Matrix,
): integer {
  for (let l: integer = en; l > low; l--) {
    const s: real = abs(hr[l - 1][l - 1]) + abs(hi[l - 1][l - 1]) + abs(hr[l][l]) + abs(hi[l][l]);
    if (abs(hr[l][l - 1]) + abs(hi[l][l - 1]) <= macheps * (s < floor ? floor : s)) return l;
  }
  return low;
}

/** One part of the exceptional shift. A matrix of order 2 has only one element to give. */
function exceptionalShift(en: integer, h: Matrix): real {
  return en > 2 ? abs(h[en][en - 1]) + abs(h[en - 1][en - 2]) : abs(h[en][en - 1]);
}

/** The root of the last 2 × 2 block that is nearer to its corner. */
function ordinaryShift(en: integer, hr: Matrix, hi: Matrix, options: Options): [real, real] {
  const na: integer = en - 1;
  const [sr, si] = [hr[en][en], hi[en][en]];
  const xr: real = hr[na][en] * hr[en][na] - hi[na][en] * hi[en][na];
  const xi: real = hr[na][en] * hi[en][na] + hi[na][en] * hr[en][na];
  if (xr === 0 && xi === 0) return [sr, si];
  const yr: real = (hr[na][na] - sr) / 2;
  const yi: real = (hi[na][na] - si) / 2;
  const [zr, zi] = [ref<real>(), ref<real>()];
  csqrt(yr ** 2 - yi ** 2 + xr, 2 * yr * yi + xi, zr, zi);
  if (yr * zr.value + yi * zi.value < 0) [zr.value, zi.value] = [-zr.value, -zi.value];
  cdiv(xr, xi, yr + zr.value, yi + zi.value, zr, zi, options);
  return [sr - zr.value, si - zi.value];
}

/**
 * Finds the roots of rows low to upp, from the bottom. `step(l, en)` makes one QR step on the
 * shifted block l..en. After 30 of them on one root, the subdiagonal is tested against the norm.
 */
export function findRoots(
  low: integer,
  upp: integer,
  macheps: real,
  [hr, hi]: Matrix[],
  [wr, wi]: Vector[],
  step: (l: integer, en: integer) => void,
  fail: Label,
  options: Options<ComlrRoot> = {},
): void {
  const norm: real = hessenbergNorm(low, upp, hr) + hessenbergNorm(low, upp, hi);
  let tr: real = 0;
  let ti: real = 0;
  for (let en: integer = upp; en >= low; en--) {
    let its: integer = 0;
    for (; ; its++) {
      const l: integer = blockStart(low, en, macheps, its >= STALLED ? norm : 0, hr, hi);
      if (l === en) break;
      if (its === HOPELESS) fail();
      const [sr, si] =
        its > 0 && its % 10 === 0
          ? [exceptionalShift(en, hr), exceptionalShift(en, hi)]
          : ordinaryShift(en, hr, hi, options);
      for (let i: integer = low; i <= en; i++) {
        hr[i][i] = hr[i][i] - sr;
        hi[i][i] = hi[i][i] - si;
      }
      tr = tr + sr;
      ti = ti + si;
      step(l, en);
    }
    wr[en] = hr[en][en] + tr;
    wi[en] = hi[en][en] + ti;
    options.observe?.({ n: en, its });
  }
}
