import {
  abs,
  exit,
  halt,
  inout,
  input,
  omitted,
  output,
  procedure,
  ref,
} from "../../algol/index.js";
import type { integer, Label, Matrix, Options, real, Vector } from "../../algol/index.js";
import { cdiv } from "../II-13-hessenberg/cdiv.js";
import { csqrt } from "../II-13-hessenberg/csqrt.js";
import { amendedComlr2 } from "./amended-comlr2.js";
import { componentAsRun } from "./as-run.js";
import { block } from "./parameters.js";

/**
 * II/15. All eigenvalues and eigenvectors of a complex matrix, after `comhes`.
 *
 * The LR steps of `comlr` are applied to the whole of H, and gathered in V, until H is triangular.
 * The vectors of that triangle overwrite it, and V times them gives the vectors of the matrix that
 * `comhes` was given, not normalised. For a matrix that was Hessenberg from the start, give zeros
 * below the subdiagonal and int[i] = i.
 */
export function comlr2(
  n: integer,
  low: integer,
  upp: integer,
  macheps: real,
  int: Vector<integer>,
  hr: Matrix,
  hi: Matrix,
  wr: Vector,
  wi: Vector,
  vr: Matrix,
  vi: Matrix,
  fail: Label = omitted,
  options: Options = {},
): void {
  // Erratum II/15:growth
  // Erratum II/15:unbalanced
  // Erratum II/15:shift-out-of-bounds
  // Erratum II/15:comlr2-zero-matrix
  // Erratum II/15:comlr2-jordan-block
  if (options.amended)
    return amendedComlr2(n, low, upp, macheps, int, [hr, hi], [wr, wi], [vr, vi], fail);

  const [re, im] = [ref<real>(), ref<real>()];
  let sr: real, si: real, xr: real, xi: real, yr: real, yi: real, zr: real, zi: real;
  let tr: real = 0;
  let ti: real = 0;

  // V starts as the transformation made by comhes.
  for (let i: integer = 1; i <= n; i++) {
    for (let j: integer = 1; j <= n; j++) vr[i][j] = vi[i][j] = 0;
    vr[i][i] = 1;
  }
  for (let i: integer = upp - 1; i >= low + 1; i--) {
    const j: integer = int[i];
    for (let k: integer = i + 1; k <= upp; k++) {
      vr[k][i] = hr[k][i - 1];
      vi[k][i] = hi[k][i - 1];
    }
    if (i !== j) {
      for (let k: integer = i; k <= upp; k++) {
        vr[i][k] = vr[j][k];
        vi[i][k] = vi[j][k];
        vr[j][k] = vi[j][k] = 0;
      }
      vr[j][i] = 1;
    }
  }
  for (let i: integer = 1; i <= n; i++) {
    if (i >= low && i <= upp) continue;
    wr[i] = hr[i][i];
    wi[i] = hi[i][i];
  }

  let en: integer = upp;
  fin: nextw: for (;;) {
    if (en < low) break fin;
    let its: integer = 0;
    nextit: for (;;) {
      // Look for a negligible subdiagonal element. The active block is rows k to en.
      let k: integer;
      cont1: for (k = en; k >= low + 1; k--) {
        if (
          abs(hr[k][k - 1]) + abs(hi[k][k - 1]) <=
          macheps * (abs(hr[k - 1][k - 1]) + abs(hi[k - 1][k - 1]) + abs(hr[k][k]) + abs(hi[k][k]))
        )
          break cont1;
      }
      if (k === en) break nextit;
      if (its === 30) fail();

      // The shift is exceptional, or else the root of the last 2 × 2 block nearer to its corner.
      if (its === 10 || its === 20) {
        if (en === 2) halt("the exceptional shift would read hr[1,0]");
        sr = abs(hr[en][en - 1]) + abs(hr[en - 1][en - 2]);
        si = abs(hi[en][en - 1]) + abs(hi[en - 1][en - 2]);
      } else {
        sr = hr[en][en];
        si = hi[en][en];
        xr = hr[en - 1][en] * hr[en][en - 1] - hi[en - 1][en] * hi[en][en - 1];
        xi = hr[en - 1][en] * hi[en][en - 1] + hi[en - 1][en] * hr[en][en - 1];
        if (xr !== 0 || xi !== 0) {
          yr = (hr[en - 1][en - 1] - sr) / 2;
          yi = (hi[en - 1][en - 1] - si) / 2;
          csqrt(yr ** 2 - yi ** 2 + xr, 2 * yr * yi + xi, re, im);
          zr = re.value;
          zi = im.value;
          if (yr * zr + yi * zi < 0) {
            zr = -zr;
            zi = -zi;
          }
          cdiv(xr, xi, yr + zr, yi + zi, re, im);
          sr = sr - re.value;
          si = si - im.value;
        }
      }
      for (let i: integer = low; i <= en; i++) {
        hr[i][i] = hr[i][i] - sr;
        hi[i][i] = hi[i][i] - si;
      }
      tr = tr + sr;
      ti = ti + si;
      its = its + 1;

      // The step may start at a row m below k, if two small subdiagonal elements meet there.
      xr = abs(hr[en - 1][en - 1]) + abs(hi[en - 1][en - 1]);
      yr = abs(hr[en][en - 1]) + abs(hi[en][en - 1]);
      zr = abs(hr[en][en]) + abs(hi[en][en]);
      let m: integer;
      cont2: for (m = en - 1; m >= k + 1; m--) {
        yi = yr;
        yr = abs(hr[m][m - 1]) + abs(hi[m][m - 1]);
        xi = zr;
        zr = xr;
        xr = abs(hr[m - 1][m - 1]) + abs(hi[m - 1][m - 1]);
        if (yr <= ((macheps * zr) / yi) * (zr + xr + xi)) break cont2;
      }

      // H = LR. The multipliers go on the subdiagonal, and wr[i] > 0 records an interchange.
      for (let i: integer = m + 1; i <= en; i++) {
        xr = hr[i - 1][i - 1];
        xi = hi[i - 1][i - 1];
        yr = hr[i][i - 1];
        yi = hi[i][i - 1];
        if (abs(xr) + abs(xi) < abs(yr) + abs(yi)) {
          for (let j: integer = i - 1; j <= n; j++) {
            zr = hr[i - 1][j];
            hr[i - 1][j] = hr[i][j];
            hr[i][j] = zr;
            zi = hi[i - 1][j];
            hi[i - 1][j] = hi[i][j];
            hi[i][j] = zi;
          }
          cdiv(xr, xi, yr, yi, re, im);
          wr[i] = 1;
        } else {
          cdiv(yr, yi, xr, xi, re, im);
          wr[i] = -1;
        }
        hr[i][i - 1] = zr = re.value;
        hi[i][i - 1] = zi = im.value;
        for (let j: integer = i; j <= n; j++) {
          hr[i][j] = hr[i][j] - zr * hr[i - 1][j] + zi * hi[i - 1][j];
          hi[i][j] = hi[i][j] - zr * hi[i - 1][j] - zi * hr[i - 1][j];
        }
      }

      // H := RL, and V := VL.
      for (let j: integer = m + 1; j <= en; j++) {
        xr = hr[j][j - 1];
        xi = hi[j][j - 1];
        hr[j][j - 1] = hi[j][j - 1] = 0;
        if (wr[j] > 0) {
          for (let i: integer = 1; i <= j; i++) {
            zr = hr[i][j - 1];
            hr[i][j - 1] = hr[i][j];
            hr[i][j] = zr;
            zi = hi[i][j - 1];
            hi[i][j - 1] = hi[i][j];
            hi[i][j] = zi;
          }
          for (let i: integer = low; i <= upp; i++) {
            zr = vr[i][j - 1];
            vr[i][j - 1] = vr[i][j];
            vr[i][j] = zr;
            zi = vi[i][j - 1];
            vi[i][j - 1] = vi[i][j];
            vi[i][j] = zi;
          }
        }
        for (let i: integer = 1; i <= j; i++) {
          hr[i][j - 1] = hr[i][j - 1] + xr * hr[i][j] - xi * hi[i][j];
          hi[i][j - 1] = hi[i][j - 1] + xr * hi[i][j] + xi * hr[i][j];
        }
        for (let i: integer = low; i <= upp; i++) {
          vr[i][j - 1] = vr[i][j - 1] + xr * vr[i][j] - xi * vi[i][j];
          vi[i][j - 1] = vi[i][j - 1] + xr * vi[i][j] + xi * vr[i][j];
        }
      }
    }

    root: {
      wr[en] = hr[en][en] + tr;
      wi[en] = hi[en][en] + ti;
      en = en - 1;
    }
  }

  // fin: all roots are found. Where two are equal, macheps × norm stands for their difference.
  let norm: real = 0;
  for (let i: integer = 1; i <= n; i++) {
    norm = norm + abs(wr[i]) + abs(wi[i]);
    for (let j: integer = i + 1; j <= n; j++) norm = norm + abs(hr[i][j]) + abs(hi[i][j]);
  }

  for (en = n; en >= 2; en--) {
    xr = wr[en];
    xi = wi[en];
    for (let i: integer = en - 1; i >= 1; i--) {
      zr = hr[i][en];
      zi = hi[i][en];
      for (let j: integer = i + 1; j <= en - 1; j++) {
        zr = zr + hr[i][j] * hr[j][en] - hi[i][j] * hi[j][en];
        zi = zi + hr[i][j] * hi[j][en] + hi[i][j] * hr[j][en];
      }
      yr = xr - wr[i];
      yi = xi - wi[i];
      if (yr === 0 && yi === 0) yr = macheps * norm;
      if (!options.asRun) cdiv(zr, zi, yr, yi, re, im);
      else componentAsRun(zr, zi, wr[i] - xr, wi[i] - xi, macheps * norm, re, im);
      hr[i][en] = re.value;
      hi[i][en] = im.value;
    }
  }

  // Multiply by V. In the rows of the isolated roots it is the unit matrix.
  for (let i: integer = 1; i <= n; i++) {
    if (i >= low && i <= upp) continue;
    for (let j: integer = i + 1; j <= n; j++) {
      vr[i][j] = hr[i][j];
      vi[i][j] = hi[i][j];
    }
  }
  for (let j: integer = n; j >= low; j--) {
    for (let i: integer = low; i <= upp; i++) {
      zr = vr[i][j];
      zi = vi[i][j];
      const m: integer = upp < j ? upp : j - 1;
      for (let k: integer = low; k <= m; k++) {
        zr = zr + vr[i][k] * hr[k][j] - vi[i][k] * hi[k][j];
        zi = zi + vr[i][k] * hi[k][j] + vi[i][k] * hr[k][j];
      }
      vr[i][j] = zr;
      vi[i][j] = zi;
    }
  }
}

