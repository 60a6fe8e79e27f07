import { div, inout, input, output, procedure, sqrt } from "../../algol/index.js";
import type { integer, Options, real, Vector } from "../../algol/index.js";
import { normaliseRow, restoreSubdiagonal } from "./amendments.js";

/**
 * II/2. The reduction of `tred1`, for a lower triangle that is packed row after row.
 *
 * A is lost: row i of `a` takes the vector u of its reflection and then h = uᵀu/2, for `trbak3`.
 * h = 0 marks a reflection that was skipped.
 */
export function tred3(
  n: integer,
  tol: real,
  a: Vector,
  d: Vector,
  e: Vector,
  e2: Vector,
  options: Options = {},
): void {
  for (let i: integer = n; i >= 1; i--) {
    const l: integer = i - 1;
    const iz: integer = div(i * l, 2);
    let t: integer = 0;
    // Erratum II/2:small-rows-lost
    // Erratum II/2:squares-overflow
    if (options.amended) t = normaliseRow(a, iz + 1, iz + l, tol);
    let f: real = 0;
    let h: real = 0;
    for (let k: integer = 1; k <= l; k++) {
      f = d[k] = a[iz + k];
      h = h + f * f;
    }
    skip: {
      // Squares this small may have underflowed, and the reflection would not be orthogonal.
      if (h <= tol) {
        e[i] = e2[i] = h = 0;
        break skip;
      }
      e2[i] = h;
      let g: real = f >= 0 ? -sqrt(h) : sqrt(h);
      e[i] = g;
      h = h - f * g;
      d[l] = a[iz + l] = f - g;
      f = 0;
      // The parts of d and e that are still free hold u and p = Au/h.
      let jk: integer;
      for (let j: integer = 1; j <= l; j++) {
        g = 0;
        jk = div(j * (j - 1), 2) + 1;
        for (let k: integer = 1; k <= l; k++) {
          g = g + a[jk] * d[k];
          jk = jk + (k < j ? 1 : k);
        }
        g = e[j] = g / h;
        f = f + g * d[j];
      }
      const hh: real = f / (h + h);
      jk = 0;
      // q = p − hh u, and A becomes A − uqᵀ − quᵀ.
      for (let j: integer = 1; j <= l; j++) {
        f = d[j];
        g = e[j] = e[j] - hh * f;
        for (let k: integer = 1; k <= j; k++) {
          jk = jk + 1;
          a[jk] = a[jk] - f * e[k] - g * d[k];
        }
      }
    }
    d[i] = a[iz + i];
    a[iz + i] = h;
    // Erratum II/2:small-rows-lost
    // Erratum II/2:squares-overflow
    if (options.amended) restoreSubdiagonal(e, e2, i, t);
  }
}

export default procedure(tred3, {
  id: "II/2:tred3",
  purpose: "Reduces a packed symmetric matrix to tridiagonal form, keeping the reflections",
  parameters: {
    n: input("integer", "the order of A", { must: "n >= 0" }),
    tol: input(
      "real",
      "the least positive real divided by macheps; a sum of squares within it counts as zero",
      { must: "tol >= 0" },
    ),
    a: inout(
      "real[n * (n + 1) / 2]",
      "the lower triangle of A by rows: element (i, j) is a[i(i-1)/2 + j]. Then row i holds the u of P(i) = I - uuᵀ/h, which is that row as step i finds it, less e[i] in its last place; and in the place of the diagonal h = uᵀu/2 itself, not its root. P(i) = I where h = 0, and T = QᵀAQ for Q = P(n)…P(2)",
    ),
    d: output("real[n]", "the diagonal of T"),
    e: output(
      "real[n]",
      "its subdiagonal: e[i] joins rows i - 1 and i, and e[1] = 0. It is the length of the row that step i clears, negated unless the last element of that row is negative",
    ),
    e2: output("real[n]", "the squares of e; none are left if this is the array e"),
  },
  options: {
    amended:
      "scales each row before squaring it, and leaves u and h to that scale; tol then bounds its largest element",
  },
  amendment: "changes-bits",
});
