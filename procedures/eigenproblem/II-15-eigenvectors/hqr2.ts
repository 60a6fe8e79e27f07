import {
  abs,
  element,
  exit,
  finite,
  halt,
  inout,
  input,
  omitted,
  output,
  procedure,
  sqrt,
} from "../../algol/index.js";
import type { integer, Label, Matrix, Options, real, Vector } from "../../algol/index.js";
import { cabs } from "../II-13-hessenberg/cabs.js";
import { cdiv } from "../II-13-hessenberg/cdiv.js";
import {
  hessenbergNorm,
  isStalledOnRealShifts,
  nearerShiftTwice,
} from "../II-14-hqr/amendments.js";
import { reprieve, splitByNorm } from "../II-14-hqr/amendments.js";
import { firstColumnAsRun, shiftsAsRun } from "../II-14-hqr/as-run.js";
import { shrinkComplex, shrinkReal } from "./amendments.js";
import { block } from "./parameters.js";

/**
 * II/15. All eigenvalues and eigenvectors of a real matrix, after its reduction to Hessenberg form.
 *
 * The double steps of `hqr` are applied to the whole of H, and gathered in `vecs`, until H is
 * triangular but for a 2 × 2 block at each complex pair. The vectors of that form overwrite it, and
 * `vecs` times them gives the vectors of A, not normalised. If wi[j] > 0, columns j and j + 1 are
 * the real and imaginary parts of the vector of root j.
 */
