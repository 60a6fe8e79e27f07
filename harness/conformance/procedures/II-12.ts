import { separated } from "../generators/matrices.js";
import { cyclotomic } from "../generators/named.js";
import { about } from "../judging/checks.js";
import { embedded } from "../oracles/complex.js";
import { diagonal, norm, scaled, transpose, zeros, type Dense } from "../oracles/dense.js";
import { holds, product, ratio, worst } from "../oracles/residuals.js";
import { traces } from "../oracles/unsymmetric.js";
import { counted } from "./counts.js";
import { judgeSimilarity, SWEEPS } from "./norm-reducing.js";
import { trial, type Trial } from "./trial.js";

/** The test for convergence, with its √ep of 1e-4 taken as absolute or relative, whichever is kinder. */
function isBlockDiagonal(f: Dense, size: number): boolean {
  const small = (x: number): boolean => Math.abs(x) <= 1.01e-4 * Math.max(1, size);
  return f.every((row, i) =>
    row.every(
      (x, j) => i === j || (small(x + f[j][i]) && (small(x - f[j][i]) || small(f[i][i] - f[j][j]))),
    ),
  );
}

/** Without vectors, the traces of the first n powers show whether the roots are kept. */
function traceRatio(a: Dense, f: Dense, eps: number): number {
  const n = a.length;
  const [before, after] = [a, f].map((m) =>
    traces(embedded(scaled(m, 1 / (norm(a) || 1)), zeros(n)), n),
  );
  return worst(after.map(([x], k) => ratio(x - before[k][0], SWEEPS * n * eps)));
}

const chosen = (name: string, tmx: number, a: Dense) => ({
  name,
  args: () => ({ n: a.length, tmx, a }),
});

const companion = cyclotomic(5);

const trials: Trial[] = [
  trial({
    procedure: "II/12:eigen",
    upTo: 20,
    generate: (source, n) => ({
      n,
      tmx: source.pick([1, 1, -1, -1, 0, 2]),
      a: separated(source, n),
    }),
    // prettier-ignore
    special: [
      chosen("diagonal", 1, diagonal([1, 3, 2])),
      chosen("a complex pair in final form", -1, [[1, 2], [-2, 1]]),
      chosen("skew but for its diagonal", 1, [[1, 2], [-2, 4]]),
      chosen("symmetric", 1, [[2, 1, 3], [1, 2, 0], [3, 0, 5]]),
      chosen("roots of equal modulus, right vectors", 1, companion),
      chosen("roots of equal modulus, left vectors", -1, companion),
      chosen("roots alone", 0, companion),
      chosen("defective", 1, [[6, -3, 4, 1], [4, 2, 4, 0], [4, -2, 3, 1], [4, 2, 3, 1]]),
      chosen("a defective complex pair", 1, [[1, 2, 1, 0], [-2, 1, 0, 1], [0, 0, 1, 2], [0, 0, -2, 1]]),
      chosen("too large for the tolerance", 1, scaled([[4, 1], [2, 3]], 2 ** 24)),
    ],
    judge({ tmx, a }, r: { tmx?: number; a: Dense; t: Dense }, eps) {
      const [f, ft] = [r.a, transpose(r.a)];
      const converged = r.tmx === undefined || (r.tmx >= 0 && r.tmx < 50);
      // A port may report failure, but the sweeps must have brought it close to a normal matrix.
      const departure = norm(product(f, ft, product(ft, f)));
      return {
        ...counted("count", "tmx", r.tmx, -50, 50),
        "final form": about(
          "a",
          converged ? holds(isBlockDiagonal(f, norm(a))) : ratio(departure, 3e-4 * norm(a) ** 2),
        ),
        traces: about("a", traceRatio(a, f, eps)),
        ...(tmx > 0 && judgeSimilarity(a, r.t, f, eps)),
        ...(tmx < 0 && judgeSimilarity(transpose(a), transpose(r.t), ft, eps)),
      };
    },
  }),
];

export default trials;
