import {
  abs,
  element,
  finite,
  halt,
  inout,
  input,
  matrix,
  output,
  procedure,
  ref,
  sqrt,
  vector,
} from "../../algol/index.js";
import type { integer, Matrix, Options, real, Vector } from "../../algol/index.js";
import { cabs } from "../II-13-hessenberg/cabs.js";
import { cdiv } from "../II-13-hessenberg/cdiv.js";
import { hessenbergNorm } from "../II-14-hqr/amendments.js";
import { concede, expectGrowth, isOutOfRange, mustConcede, restrain } from "./amendments.js";
import { toUnitSize, unitColumn, visibleStep, type Growth } from "./amendments.js";

/** The starting vector j of a set that is orthogonal, and orthogonal to the first trial's. */
function guessvec(n: integer, j: integer, eps: real, u: Vector): void {
  const x: real = sqrt(n);
  const y: real = eps / (x + 1);
  u[1] = eps;
  for (let i: integer = 2; i <= n; i++) u[i] = y;
  u[j] = u[j] - eps * x;
}

/**
 * II/18. Chosen eigenvectors of a complex upper Hessenberg A, by inverse iteration on the roots that
 * `comlr` found, in its order.
 *
 * The vectors fill the columns of `zr` and `zi` in turn, each with a largest element of 1. A vector
 * must show its growth in one back substitution; if no starting vector gives that, it is zero.
 */