export function hqr2(
  n: integer,
  low: integer,
  upp: integer,
  macheps: real,
  h: Matrix,
  vecs: Matrix,
  wr: Vector,
  wi: Vector,
  cnt: Vector<integer>,
  fail: Label = omitted,
  options: Options = {},
): void {
  let p: real = 0;
  let q: real = 0;
  let r: real = 0;
  let s: real = 0;
  let z: real = 0;
  let w: real, x: real, y: real;
  let t: real = 0;
  let norm: real = 0;
  let setBack: integer = 0;
  let shifts: real[] = [];
  // Erratum II/15:zero-neighbours
  if (options.amended) norm = hessenbergNorm(low, upp, h);

  for (let i: integer = 1; i <= n; i++) {
    if (i >= low && i <= upp) continue;
    wr[i] = h[i][i];
    wi[i] = 0;
    cnt[i] = 0;
  }

  let en: integer = upp;
  fin: nextw: for (;;) {
    if (en < low) break fin;
    let its: integer = 0;
    const na: integer = en - 1;
    nextit: for (;;) {
      // Look for a negligible subdiagonal element. The active block is rows l to en.
      let l: integer;
      cont1: for (l = en; l >= low + 1; l--) {
        if (abs(h[l][l - 1]) <= macheps * (abs(h[l - 1][l - 1]) + abs(h[l][l]))) break cont1;
      }
      // Erratum II/15:zero-neighbours
      // Erratum II/15:stalled-shift
      if (options.amended) l = splitByNorm(l, en, its, macheps, norm, h);
      x = h[en][en];
      onew: if (l === en) {
        wr[en] = h[en][en] = x + t;
        wi[en] = 0;
        cnt[en] = its;
        en = na;
        continue nextw;
      }
      y = h[na][na];
      w = h[en][na] * h[na][en];
      if (l === na) break nextit;
      // Erratum II/15:stalled-shift
      if (options.amended) {
        setBack = reprieve(its);
        its = its - setBack;
      }
      if (its === 30) {
        cnt[en] = 31;
        // Erratum II/15:stalled-shift
        if (options.amended) cnt[en] = cnt[en] + setBack;
        fail();
      }

      // The shifts are the roots of (λ - x)(λ - y) = w.
      if (!options.asRun) {
        if (its === 10 || its === 20) {
          t = t + x;
          for (let i: integer = low; i <= en; i++) h[i][i] = h[i][i] - x;
          s = abs(h[en][na]) + abs(h[na][en - 2]);
          x = y = 0.75 * s;
          w = -(0.4375 * s ** 2);
        }
      }
      // Erratum II/15:stalled-shift
      if (options.amended) {
        its = its + setBack;
        if (isStalledOnRealShifts(its, x, y, w)) [x, y, w] = nearerShiftTwice(x, y, w);
      }
      if (options.asRun) shifts = shiftsAsRun(its, en, x, y, w, h);
      its = its + 1;

      // (p, q, r) is the first column of the double step. It may start at a row m below l, if two
      // small subdiagonal elements meet there.
      let m: integer;
      cont2: for (m = en - 2; m >= l; m--) {
        z = h[m][m];
        if (!options.asRun) {
          r = x - z;
          s = y - z;
          p = (r * s - w) / h[m + 1][m] + h[m][m + 1];
          q = h[m + 1][m + 1] - z - r - s;
          r = h[m + 2][m + 1];
        } else [p, q, r] = firstColumnAsRun(m, shifts, h);
        s = abs(p) + abs(q) + abs(r);
        if (!finite(s)) halt("overflow in the first column of the double step");
        p = p / s;
        q = q / s;
        r = r / s;
        if (m === l) break cont2;
        if (
          abs(h[m][m - 1]) * (abs(q) + abs(r)) <=
          macheps * abs(p) * (abs(h[m - 1][m - 1]) + abs(z) + abs(h[m + 1][m + 1]))
        )
          break cont2;
      }
      for (let i: integer = m + 2; i <= en; i++) h[i][i - 2] = 0;
      for (let i: integer = m + 3; i <= en; i++) h[i][i - 3] = 0;

      // The double step: each reflection in rows k to k + 2 moves the bulge down by one.
      cont3: for (let k: integer = m; k <= na; k++) {
        const notlast = k !== na;
        if (k !== m) {
          p = h[k][k - 1];
          q = h[k + 1][k - 1];
          r = notlast ? h[k + 2][k - 1] : 0;
          x = abs(p) + abs(q) + abs(r);
          if (x === 0) continue cont3;
          p = p / x;
          q = q / x;
          r = r / x;
        }
        s = sqrt(p ** 2 + q ** 2 + r ** 2);
        if (p < 0) s = -s;
        if (k !== m) h[k][k - 1] = -(s * x);
        else if (l !== m) h[k][k - 1] = -h[k][k - 1];
        p = p + s;
        x = p / s;
        y = q / s;
        z = r / s;
        q = q / p;
        r = r / p;
        for (let j: integer = k; j <= n; j++) {
          p = h[k][j] + q * h[k + 1][j];
          if (notlast) {
            p = p + r * h[k + 2][j];
            h[k + 2][j] = h[k + 2][j] - p * z;
          }
          h[k + 1][j] = h[k + 1][j] - p * y;
          h[k][j] = h[k][j] - p * x;
        }
        const j: integer = k + 3 < en ? k + 3 : en;
        for (let i: integer = 1; i <= j; i++) {
          p = x * h[i][k] + y * h[i][k + 1];
          if (notlast) {
            p = p + z * h[i][k + 2];
            h[i][k + 2] = h[i][k + 2] - p * r;
          }
          h[i][k + 1] = h[i][k + 1] - p * q;
          h[i][k] = h[i][k] - p;
        }
        for (let i: integer = low; i <= upp; i++) {
          p = x * vecs[i][k] + y * vecs[i][k + 1];
          if (notlast) {
            p = p + z * vecs[i][k + 2];
            vecs[i][k + 2] = vecs[i][k + 2] - p * r;
          }
          vecs[i][k + 1] = vecs[i][k + 1] - p * q;
          vecs[i][k] = vecs[i][k] - p;
        }
      }
    }

    twow: {
      p = (y - x) / 2;
      q = p ** 2 + w;
      z = sqrt(abs(q));
      x = h[en][en] = x + t;
      h[na][na] = y + t;
      cnt[en] = -its;
      cnt[na] = its;
      // Erratum II/15:equal-roots
      if (options.amended && q === 0) q = 1;
      if (q > 0) {
        // A real pair: one rotation makes its block triangular.
        z = p < 0 ? p - z : p + z;
        wr[na] = x + z;
        // Erratum II/15:equal-roots
        if (!(options.amended && z === 0)) wr[en] = s = x - w / z;
        else wr[en] = x;
        wi[na] = wi[en] = 0;
        x = h[en][na];
        // Erratum II/15:equal-roots
        if (!options.amended) r = sqrt(x ** 2 + z ** 2);
        else r = cabs(x, z);
        if (!finite(r)) halt("overflow in the rotation of a real pair");
        p = x / r;
        q = z / r;
        for (let j: integer = na; j <= n; j++) {
          z = h[na][j];
          h[na][j] = q * z + p * h[en][j];
          h[en][j] = q * h[en][j] - p * z;
        }
        for (let i: integer = 1; i <= en; i++) {
          z = h[i][na];
          h[i][na] = q * z + p * h[i][en];
          h[i][en] = q * h[i][en] - p * z;
        }
        for (let i: integer = low; i <= upp; i++) {
          z = vecs[i][na];
          vecs[i][na] = q * z + p * vecs[i][en];
          vecs[i][en] = q * vecs[i][en] - p * z;
        }
      } else {
        wr[na] = wr[en] = x + p;
        wi[na] = z;
        wi[en] = -z;
      }
      en = en - 2;
    }
  }

  // fin: all roots are found. Where two are equal, macheps × norm stands for their difference.
  norm = 0;
  for (let i: integer = 1, k: integer = 1; i <= n; i++) {
    for (let j: integer = k; j <= n; j++) norm = norm + abs(h[i][j]);
    k = i;
  }
  // Erratum II/15:hqr2-zero-matrix
  if (options.amended && norm === 0) norm = 1;

  // Back-substitution. The lower row of a 2 × 2 block waits, in z, r and s, for the upper.
  for (en = n; en >= 1; en--) {
    p = wr[en];
    q = wi[en];
    const na: integer = en - 1;
    if (q === 0) {
      let m: integer = en;
      h[en][en] = 1;
      for (let i: integer = na; i >= 1; i--) {
        w = h[i][i] - p;
        r = h[i][en];
        for (let j: integer = m; j <= na; j++) r = r + h[i][j] * h[j][en];
        if (wi[i] < 0) {
          z = w;
          s = r;
        } else {
          m = i;
          if (wi[i] === 0) {
            // Erratum II/15:hqr2-jordan-block
            if (options.amended)
              r = r * shrinkReal(en, abs(r), abs(w !== 0 ? w : macheps * norm), h);
            h[i][en] = -(r / (w !== 0 ? w : macheps * norm));
          } else {
            // Solve [w x; y z] u = -[r; s], whose determinant is q.
            x = h[i][i + 1];
            y = h[i + 1][i];
            q = (wr[i] - p) ** 2 + wi[i] ** 2;
            // Erratum II/15:hqr2-jordan-block
            if (options.amended) {
              const f: real = shrinkReal(
                en,
                abs(r) + abs(s),
                q / (abs(w) + abs(x) + abs(y) + abs(z)),
                h,
              );
              [r, s] = [r * f, s * f];
            }
            h[i][en] = t = (x * s - z * r) / q;
            h[i + 1][en] = abs(x) > abs(z) ? (-r - w * t) / x : (-s - y * t) / z;
          }
        }
      }
    } else if (q < 0) {
      // The vector of p - iq, in columns na and en.
      let m: integer = na;
      if (abs(h[en][na]) > abs(h[na][en])) {
        h[na][na] = -((h[en][en] - p) / h[en][na]);
        h[na][en] = -(q / h[en][na]);
      } else cdiv(-h[na][en], 0, h[na][na] - p, q, element(h[na], na), element(h[na], en));
      h[en][na] = 1;
      h[en][en] = 0;
      for (let i: integer = na - 1; i >= 1; i--) {
        w = h[i][i] - p;
        let ra: real = h[i][en];
        let sa: real = 0;
        for (let j: integer = m; j <= na; j++) {
          ra = ra + h[i][j] * h[j][na];
          sa = sa + h[i][j] * h[j][en];
        }
        if (wi[i] < 0) {
          z = w;
          r = ra;
          s = sa;
        } else {
          m = i;
          if (wi[i] === 0) {
            // Erratum II/15:hqr2-jordan-block
            if (options.amended) {
              const f: real = shrinkComplex(i + 1, en, abs(ra) + abs(sa), abs(w) + abs(q), h);
              [ra, sa] = [ra * f, sa * f];
            }
            cdiv(-ra, -sa, w, q, element(h[i], na), element(h[i], en));
          } else {
            // Solve [w + iq, x; y, z + iq] u = -[ra + i sa; r + is], whose determinant is vr + i vi.
            x = h[i][i + 1];
            y = h[i + 1][i];
            let vr: real = (wr[i] - p) ** 2 + wi[i] ** 2 - q ** 2;
            const vi: real = (wr[i] - p) * 2 * q;
            if (vr === 0 && vi === 0)
              vr = macheps * norm * (abs(w) + abs(q) + abs(x) + abs(y) + abs(z));
            // Erratum II/15:hqr2-jordan-block
            if (options.amended) {
              const divisor: real =
                (abs(vr) + abs(vi)) / (abs(w) + abs(q) + abs(x) + abs(y) + abs(z));
              const f: real = shrinkComplex(
                i + 2,
                en,
                abs(ra) + abs(sa) + abs(r) + abs(s),
                divisor,
                h,
              );
              [ra, sa, r, s] = [ra * f, sa * f, r * f, s * f];
            }
            cdiv(
              x * r - z * ra + q * sa,
              x * s - z * sa - q * ra,
              vr,
              vi,
              element(h[i], na),
              element(h[i], en),
            );
            if (abs(x) > abs(z) + abs(q)) {
              h[i + 1][na] = (-ra - w * h[i][na] + q * h[i][en]) / x;
              h[i + 1][en] = (-sa - w * h[i][en] - q * h[i][na]) / x;
            } else {
              cdiv(
                -r - y * h[i][na],
                -s - y * h[i][en],
                z,
                q,
                element(h[i + 1], na),
                element(h[i + 1], en),
              );
            }
          }
        }
      }
    }
  }

  // Multiply by the transformation. In the rows of the isolated roots it is the unit matrix.
  for (let i: integer = 1; i <= n; i++) {
    if (i >= low && i <= upp) continue;
    for (let j: integer = i + 1; j <= n; j++) vecs[i][j] = h[i][j];
    // Erratum II/15:hqr2-jordan-block
    if (options.amended) vecs[i][i] = h[i][i];
  }
  for (let j: integer = n; j >= low; j--) {
    const m: integer = j <= upp ? j : upp;
    const l: integer = j - 1;
    if (wi[j] < 0) {
      for (let i: integer = low; i <= upp; i++) {
        y = z = 0;
        for (let k: integer = low; k <= m; k++) {
          y = y + vecs[i][k] * h[k][l];
          z = z + vecs[i][k] * h[k][j];
        }
        vecs[i][l] = y;
        vecs[i][j] = z;
      }
    } else if (wi[j] === 0) {
      for (let i: integer = low; i <= upp; i++) {
        z = 0;
        for (let k: integer = low; k <= m; k++) z = z + vecs[i][k] * h[k][j];
        vecs[i][j] = z;
      }
    }
  }
}

