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
  sqrt,
  vector,
} from "../../algol/index.js";
import type { integer, Matrix, Options, real, Vector } from "../../algol/index.js";
import { cabs } from "../II-13-hessenberg/cabs.js";
import { cdiv } from "../II-13-hessenberg/cdiv.js";
import { hessenbergNorm } from "../II-14-hqr/amendments.js";
import { concede, expectGrowth, isOutOfRange, mustConcede, restrain } from "./amendments.js";
import { toUnitSize, visibleStep, type Growth } from "./amendments.js";

/** The starting vector j of a set that is orthogonal, and orthogonal to the first trial's. */
function guessvec(n: integer, j: integer, eps: real, u: Vector): void {
  const x: real = sqrt(n);
  const y: real = eps / (x + 1);
  u[1] = eps;
  for (let i: integer = 2; i <= n; i++) u[i] = y;
  u[j] = u[j] - eps * x;
}

/**
 * II/18. Chosen eigenvectors of a real upper Hessenberg A, by inverse iteration on the roots that
 * `hqr` found, in its order.
 *
 * The vectors fill the columns of `z` in turn, each with a largest element of 1. A complex pair takes
 * two: the real and imaginary parts for the root with wi > 0. A vector must show its growth in one
 * back substitution; if no starting vector gives that, its columns are zero.
 */
export function invit(
  n: integer,
  macheps: real,
  c: Vector<boolean>,
  a: Matrix,
  wi: Vector,
  wr: Vector,
  z: Matrix,
  options: Options = {},
): void {
  const b = matrix(n + 2, n);
  const [u, v] = [vector(n), vector(n)];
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
  if (options.amended) whole = hessenbergNorm(1, n, a);

  nextk: for (let k: integer = 1; k <= n; k++) {
    if (!c[k]) continue nextk;
    // Erratum II/18:small-block
    // The repairs change eps3 and growtol, so each root has them formed afresh.
    if (options.amended) uk = 0;
    if (uk < k) {
      // The vector is zero below uk, the first split at or after row k.
      split: for (uk = k; uk <= n - 1; uk++) if (a[uk + 1][uk] === 0.0) break split;
      norm = 0.0;
      m = 1;
      for (let i: integer = 1; i <= uk; i++) {
        x = 0.0;
        for (let j: integer = m; j <= uk; j++) x = x + abs(a[i][j]);
        if (x > norm) norm = x;
        m = i;
      }
      // eps3 stands in for a zero pivot, parts close roots, and is the size of a starting vector.
      eps3 = macheps * norm;
      growtol = 1.0 / sqrt(uk);
    }
    if (norm === 0.0) {
      for (let i: integer = 1; i <= n; i++) z[i][s] = 0.0;
      z[k][s] = 1.0;
      s = s + 1;
      continue nextk;
    }
    let rlambda: real = wr[k];
    let ilambda: real = wi[k];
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
    // B = A − rlambda I, and the first starting vector.
    m = 1;
    for (let i: integer = 1; i <= uk; i++) {
      for (let j: integer = m; j <= uk; j++) b[i][j] = a[i][j];
      b[i][i] = b[i][i] - rlambda;
      m = i;
      u[i] = eps3;
    }
    // Erratum II/18:small-block
    if (options.amended) expectGrowth(growth, macheps, norm, whole);
    // Erratum II/18:block-out-of-range
    if (options.amended && isOutOfRange(macheps, norm))
      [eps3, ilambda] = toUnitSize(uk, macheps, norm, [rlambda, ilambda], [b], u);
    let its: integer = 0;
    let j: integer = 1;

    if (ilambda === 0.0) {
      // A real root. Elimination with interchanges; only U is kept.
      for (let i: integer = 2; i <= uk; i++) {
        m = i - 1;
        if (abs(b[i][m]) > abs(b[m][m])) {
          for (let j: integer = m; j <= uk; j++) {
            y = b[i][j];
            b[i][j] = b[m][j];
            b[m][j] = y;
          }
        }
        if (b[m][m] === 0.0) b[m][m] = eps3;
        x = b[i][m] / b[m][m];
        if (x !== 0.0) for (let j: integer = i; j <= uk; j++) b[i][j] = b[i][j] - x * b[m][j];
      }
      if (b[uk][uk] === 0.0) b[uk][uk] = eps3;
      back: for (;;) {
        for (let i: integer = uk; i >= 1; i--) {
          y = u[i];
          for (let j: integer = i + 1; j <= uk; j++) y = y - b[i][j] * u[j];
          u[i] = y / b[i][i];
          // Erratum II/18:growth-overflow
          if (options.amended) restrain(i, uk, u);
        }
        its = its + 1;
        norm = 0.0;
        let normv: real = 0.0;
        for (let i: integer = 1; i <= uk; i++) {
          x = abs(u[i]);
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
          x = 1 / u[j];
          for (let i: integer = 1; i <= uk; i++) z[i][s] = u[i] * x;
          j = uk + 1;
        } else if (its < uk) {
          guessvec(uk, uk - its + 1, eps3, u);
          continue back;
        } else j = 1;
        break;
      }
      for (let i: integer = j; i <= n; i++) z[i][s] = 0.0;
      s = s + 1;
    } else if (ilambda > 0.0) {
      // A complex root. The imaginary part of U's element (i, j) is kept in b[j + 2][i].
      for (let i: integer = 1; i <= uk; i++) v[i] = 0.0;
      b[3][1] = -ilambda;
      for (let i: integer = uk + 2; i >= 4; i--) b[i][1] = 0.0;
      for (let i: integer = 2; i <= uk; i++) {
        m = i - 1;
        let w: real = b[i][m];
        x = b[m][m] ** 2 + b[i + 1][m] ** 2;
        if (w ** 2 > x) {
          x = b[m][m] / w;
          y = b[i + 1][m] / w;
          b[m][m] = w;
          b[i + 1][m] = 0.0;
          for (let j: integer = i; j <= uk; j++) {
            w = b[i][j];
            b[i][j] = b[m][j] - x * w;
            b[m][j] = w;
            b[j + 2][i] = b[j + 2][m] - y * w;
            b[j + 2][m] = 0.0;
          }
          b[i + 2][m] = -ilambda;
          b[i][i] = b[i][i] - y * ilambda;
          b[i + 2][i] = b[i + 2][i] + x * ilambda;
        } else {
          if (x === 0.0) {
            b[m][m] = eps3;
            b[i + 1][m] = 0.0;
            x = eps3 ** 2;
          }
          w = w / x;
          x = b[m][m] * w;
          y = -(b[i + 1][m] * w);
          for (let j: integer = i; j <= uk; j++) {
            b[i][j] = b[i][j] - x * b[m][j] + y * b[j + 2][m];
            b[j + 2][i] = -(x * b[j + 2][m]) - y * b[m][j];
          }
          b[i + 2][i] = b[i + 2][i] - ilambda;
        }
      }
      if (b[uk][uk] === 0.0 && b[uk + 2][uk] === 0.0) b[uk][uk] = eps3;
      cback: for (;;) {
        for (let i: integer = uk; i >= 1; i--) {
          x = u[i];
          y = v[i];
          for (let j: integer = i + 1; j <= uk; j++) {
            x = x - b[i][j] * u[j] + b[j + 2][i] * v[j];
            y = y - b[i][j] * v[j] - b[j + 2][i] * u[j];
          }
          cdiv(x, y, b[i][i], b[i + 2][i], element(u, i), element(v, i));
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
          continue cback;
        }
        m = s + 1;
        if (norm >= growtol) {
          x = u[j];
          y = v[j];
          for (let i: integer = 1; i <= uk; i++)
            cdiv(u[i], v[i], x, y, element(z[i], s), element(z[i], m));
          j = uk + 1;
        } else if (its < uk) {
          guessvec(uk, uk - its + 1, eps3, u);
          for (let i: integer = 1; i <= uk; i++) v[i] = 0.0;
          continue cback;
        } else j = 1;
        break;
      }
      for (let i: integer = j; i <= n; i++) z[i][s] = z[i][m] = 0.0;
      s = s + 2;
    }
  }
}

