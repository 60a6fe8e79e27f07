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
import { amendedComlr } from "./amended-comlr.js";

/** A root that `comlr` has just found, as `observe` sees it. */
export interface ComlrRoot {
  /** Its place in `wr` and `wi`. */
  n: integer;
  /** The iterations that it took. */
  its: integer;
}

/**
 * II/16. All eigenvalues of a complex upper Hessenberg matrix, by the LR algorithm with shifts and
 * interchanges.
 *
 * hr + i hi is destroyed; what lies below its subdiagonal is not read, so it can come straight
 * from `comhes`. Roots split off at the bottom while n counts down. The shifts are never restored:
 * tr + i ti is their sum.
 */
export function comlr(
  n: integer,
  macheps: real,
  hr: Matrix,
  hi: Matrix,
  wr: Vector,
  wi: Vector,
  fail: Label = omitted,
  options: Options<ComlrRoot> = {},
): void {
  // Erratum II/16:permutation
  // Erratum II/16:unbalanced
  // Erratum II/16:shift-out-of-bounds
  if (options.amended) return amendedComlr(n, macheps, hr, hi, wr, wi, fail, options);

  const [re, im] = [ref<real>(), ref<real>()];
  let sr: real, si: real, xr: real, xi: real, yr: real, yi: real, zr: real, zi: real;
  let tr: real = 0;
  let ti: real = 0;
  fin: nextw: for (;;) {
    if (n === 0) break fin;
    let its: integer = 0;
    nextit: for (;;) {
      // Look for a negligible subdiagonal element. The active block is rows l to n.
      let l: integer;
      cont1: for (l = n; l >= 2; l--) {
        if (
          abs(hr[l][l - 1]) + abs(hi[l][l - 1]) <=
          macheps * (abs(hr[l - 1][l - 1]) + abs(hi[l - 1][l - 1]) + abs(hr[l][l]) + abs(hi[l][l]))
        )
          break cont1;
      }
      if (l === n) break nextit;
      if (its === 30) fail();

      // The shift is exceptional, or else the root of the last 2 × 2 block nearer to its corner.
      if (its === 10 || its === 20) {
        if (n === 2) halt("the exceptional shift would read hr[1,0]");
        sr = abs(hr[n][n - 1]) + abs(hr[n - 1][n - 2]);
        si = abs(hi[n][n - 1]) + abs(hi[n - 1][n - 2]);
      } else {
        sr = hr[n][n];
        si = hi[n][n];
        xr = hr[n - 1][n] * hr[n][n - 1] - hi[n - 1][n] * hi[n][n - 1];
        xi = hr[n - 1][n] * hi[n][n - 1] + hi[n - 1][n] * hr[n][n - 1];
        if (xr !== 0 || xi !== 0) {
          yr = (hr[n - 1][n - 1] - sr) / 2;
          yi = (hi[n - 1][n - 1] - si) / 2;
          csqrt(yr ** 2 - yi ** 2 + xr, 2 * yr * yi + xi, re, im);
          zr = re.value;
          zi = im.value;
          if (yr * zr + yi * zi < 0) {
            zr = -zr;
            zi = -zi;
          }
          cdiv(xr, xi, yr + zr, yi + zi, re, im, options);
          sr = sr - re.value;
          si = si - im.value;
        }
      }
      for (let i: integer = 1; i <= n; i++) {
        hr[i][i] = hr[i][i] - sr;
        hi[i][i] = hi[i][i] - si;
      }
      tr = tr + sr;
      ti = ti + si;
      its = its + 1;

      // The step may start at a row m below l, if two small subdiagonal elements meet there.
      xr = abs(hr[n - 1][n - 1]) + abs(hi[n - 1][n - 1]);
      yr = abs(hr[n][n - 1]) + abs(hi[n][n - 1]);
      zr = abs(hr[n][n]) + abs(hi[n][n]);
      let m: integer;
      cont2: for (m = n - 1; m >= l + 1; m--) {
        yi = yr;
        yr = abs(hr[m][m - 1]) + abs(hi[m][m - 1]);
        xi = zr;
        zr = xr;
        xr = abs(hr[m - 1][m - 1]) + abs(hi[m - 1][m - 1]);
        if (yr <= ((macheps * zr) / yi) * (zr + xr + xi)) break cont2;
      }

      // H = LR. The multipliers go on the subdiagonal, and wr[i] > 0 records an interchange.
      for (let i: integer = m + 1; i <= n; i++) {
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
          cdiv(xr, xi, yr, yi, re, im, options);
          wr[i] = 1;
        } else {
          cdiv(yr, yi, xr, xi, re, im, options);
          wr[i] = -1;
        }
        hr[i][i - 1] = zr = re.value;
        hi[i][i - 1] = zi = im.value;
        for (let j: integer = i; j <= n; j++) {
          hr[i][j] = hr[i][j] - zr * hr[i - 1][j] + zi * hi[i - 1][j];
          hi[i][j] = hi[i][j] - zr * hi[i - 1][j] - zi * hr[i - 1][j];
        }
      }

      // H := RL.
      for (let j: integer = m + 1; j <= n; j++) {
        xr = hr[j][j - 1];
        xi = hi[j][j - 1];
        hr[j][j - 1] = hi[j][j - 1] = 0;
        if (wr[j] > 0) {
          for (let i: integer = l; i <= j; i++) {
            zr = hr[i][j - 1];
            hr[i][j - 1] = hr[i][j];
            hr[i][j] = zr;
            zi = hi[i][j - 1];
            hi[i][j - 1] = hi[i][j];
            hi[i][j] = zi;
          }
        }
        for (let i: integer = l; i <= j; i++) {
          hr[i][j - 1] = hr[i][j - 1] + xr * hr[i][j] - xi * hi[i][j];
          hi[i][j - 1] = hi[i][j - 1] + xr * hi[i][j] + xi * hr[i][j];
        }
      }
    }

    root: {
      wr[n] = hr[n][n] + tr;
      wi[n] = hi[n][n] + ti;
      options.observe?.({ n, its });
      n = n - 1;
    }
  }
}

export default procedure(comlr, {
  id: "II/16:comlr",
  purpose: "Eigenvalues of a complex Hessenberg matrix, by the LR algorithm",
  parameters: {
    n: input("integer", "the order of H", { must: "n >= 0" }),
    macheps: input("real", "the machine precision", { must: "macheps >= 0" }),
    hr: inout("real[n, n]", "the real part of H; destroyed", {
      reads: "j >= i - 1",
      incidental: "work space",
    }),
    hi: inout("real[n, n]", "its imaginary part; destroyed", {
      reads: "j >= i - 1",
      incidental: "work space",
    }),
    wr: output("real[n]", "the real parts of the eigenvalues"),
    wi: output("real[n]", "their imaginary parts"),
    fail: exit("a root has not been found in 30 iterations (300 if amended)"),
  },
  options: {
    asRun: "uses the earlier cdiv, which multiplies by a reciprocal",
    amended:
      "rotates where the listing eliminates; goes on after 30 iterations, testing the subdiagonal against the norm; keeps the exceptional shift within the matrix",
    observe: "is told of each root, with its number of iterations",
  },
  amendment: "changes-bits",
});