export function cxinvit(
  n: integer,
  macheps: real,
  c: Vector<boolean>,
  ar: Matrix,
  ai: Matrix,
  wi: Vector,
  wr: Vector,
  zr: Matrix,
  zi: Matrix,
  options: Options = {},
): void {
  const [br, bi] = [matrix(n, n), matrix(n, n)];
  const [u, v] = [vector(n), vector(n)];
  const [re, im] = [ref<real>(), ref<real>()];
  let x: real;
  let y: real;
  let eps3: real = 0;
  let norm: real = 0;
  let growtol: real = 0;
  let m: integer;
  let uk: integer = 0;
  let s: integer = 1;
  const growth: Growth = { best: 0, least: 0 };
  let whole: real = 0;
  // Erratum II/18:small-block
  if (options.amended) whole = hessenbergNorm(1, n, ar) + hessenbergNorm(1, n, ai);

  for (let k: integer = 1; k <= n; k++) {
    if (!c[k]) continue;
    // Erratum II/18:small-block
    // The repairs change eps3 and growtol, so each root has them formed afresh.
    if (options.amended) uk = 0;
    if (uk < k) {
      // The vector is zero below uk, the first split at or after row k.
      split: for (uk = k; uk <= n - 1; uk++)
        if (ar[uk + 1][uk] === 0.0 && ai[uk + 1][uk] === 0.0) break split;
      norm = 0.0;
      m = 1;
      for (let i: integer = 1; i <= uk; i++) {
        x = 0.0;
        for (let j: integer = m; j <= uk; j++) x = x + cabs(ar[i][j], ai[i][j]);
        if (x > norm) norm = x;
        m = i;
      }
      // eps3 stands in for a zero pivot, parts close roots, and is the size of a starting vector.
      eps3 = macheps * norm;
      growtol = 1.0 / sqrt(uk);
    }
    // Erratum II/18:zero-block
    if (options.amended && norm === 0.0) {
      unitColumn(n, k, s, zr, zi);
      s = s + 1;
      continue;
    }
    let rlambda: real = wr[k];
    const ilambda: real = wi[k];
    test: for (;;) {
      for (let i: integer = k - 1; i >= 1; i--) {
        if (c[i] && abs(wr[i] - rlambda) < eps3 && abs(wi[i] - ilambda) < eps3) {
          // Erratum II/18:endless-separation
          if (options.amended && rlambda + eps3 === rlambda) {
            rlambda = rlambda + visibleStep(rlambda, eps3);
            continue test;
          }
          if (rlambda + eps3 === rlambda)
            halt("eps3 does not change the root, so the loop at test would never end");
          rlambda = rlambda + eps3;
          continue test;
        }
      }
      break;
    }
    wr[k] = rlambda;
    // B = A − λI, and the first starting vector.
    m = 1;
    for (let i: integer = 1; i <= uk; i++) {
      for (let j: integer = m; j <= uk; j++) {
        br[i][j] = ar[i][j];
        bi[i][j] = ai[i][j];
      }
      br[i][i] = br[i][i] - rlambda;
      bi[i][i] = bi[i][i] - ilambda;
      m = i;
      u[i] = eps3;
      v[i] = 0.0;
    }
    // Erratum II/18:small-block
    if (options.amended) expectGrowth(growth, macheps, norm, whole);
    // Erratum II/18:block-out-of-range
    if (options.amended && isOutOfRange(macheps, norm))
      [eps3] = toUnitSize(uk, macheps, norm, [rlambda, ilambda], [br, bi], u);

    // Elimination with interchanges; only U is kept.
    for (let i: integer = 2; i <= uk; i++) {
      m = i - 1;
      if (cabs(br[i][m], bi[i][m]) > cabs(br[m][m], bi[m][m])) {
        for (let j: integer = m; j <= uk; j++) {
          y = br[i][j];
          br[i][j] = br[m][j];
          br[m][j] = y;
          y = bi[i][j];
          bi[i][j] = bi[m][j];
          bi[m][j] = y;
        }
      }
      if (br[m][m] === 0.0 && bi[m][m] === 0.0) br[m][m] = eps3;
      cdiv(br[i][m], bi[i][m], br[m][m], bi[m][m], re, im);
      x = re.value;
      y = im.value;
      if (x !== 0.0 || y !== 0.0) {
        for (let j: integer = i; j <= uk; j++) {
          br[i][j] = br[i][j] - x * br[m][j] + y * bi[m][j];
          bi[i][j] = bi[i][j] - x * bi[m][j] - y * br[m][j];
        }
      }
    }
    if (br[uk][uk] === 0.0 && bi[uk][uk] === 0.0) br[uk][uk] = eps3;
    let its: integer = 0;
    let j: integer = 1;
    back: for (;;) {
      for (let i: integer = uk; i >= 1; i--) {
        x = u[i];
        y = v[i];
        for (let j: integer = i + 1; j <= uk; j++) {
          x = x - br[i][j] * u[j] + bi[i][j] * v[j];
          y = y - br[i][j] * v[j] - bi[i][j] * u[j];
        }
        cdiv(x, y, br[i][i], bi[i][i], element(u, i), element(v, i));
        // Erratum II/18:growth-overflow
        if (options.amended) restrain(i, uk, u, v);
      }
      its = its + 1;
      norm = 0.0;
      let normv: real = 0.0;
      for (let i: integer = 1; i <= uk; i++) {
        x = cabs(u[i], v[i]);
        if (normv < x) {
          normv = x;
          j = i;
        }
        norm = norm + x;
      }
      if (!finite(norm)) halt("overflow");
      // Erratum II/18:zero-vector
      if (options.amended && mustConcede(growth, its === uk, norm, growtol)) {
        growtol = concede(growth, growtol, uk, eps3, u, v);
        its = 0;
        continue back;
      }
      if (norm >= growtol) {
        x = u[j];
        y = v[j];
        for (let i: integer = 1; i <= uk; i++)
          cdiv(u[i], v[i], x, y, element(zr[i], s), element(zi[i], s));
        j = uk + 1;
      } else if (its < uk) {
        guessvec(uk, uk - its + 1, eps3, u);
        for (let i: integer = 1; i <= uk; i++) v[i] = 0.0;
        continue back;
      } else j = 1;
      break;
    }
    for (let i: integer = j; i <= n; i++) zr[i][s] = zi[i][s] = 0.0;
    s = s + 1;
  }
}

export default procedure(cxinvit, {
  id: "II/18:cxinvit",
  purpose: "Chosen eigenvectors of a complex Hessenberg matrix, by inverse iteration",
  parameters: {
    n: input("integer", "the order of A", { must: "n >= 0" }),
    macheps: input("real", "the machine precision", { must: "macheps > 0" }),
    c: input("boolean[n]", "true for each root whose vector is wanted"),
    ar: input("real[n, n]", "the real part of the upper Hessenberg matrix A", {
      reads: "j >= i - 1",
    }),
    ai: input("real[n, n]", "its imaginary part", { reads: "j >= i - 1" }),
    wi: input("real[n]", "the imaginary parts of the roots, from comlr", { reads: "at(c, i)" }),
    wr: inout("real[n]", "their real parts; chosen roots that are close are moved apart", {
      reads: "at(c, i)",
    }),
    zr: output(
      "real[n, count(c, n)]",
      "the real parts of the chosen eigenvectors in turn, each with a largest element of 1",
    ),
    zi: output(
      "real[n, count(c, n)]",
      "their imaginary parts; both are zero where none was accepted",
    ),
  },
  options: {
    amended:
      "copes with a zero block; asks for only the growth that the whole matrix allows, so that no root gets a zero vector; scales a block or a vector that would leave the range; and parts roots by a step that shows",
  },
  amendment: "changes-bits",
});
