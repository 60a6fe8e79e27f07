import { abs, finite, halt, inout, input, output, procedure, sqrt } from "../../algol/index.js";
import type { integer, Matrix, Options, real, Ref } from "../../algol/index.js";
import { precision } from "../precision.js";
import { rescale, toUnitSize } from "../unit-size.js";
import { SPARE_SWEEPS } from "./amendments.js";

export interface EigenOptions extends Options {
  /** The machine precision, for which the listing has 1e-8. */
  ep?: real | string;
}

/**
 * II/12. Takes a real A to the block diagonal form T⁻¹AT, by sweeps of rotations and shears that
 * bring it ever nearer to a normal matrix.
 *
 * A real root ends on the diagonal. A pair λ ± iμ ends as λ in a[j,j] and a[k,k] and ±μ in a[j,k]
 * and a[k,j], usually with k = j + 1. What is left outside the blocks is of the size of √ep.
 *
 * On entry `tmx` > 0 asks for T in `t`, `tmx` < 0 for T⁻¹, and 0 for neither. On return it is the
 * number of sweeps; or 50 if they did not converge; or minus their number if the last did nothing.
 */
export function eigen(
  n: integer,
  tmx: Ref<integer>,
  a: Matrix,
  t: Matrix,
  options: EigenOptions = {},
): void {
  let mark = false;
  let left = false;
  let right = false;
  if (tmx.value !== 0) {
    if (tmx.value < 0) left = true;
    else right = true;
    for (let i: integer = 1; i <= n; i++) {
      t[i][i] = 1;
      for (let j: integer = i + 1; j <= n; j++) t[i][j] = t[j][i] = 0;
    }
  }
  const ep: real = precision("eigen", "ep", options.ep ?? "1e-8");
  const eps: real = sqrt(ep);
  const nless1: integer = n - 1;
  let size: integer = 0;
  let repeated: integer = 0;
  // Erratum II/12:absolute-tolerance
  if (options.amended) size = toUnitSize(n, [a]);
  done: {
    for (let it: integer = 1; it <= 50; it++) {
      if (mark) {
        tmx.value = 1 - it;
        break done;
      }

      // At the end a[i,j] = -a[j,i], and both vanish unless a[i,i] = a[j,j].
      cont: {
        for (let i: integer = 1; i <= nless1; i++) {
          const aii: real = a[i][i];
          for (let j: integer = i + 1; j <= n; j++) {
            const aij: real = a[i][j];
            const aji: real = a[j][i];
            if (abs(aij + aji) > eps || (abs(aij - aji) > eps && abs(aii - a[j][j]) > eps))
              break cont;
          }
        }
        tmx.value = it - 1;
        break done;
      }
      mark = true;
      for (let k: integer = 1; k <= nless1; k++) {
        for (let m: integer = k + 1; m <= n; m++) {
          let h: real, g: real, hj: real, yh: real;
          h = g = hj = yh = 0;
          for (let i: integer = 1; i <= n; i++) {
            const aik: real = a[i][k];
            const aim: real = a[i][m];
            const te: real = aik * aik;
            const tee: real = aim * aim;
            yh = yh + te - tee;
            if (i !== k && i !== m) {
              const aki: real = a[k][i];
              const ami: real = a[m][i];
              h = h + aki * ami - aik * aim;
              const tep: real = te + ami * ami;
              const tem: real = tee + aki * aki;
              if (!options.asRun) {
                g = g + tep + tem;
                hj = hj - tep + tem;
              } else {
                g = g + (tep + tem);
                hj = hj + (tem - tep);
              }
            }
          }
          h = h + h;
          let d: real = a[k][k] - a[m][m];
          const akm: real = a[k][m];
          const amk: real = a[m][k];
          const c: real = akm + amk;
          const e: real = akm - amk;

          // Jacobi's rotation for the symmetric part, turned to put the longer column first.
          let cx: real, sx: real;
          if (abs(c) <= ep) {
            cx = 1;
            sx = 0;
          } else {
            const cot2x: real = d / c;
            const sig: real = cot2x < 0 ? -1 : 1;
            const cotx: real = cot2x + sig * sqrt(1 + cot2x * cot2x);
            sx = sig / sqrt(1 + cotx * cotx);
            cx = sx * cotx;
          }
          if (yh < 0) {
            const tem: real = cx;
            cx = sx;
            sx = -tem;
          }
          const cos2x: real = cx * cx - sx * sx;
          const sin2x: real = 2 * sx * cx;
          d = d * cos2x + c * sin2x;
          h = h * cos2x - hj * sin2x;

          // The shear that reduces the norm.
          let den: real = g + 2 * (e * e + d * d);
          // Erratum II/12:zero-shear
          if (options.amended && den === 0) den = 1;
          const tanhy: real = (e * d - h / 2) / den;
          if (!finite(den)) halt("overflow in a sum of squares");
          let chy: real, shy: real;
          if (abs(tanhy) <= ep) {
            chy = 1;
            shy = 0;
          } else {
            chy = 1 / sqrt(1 - tanhy * tanhy);
            shy = chy * tanhy;
          }

          // Both are applied at once, unless their product is all but the unit matrix.
          const c1: real = chy * cx - shy * sx;
          const c2: real = chy * cx + shy * sx;
          const s1: real = chy * sx + shy * cx;
          const s2: real = -(chy * sx) + shy * cx;
          if (abs(s1) > ep || abs(s2) > ep) {
            mark = false;
            for (let i: integer = 1; i <= n; i++) {
              const aki: real = a[k][i];
              const ami: real = a[m][i];
              a[k][i] = c1 * aki + s1 * ami;
              a[m][i] = s2 * aki + c2 * ami;
              if (left) {
                const tki: real = t[k][i];
                const tmi: real = t[m][i];
                t[k][i] = c1 * tki + s1 * tmi;
                t[m][i] = s2 * tki + c2 * tmi;
              }
            }
            for (let i: integer = 1; i <= n; i++) {
              const aik: real = a[i][k];
              const aim: real = a[i][m];
              a[i][k] = c2 * aik - s2 * aim;
              a[i][m] = -(s1 * aik) + c1 * aim;
              if (right) {
                const tik: real = t[i][k];
                const tim: real = t[i][m];
                t[i][k] = c2 * tik - s2 * tim;
                t[i][m] = -(s1 * tik) + c1 * tim;
              }
            }
          }
        }
      }
      // Erratum II/12:slow-pairs
      if (options.amended && it === 50 && repeated < SPARE_SWEEPS) {
        repeated = repeated + 1;
        it = 49;
      }
    }
    tmx.value = 50;
  }
  // Erratum II/12:absolute-tolerance
  if (options.amended) rescale(n, [a], size);
}