export default procedure(invit, {
  id: "II/18:invit",
  purpose: "Chosen eigenvectors of a real Hessenberg matrix, by inverse iteration",
  parameters: {
    n: input("integer", "the order of A", { must: "n >= 0" }),
    macheps: input("real", "the machine precision", { must: "macheps > 0" }),
    c: input("boolean[n]", "true for each root whose vector is wanted; alike for a complex pair"),
    a: input("real[n, n]", "the upper Hessenberg matrix A", { reads: "j >= i - 1" }),
    wi: input(
      "real[n]",
      "the imaginary parts of the roots, from hqr: the positive of a pair first",
      {
        reads: "at(c, i)",
        must: "value > 0 ? i < n && at(c, i + 1) && at(wi, i + 1) < 0 : value == 0 || (at(c, i - 1) && at(wi, i - 1) > 0)",
      },
    ),
    wr: inout("real[n]", "their real parts; chosen roots that are close are moved apart", {
      reads: "at(c, i)",
    }),
    z: output(
      "real[n, count(c, n)]",
      "the chosen eigenvectors in turn, each with a largest element of 1, or zero if none was accepted. A complex pair takes two columns: the real and imaginary parts for the root with wi > 0",
    ),
  },
  options: {
    amended:
      "asks for only the growth that the whole matrix allows, so that no root gets a zero vector; scales a block or a vector that would leave the range; and parts roots by a step that shows",
  },
  amendment: "changes-bits",
});
