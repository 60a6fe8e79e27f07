import type Big from "big.js";
import { matrix, minfit, sqrt, svd, toArray, tol, vector } from "../../../procedures/index.js";
import type { integer, Matrix, real, Vector } from "../../../procedures/index.js";
import type { Given, Outputs, Runs } from "../given.js";
import { column, tabulate } from "./tables.js";

const tolOf = (given: Given): real => (given.atHome ? given.real("tol") : tol);

/** The largest element of X diag(d) Yᵀ − Z, evaluated exactly. */
function largestResidual(given: Given, x: real[][], d: real[], y: real[][], z: real[][]): Big {
  const residuals = z.flatMap((row, i: integer) =>
    row.map((zij, j: integer) =>
      d
        .reduce(
          (sum: Big, dk, k: integer) =>
            sum.plus(given.exact(x[i][k]).times(given.exact(dk)).times(given.exact(y[j][k]))),
          given.exact(zij).neg(),
        )
        .abs(),
    ),
  );
  return residuals.reduce((most, r) => (r.gt(most) ? r : most));
}

function orthogonality(given: Given, u: Matrix): Big {
  const n = u.columns;
  const transposed = toArray(tabulate(n, u.rows, (i, j) => u[j][i]));
  const ones = column(
    tabulate(u.rows, 1, () => 1),
    1,
  );
  return largestResidual(
    given,
    transposed,
    ones,
    transposed,
    toArray(tabulate(n, n, (i, j) => (i === j ? 1 : 0))),
  );
}

/** The singular values of the m × n matrix with this diagonal, -1 above it and 0 below. */
function triangular(given: Given, diagonal: (i: integer) => real): { q: Vector; steps: integer } {
  const [m, n] = [given.integer("m"), given.integer("n")];
  const ab = tabulate(n, n, (i, j) => (i > j || i > m ? 0 : i === j ? diagonal(i) : -1));
  const q = vector(n);
  let steps: integer = 0;
  minfit(m, n, 0, given.precision("eps"), tolOf(given), ab, q, {
    ...given.options,
    observe: () => steps++,
  });
  return { q, steps };
}

/** The book numbers the singular values as they are found, from q[n] down. */
function smallest({ q, steps }: { q: Vector; steps: integer }): Outputs {
  let k: integer = 1;
  for (let i: integer = 2; i < q.length; i++) if (q[i] < q[k]) k = i;
  return { steps, smallest: q[k], position: q.length - k };
}

const runs: Runs = {
  "I/10:tables-1-2"(given) {
    const a = given.matrix("a");
    const [m, n] = [a.rows, a.columns];
    const [q, u, v] = [vector(n), matrix(m, n), matrix(n, n)];
    let steps: integer = 0;
    let tolerance: real = 0;
    svd(m, n, true, true, given.precision("eps"), tolOf(given), a, q, u, v, {
      observe({ eps }) {
        steps++;
        tolerance = eps;
      },
    });
    const values = toArray(q).reverse();
    const roots = given.truth("roots");
    return {
      steps,
      tolerance,
      values,
      errors: values.map((x, k: integer) => roots[k].minus(given.exact(x))),
      first: column(v, 2),
      second: column(v, 5),
      residuals: [
        largestResidual(given, toArray(u), toArray(q), toArray(v), toArray(a)),
        orthogonality(given, u),
        orthogonality(given, v),
      ],
    };
  },

  "I/10:tables-1-2/true": (given) => ({
    roots: toArray(given.vector("squares")).map((x) => sqrt(x)),
  }),

  "I/10:table-3"(given) {
    const [a, b] = [given.matrix("a"), given.matrix("b")];
    const [m, n, p] = [a.rows, a.columns, b.columns];
    const ab = tabulate(m, n + p, (i, j) => (j <= n ? a[i][j] : b[i][j - n]));
    const q = vector(n);
    minfit(m, n, p, given.precision("eps"), tolOf(given), ab, q);
    const x = tabulate(n, p, (i, j) => {
      let s: real = 0;
      for (let k: integer = 1; k <= n; k++) {
        if (q[k] > given.real("cutoff")) s = s + (ab[i][k] * ab[k][n + j]) / q[k];
      }
      return s;
    });
    return { x: toArray(x) };
  },

  "I/10:orthogonal-rows": (given) => smallest(triangular(given, (i) => given.integer("n") - i)),
  "I/10:cluster": (given) => smallest(triangular(given, () => 1)),

  "I/10:table-4": (given) => ({
    values: toArray(triangular(given, () => 1).q).sort((x, y): integer =>
      x > y ? -1 : x < y ? 1 : 0,
    ),
  }),
};

export default runs;