export default procedure(comlr2, {
  id: "II/15:comlr2",
  purpose: "Eigenvalues and eigenvectors of a complex matrix, after comhes",
  parameters: {
    ...block,
    macheps: input("real", "the machine precision", { must: "macheps >= 0" }),
    int: input(
      "integer[n]",
      "from comhes: int[m] is the row and column that changed places with m",
      {
        reads: "i > low && i < upp",
        must: "value >= i && value <= upp",
        suffices: "low:upp",
      },
    ),
    hr: inout(
      "real[n, n]",
      "the real part of H, and below its subdiagonal of the multipliers from comhes, or zeros; then, above the diagonal, of the vectors of the triangular form",
      { reads: "j >= i - 1 || (j >= low && i <= upp)" },
    ),
    hi: inout("real[n, n]", "the imaginary part, likewise", {
      reads: "j >= i - 1 || (j >= low && i <= upp)",
    }),
    wr: output("real[n]", "the real parts of the eigenvalues"),
    wi: output("real[n]", "their imaginary parts"),
    vr: output(
      "real[n, n]",
      "the real parts of the eigenvectors, not normalised: column j belongs to root j",
    ),
    vi: output("real[n, n]", "their imaginary parts"),
    fail: exit("a root has not been found in 30 iterations (300 if amended)"),
  },
  options: {
    asRun: "gives the back substitution the signs of hqr2's, as for Table 1",
    amended:
      "iterates as the amended comlr does, accepts the zero matrix, and shrinks a vector that would overflow",
  },
  amendment: "changes-bits",
});
