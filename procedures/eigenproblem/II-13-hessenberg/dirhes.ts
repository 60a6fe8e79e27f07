import { abs, inout, output, procedure, ref } from "../../algol/index.js";
import type { integer, Matrix, Options, real, Vector } from "../../algol/index.js";
import { innerprod } from "../../linear-systems/I-02-refinement/innerprod.js";
import { transformBeyondBlock } from "./amendments.js";
import { reduction, transformed } from "./parameters.js";

/**
 * II/13. The reduction of `elmhes`, found a column at a time from AN = NH, so that each element is
 * one inner product in double length.
 *
 * N is unit lower triangular. Its column j is stored below the subdiagonal in column j - 1, and
 * takes part in later interchanges. int[j] changed places with j, for k < j ≤ l.
 */
export function dirhes(
  n: integer,
  k: integer,
  l: integer,
  a: Matrix,
  int: Vector<integer>,
  options: Options = {},
): void {
  const m = ref<integer>();
  const [y, z] = [ref<real>(), ref<real>()];
  for (let j: integer = k + 1; j <= l; j++) {
    m.value = j;
    let x: real = 0;
    for (let i: integer = j; i <= l; i++) {
      if (abs(a[i][j - 1]) > abs(x)) {
        x = a[i][j - 1];
        m.value = i;
      }
    }
    int[j] = m.value;
    if (m.value !== j) {
      for (let i: integer = k; i <= n; i++) {
        y.value = a[m.value][i];
        a[m.value][i] = a[j][i];
        a[j][i] = y.value;
      }
      for (let i: integer = 1; i <= l; i++) {
        y.value = a[i][m.value];
        a[i][m.value] = a[i][j];
        a[i][j] = y.value;
      }
    }
    if (x !== 0) for (let i: integer = j + 1; i <= l; i++) a[i][j - 1] = a[i][j - 1] / x;

    // Column j of AN, less what the known part of NH accounts for.
    for (let i: integer = 1; i <= l; i++) {
      y.value = a[i][j];
      if (x !== 0) {
        innerprod(j + 1, 1, l, y.value, 0, (m) => a[i][m], (m) => a[m][j - 1], m, y, z); // prettier-ignore
      } else z.value = 0;
      innerprod(k + 1, 1, i <= j ? i - 1 : j, -y.value, -z.value, (m) => a[i][m - 1], (m) => a[m][j], m, y, z); // prettier-ignore
      a[i][j] = -y.value;
    }
  }

  // Erratum II/13:columns-beyond-block
  if (options.amended) transformBeyondBlock(n, k, l, a);
}

export default procedure(dirhes, {
  id: "II/13:dirhes",
  purpose: "Reduces a real matrix to Hessenberg form, with accumulated inner products",
  parameters: {
    ...reduction,
    a: inout(
      "real[n, n]",
      "A; then H, on and above the subdiagonal. Below it, a[i,j-1] is element (i, j) of the unit lower triangular N with PᵀAPN = NH, where P makes all the interchanges",
      transformed,
    ),
    int: output(
      "integer[n]",
      "int[j], for k < j ≤ l, is the row and column that changed places with j at the start of step j",
      { suffices: "k:l" },
    ),
  },
  options: { amended: "also transforms columns l + 1 to n, which the eigenvectors need" },
  amendment: "keeps-bits",
});
