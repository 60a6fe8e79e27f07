import {
  abs,
  finite,
  halt,
  inout,
  input,
  output,
  procedure,
  sqrt,
  vector,
} from "../../algol/index.js";
import type { integer, Matrix, Options, real } from "../../algol/index.js";
import { precision } from "../precision.js";
import { rescale, toUnitSize } from "../unit-size.js";

/** What `observe` sees before each sweep. */
export interface ComeigSweep {
  /** The number of the sweep to come, from 1. */
  it: integer;
  /** The sum of the sizes of all real and imaginary parts off the diagonal. */
  tau: real;
}

export interface ComeigOptions extends Options<ComeigSweep> {
  /** The machine precision, for which the listing has 1e-14. */
  eps?: real | string;
}

/**
 * II/17. Takes C = a + iz to the nearly diagonal form W⁻¹CW, by sweeps of complex rotations and
 * shears. The roots end on the diagonals, largest first, and the right vectors, not normalised, in
 * the columns of W = t + iu.
 *
 * It ends when tau < 100 eps, when a sweep does nothing, or after 35 sweeps, and does not say
 * which. The elements left off the diagonals tell how far it came.
 */
export function comeig(
  n: integer,
  a: Matrix,
  z: Matrix,
  t: Matrix,
  u: Matrix,
  options: ComeigOptions = {},
): void {
  let tem: real, tep: real, te: real, tee: real;
  const en = vector(n);
  const eps: real = precision("comeig", "eps", options.eps ?? "1e-14");
  let mark = false;
  for (let i: integer = 1; i <= n; i++) {
    t[i][i] = 1;
    u[i][i] = 0;
    for (let j: integer = i + 1; j <= n; j++) t[i][j] = t[j][i] = u[i][j] = u[j][i] = 0;
  }
  let size: integer = 0;
  // Erratum II/17:absolute-tolerance
  if (options.amended) size = toUnitSize(n, [a, z]);
  done: for (let it: integer = 1; it <= 35; it++) {
    if (mark) break done;
    let tau: real = 0;
    for (let k: integer = 1; k <= n; k++) {
      tem = 0;
      for (let i: integer = 1; i <= n; i++) {
        if (i !== k) {
          if (!options.asRun) tem = abs(a[i][k]) + abs(z[i][k]) + tem;
          else tem = tem + abs(a[i][k]) + abs(z[i][k]);
        }
      }
      tau = tau + tem;
      en[k] = tem + abs(a[k][k]) + abs(z[k][k]);
    }
    options.observe?.({ it, tau });

    // The columns are put in order of size, and the rows with them.
    for (let k: integer = 1; k <= n - 1; k++) {
      let max: real = en[k];
      let i: integer = k;
      for (let j: integer = k + 1; j <= n; j++) {
        if (en[j] > max) {
          max = en[j];
          i = j;
        }
      }
      if (i !== k) {
        en[i] = en[k];
        for (let j: integer = 1; j <= n; j++) {
          tep = a[k][j];
          a[k][j] = a[i][j];
          a[i][j] = tep;
          tep = z[k][j];
          z[k][j] = z[i][j];
          z[i][j] = tep;
        }
        for (let j: integer = 1; j <= n; j++) {
          tep = a[j][k];
          a[j][k] = a[j][i];
          a[j][i] = tep;
          tep = z[j][k];
          z[j][k] = z[j][i];
          z[j][i] = tep;
          tep = t[j][k];
          t[j][k] = t[j][i];
          t[j][i] = tep;
          tep = u[j][k];
          u[j][k] = u[j][i];
          u[j][i] = tep;
        }
      }
    }
    if (tau < 100 * eps) break done;

    mark = true;
    for (let k: integer = 1; k <= n - 1; k++) {
      for (let m: integer = k + 1; m <= n; m++) {
        let hj: real, hr: real, hi: real, g: real;
        hj = hr = hi = g = 0;
        for (let i: integer = 1; i <= n; i++) {
          if (i !== k && i !== m) {
            hr = hr + a[k][i] * a[m][i] + z[k][i] * z[m][i] - a[i][k] * a[i][m] - z[i][k] * z[i][m];
            hi = hi + z[k][i] * a[m][i] - a[k][i] * z[m][i] - a[i][k] * z[i][m] + z[i][k] * a[i][m];
            te = a[i][k] * a[i][k] + z[i][k] * z[i][k] + a[m][i] * a[m][i] + z[m][i] * z[m][i];
            tee = a[i][m] * a[i][m] + z[i][m] * z[i][m] + a[k][i] * a[k][i] + z[k][i] * z[k][i];
            g = g + te + tee;
            hj = hj - te + tee;
          }
        }
        const br: real = a[k][m] + a[m][k];
        const bi: real = z[k][m] + z[m][k];
        const er: real = a[k][m] - a[m][k];
        const ei: real = z[k][m] - z[m][k];
        const dr: real = a[k][k] - a[m][m];
        const di: real = z[k][k] - z[m][m];

        // The rotation is Jacobi's for the Hermitian part or the skew part, whichever is larger.
        te = br * br + ei * ei + dr * dr;
        tee = bi * bi + er * er + di * di;
        let isw: real, c: real, s: real, d: real, de: real, root2: real;
        if (te >= tee) {
          isw = 1;
          c = br;
          s = ei;
          d = dr;
          de = di;
          root2 = sqrt(te);
        } else {
          isw = -1;
          c = bi;
          s = -er;
          d = di;
          de = dr;
          root2 = sqrt(tee);
        }
        const root1: real = sqrt(s * s + c * c);
        const sig: real = d >= 0 ? 1 : -1;
        let sa: real = 0;
        let ca: real = c >= 0 ? 1 : -1;
        let sx: real, cx: real, e: real, b: real, nd: real;
        enter1: {
          if (root1 < eps) {
            sx = sa = 0;
            cx = ca = 1;
            e = isw > 0 ? er : ei;
            b = isw > 0 ? bi : -br;
            nd = d * d + de * de;
            break enter1;
          }
          if (abs(s) > eps) {
            ca = c / root1;
            sa = s / root1;
          }
          const cot2x: real = d / root1;
          const cotx: real = cot2x + sig * sqrt(1 + cot2x * cot2x);
          sx = sig / sqrt(1 + cotx * cotx);
          cx = sx * cotx;

          // What the shear needs to know of the rotated matrix.
          const eta: real = (er * br + bi * ei) / root1;
          const tse: real = (br * bi - er * ei) / root1;
          te = (sig * (-(root1 * de) + tse * d)) / root2;
          tee = (d * de + root1 * tse) / root2;
          nd = root2 * root2 + tee * tee;
          tee = hj * cx * sx;
          const cos2a: real = ca * ca - sa * sa;
          const sin2a: real = 2 * ca * sa;
          tem = hr * cos2a + hi * sin2a;
          tep = hi * cos2a - hr * sin2a;
          hr = cx * cx * hr - sx * sx * tem - ca * tee;
          hi = cx * cx * hi + sx * sx * tep - sa * tee;
          b = isw * te * ca + eta * sa;
          e = ca * eta - isw * te * sa;
        }

        // The shear that reduces the norm.
        s = hr - sig * root2 * e;
        c = hi - sig * root2 * b;
        const root: real = sqrt(c * c + s * s);
        if (!finite(root)) halt("overflow in a sum of squares");
        let cb: real, sb: real, ch: real, sh: real;
        trans: {
          if (root < eps) {
            cb = ch = 1;
            sb = sh = 0;
            break trans;
          }
          cb = -(c / root);
          sb = s / root;
          tee = cb * b - e * sb;
          const nc: real = tee * tee;
          const tanh: real = root / (g + 2 * (nc + nd));
          ch = 1 / sqrt(1 - tanh * tanh);
          sh = ch * tanh;
        }

        // Both are applied at once, unless their product is all but the unit matrix.
        tem = sx * sh * (sa * cb - sb * ca);
        const c1r: real = cx * ch - tem;
        const c2r: real = cx * ch + tem;
        const c1i: real = -(sx * sh * (ca * cb + sa * sb));
        const c2i: real = c1i;
        tep = sx * ch * ca;
        tem = cx * sh * sb;
        const s1r: real = tep - tem;
        const s2r: real = -tep - tem;
        tep = sx * ch * sa;
        tem = cx * sh * cb;
        const s1i: real = tep + tem;
        const s2i: real = tep - tem;
        tem = sqrt(s1r * s1r + s1i * s1i);
        tep = sqrt(s2r * s2r + s2i * s2i);
        if (tem > eps || tep > eps) {
          mark = false;
          for (let i: integer = 1; i <= n; i++) {
            const aki: real = a[k][i];
            const ami: real = a[m][i];
            const zki: real = z[k][i];
            const zmi: real = z[m][i];
            a[k][i] = c1r * aki - c1i * zki + s1r * ami - s1i * zmi;
            z[k][i] = c1r * zki + c1i * aki + s1r * zmi + s1i * ami;
            a[m][i] = s2r * aki - s2i * zki + c2r * ami - c2i * zmi;
            z[m][i] = s2r * zki + s2i * aki + c2r * zmi + c2i * ami;
          }
          for (let i: integer = 1; i <= n; i++) {
            const aik: real = a[i][k];
            const aim: real = a[i][m];
            const zik: real = z[i][k];
            const zim: real = z[i][m];
            a[i][k] = c2r * aik - c2i * zik - s2r * aim + s2i * zim;
            z[i][k] = c2r * zik + c2i * aik - s2r * zim - s2i * aim;
            a[i][m] = -(s1r * aik) + s1i * zik + c1r * aim - c1i * zim;
            z[i][m] = -(s1r * zik) - s1i * aik + c1r * zim + c1i * aim;
            const tik: real = t[i][k];
            const tim: real = t[i][m];
            const uik: real = u[i][k];
            const uim: real = u[i][m];
            t[i][k] = c2r * tik - c2i * uik - s2r * tim + s2i * uim;
            u[i][k] = c2r * uik + c2i * tik - s2r * uim - s2i * tim;
            t[i][m] = -(s1r * tik) + s1i * uik + c1r * tim - c1i * uim;
            u[i][m] = -(s1r * uik) - s1i * tik + c1r * uim + c1i * tim;
          }
        }
      }
    }
  }
  // Erratum II/17:absolute-tolerance
  if (options.amended) rescale(n, [a, z], size);
}

export default procedure(comeig, {
  id: "II/17:comeig",
  purpose: "Roots and vectors of a complex matrix by norm-reducing Jacobi sweeps",
  parameters: {
    n: input("integer", "the order of C", { must: "n >= 0" }),
    a: inout("real[n, n]", "the real part of C; then that of the roots, on its diagonal"),
    z: inout("real[n, n]", "the imaginary part of C; then that of the roots, on its diagonal"),
    t: output(
      "real[n, n]",
      "the real parts of the right vectors, not normalised: column k belongs to a[k,k] + i z[k,k]",
    ),
    u: output("real[n, n]", "their imaginary parts"),
  },
  options: {
    asRun: "sums tau in the order that the printed values need",
    amended: "makes the tolerances relative to C, by scaling it to unit size and back",
    observe: "sees tau before each sweep; if amended, that of the scaled matrix",
    eps: "the machine precision, 1e-14 unless given",
  },
  amendment: "changes-bits",
});