export default procedure(hqr2, {
  id: "II/15:hqr2",
  purpose: "Eigenvalues and eigenvectors of a real matrix, after its reduction to Hessenberg form",
  parameters: {
    ...block,
    macheps: input("real", "the machine precision", { must: "macheps >= 0" }),
    h: inout(
      "real[n, n]",
      "H; then, in its upper part, the vectors of the quasi-triangular form, by columns as in vecs",
      {
        reads: "j >= i - 1",
      },
    ),
    vecs: inout(
      "real[n, n]",
      "V from elmtrans, dirtrans or ortrans, or the unit matrix. Then the eigenvectors, not normalised: column j belongs to a real root j, and columns j and j + 1 are the real and imaginary parts for a root j with wi[j] > 0",
    ),
    wr: output("real[n]", "the real parts of the eigenvalues"),
    wi: output("real[n]", "their imaginary parts; of a conjugate pair, the positive one is first"),
    cnt: output("integer[n]", "the iterations for each root; negated for the second of a pair", {
      incidental: "diagnostic",
    }),
    fail: exit("a root has not been found in 30 iterations (300 if amended)"),
  },
  options: {
    asRun:
      "forms the first column from the sum and product of the shifts, and never shifts the diagonal",
    amended:
      "iterates as the amended hqr does, rotates a block with equal roots, accepts the zero matrix, and shrinks a vector that would overflow",
  },
  amendment: "changes-bits",
});