export default procedure(eigen, {
  id: "II/12:eigen",
  purpose: "Roots and vectors of a real matrix by norm-reducing Jacobi sweeps",
  parameters: {
    n: input("integer", "the order of A", { must: "n >= 0" }),
    tmx: inout(
      "integer",
      "positive for right vectors, negative for left, 0 for none; then the number of sweeps, which is 50 or negative if they did not converge",
      { incidental: "diagnostic" },
    ),
    a: inout(
      "real[n, n]",
      "A; then T⁻¹AT, with each real root on the diagonal, and each pair λ ± iμ as λ in a[j,j] and a[k,k] and ±μ in a[j,k] and a[k,j]",
    ),
    t: output(
      "real[n, n]",
      "T, with right vectors in its columns, if tmx > 0; T⁻¹, with left vectors in its rows, if tmx < 0. They are not normalised, and those of a pair are vector j ± i × vector k",
      { used: "tmx != 0" },
    ),
  },
  options: {
    asRun: "brackets the sums for g and hj as the printed results need",
    amended:
      "omits the shear where it would be 0/0, makes the tolerances relative to A, and goes on for up to 1,000 more sweeps, for which tmx counts 49",
    ep: "the machine precision, 1e-8 unless given",
  },
  amendment: "changes-bits",
});
