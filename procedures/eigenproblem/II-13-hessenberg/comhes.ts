import { abs, inout, output, procedure, ref } from "../../algol/index.js";
import type { integer, Matrix, Options, real, Vector } from "../../algol/index.js";
import { cdiv } from "./cdiv.js";
import { reduction, transformed } from "./parameters.js";

/**
 * II/13. `elmhes` for the complex matrix ar + i ai, with the same storage. Pivots are compared by
 * |re| + |im|, so a multiplier's modulus can reach √2.
 */
export function comhes(
  n: integer,
  k: integer,
  l: integer,
  ar: Matrix,
  ai: Matrix,
  int: Vector<integer>,
  options: Options = {},
): void {
  const [re, im] = [ref<real>(), ref<real>()];
  const la: integer = l - 1;
  for (let m: integer = k + 1; m <= la; m++) {
    let i: integer = m;
    let xr: real = 0;
    let xi: real = 0;
    for (let j: integer = m; j <= l; j++) {
      if (abs(ar[j][m - 1]) + abs(ai[j][m - 1]) > abs(xr) + abs(xi)) {
        xr = ar[j][m - 1];
        xi = ai[j][m - 1];
        i = j;
      }
    }
    int[m] = i;
    if (i !== m) {
      for (let j: integer = m - 1; j <= n; j++) {
        const yr: real = ar[i][j];
        ar[i][j] = ar[m][j];
        ar[m][j] = yr;
        const yi: real = ai[i][j];
        ai[i][j] = ai[m][j];
        ai[m][j] = yi;
      }
      for (let j: integer = 1; j <= l; j++) {
        const yr: real = ar[j][i];
        ar[j][i] = ar[j][m];
        ar[j][m] = yr;
        const yi: real = ai[j][i];
        ai[j][i] = ai[j][m];
        ai[j][m] = yi;
      }
    }
    if (xr !== 0 || xi !== 0) {
      for (i = m + 1; i <= l; i++) {
        let yr: real = ar[i][m - 1];
        let yi: real = ai[i][m - 1];
        if (yr !== 0 || yi !== 0) {
          cdiv(yr, yi, xr, xi, re, im, options);
          ar[i][m - 1] = yr = re.value;
          ai[i][m - 1] = yi = im.value;
          for (let j: integer = m; j <= n; j++) {
            ar[i][j] = ar[i][j] - yr * ar[m][j] + yi * ai[m][j];
            ai[i][j] = ai[i][j] - yr * ai[m][j] - yi * ar[m][j];
          }
          for (let j: integer = 1; j <= l; j++) {
            ar[j][m] = ar[j][m] + yr * ar[j][i] - yi * ai[j][i];
            ai[j][m] = ai[j][m] + yr * ai[j][i] + yi * ar[j][i];
          }
        }
      }
    }
  }
}

export default procedure(comhes, {
  id: "II/13:comhes",
  purpose: "Reduces a complex matrix to Hessenberg form by elimination",
  parameters: {
    ...reduction,
    ar: inout(
      "real[n, n]",
      "the real part of A; then of H, on and above the subdiagonal. Below it, ar[i,m-1] is that of the multiple of row m that step m took from row i. Later interchanges do not move it",
      transformed,
    ),
    ai: inout("real[n, n]", "the imaginary part, likewise", transformed),
    int: output(
      "integer[n]",
      "int[m], for k < m < l, is the row and column that changed places with m at the start of step m",
      { suffices: "k:l" },
    ),
  },
  options: { asRun: "uses the earlier cdiv, which multiplies by a reciprocal" },
});
