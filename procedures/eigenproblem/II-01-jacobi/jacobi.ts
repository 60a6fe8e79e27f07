import { abs, inout, input, output, procedure, sqrt, vector } from "../../algol/index.js";
import type { integer, Matrix, Options, real, Ref, Vector } from "../../algol/index.js";
import { isNegligible } from "./amendments.js";

/**
 * II/1. Finds all eigenvalues of a symmetric A, and its eigenvectors if `eivec`, by sweeps of plane
 * rotations taken row by row.
 *
 * A is read from the upper triangle of `a`. The part above the diagonal is driven to zero; the rest
 * is kept. The eigenvalues in `d` are in no order, and column k of `v` belongs to d[k]. Without
 * `eivec`, `v` is not touched and may be any dummy, such as `a` itself.
 */
export function jacobi(
  n: integer,
  eivec: boolean,
  a: Matrix,
  d: Vector,
  v: Matrix,
  rot: Ref<integer>,
  options: Options = {},
): void {
  // b is the diagonal at the start of a sweep, and z gathers the sweep's changes to it.
  const [b, z] = [vector(n), vector(n)];
  program: if (eivec) {
    for (let p: integer = 1; p <= n; p++) {
      for (let q: integer = 1; q <= n; q++) v[p][q] = p === q ? 1.0 : 0.0;
    }
  }
  for (let p: integer = 1; p <= n; p++) {
    b[p] = d[p] = a[p][p];
    z[p] = 0;
  }
  rot.value = 0;
  out: for (let i: integer = 1; i <= 50; i++)
    swp: {
      let sm: real = 0;
      for (let p: integer = 1; p <= n - 1; p++) {
        for (let q: integer = p + 1; q <= n; q++) sm = sm + abs(a[p][q]);
      }
      if (sm === 0) break out;
      const thresh: real = i < 4 ? (0.2 * sm) / (n * n) : 0.0;
      for (let p: integer = 1; p <= n - 1; p++) {
        for (let q: integer = p + 1; q <= n; q++) {
          let g: real = 100 * abs(a[p][q]);
          if (i > 4 && abs(d[p]) + g === abs(d[p]) && abs(d[q]) + g === abs(d[q])) a[p][q] = 0;
          else if (abs(a[p][q]) > thresh)
            rotate: {
              // The tangent t of the angle that annihilates a[p,q].
              let h: real = d[q] - d[p];
              let t: real;
              // Erratum II/1:rounding-to-odd
              if (options.amended && isNegligible(g, h)) g = 0;
              if (abs(h) + g === abs(h)) t = a[p][q] / h;
              else {
                const theta: real = (0.5 * h) / a[p][q];
                t = 1 / (abs(theta) + sqrt(1 + theta ** 2));
                if (theta < 0) t = -t;
              }
              const c: real = 1 / sqrt(1 + t ** 2);
              const s: real = t * c;
              const tau: real = s / (1 + c);

              // The rotation, written as small corrections.
              h = t * a[p][q];
              z[p] = z[p] - h;
              z[q] = z[q] + h;
              d[p] = d[p] - h;
              d[q] = d[q] + h;
              a[p][q] = 0;
              for (let j: integer = 1; j <= p - 1; j++) {
                g = a[j][p];
                h = a[j][q];
                a[j][p] = g - s * (h + g * tau);
                a[j][q] = h + s * (g - h * tau);
              }
              for (let j: integer = p + 1; j <= q - 1; j++) {
                g = a[p][j];
                h = a[j][q];
                a[p][j] = g - s * (h + g * tau);
                a[j][q] = h + s * (g - h * tau);
              }
              for (let j: integer = q + 1; j <= n; j++) {
                g = a[p][j];
                h = a[q][j];
                a[p][j] = g - s * (h + g * tau);
                a[q][j] = h + s * (g - h * tau);
              }
              if (eivec) {
                for (let j: integer = 1; j <= n; j++) {
                  g = v[j][p];
                  h = v[j][q];
                  v[j][p] = g - s * (h + g * tau);
                  v[j][q] = h + s * (g - h * tau);
                }
              }
              rot.value = rot.value + 1;
            }
        }
      }
      for (let p: integer = 1; p <= n; p++) {
        d[p] = b[p] = b[p] + z[p];
        z[p] = 0;
      }
    }
}

export default procedure(jacobi, {
  id: "II/1:jacobi",
  purpose: "Eigenvalues and eigenvectors of a symmetric matrix, by Jacobi rotations",
  parameters: {
    n: input("integer", "the order of A", { must: "n >= 0" }),
    eivec: input("boolean", "whether eigenvectors are wanted"),
    a: inout(
      "real[n, n]",
      "A on and above the diagonal; the part above it is destroyed, and the rest is kept",
      {
        reads: "j >= i",
      },
    ),
    d: output("real[n]", "the eigenvalues, in no order"),
    v: output("real[n, n]", "if eivec, the orthonormal eigenvectors: column k belongs to d[k]", {
      used: "eivec",
    }),
    rot: output("integer", "the number of rotations", { incidental: "diagnostic" }),
  },
  options: { amended: "knows a very small angle by macheps too, for machines that round to odd" },
  amendment: "keeps-bits",
});
