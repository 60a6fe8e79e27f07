/** The judge of the Jacobi-like procedures of II/12 and II/17. */
import type { Checks } from "../judging/checks.js";
import { norm, type Dense } from "../oracles/dense.js";
import { ratio, similarityRatio } from "../oracles/residuals.js";
import { singularValues } from "../oracles/singular-values.js";

/** Every element is transformed some 2n times in each of many sweeps, and errors add up. */
export const SWEEPS = 10;

/** AT = TF, where T is made of rotations and shears and so has a determinant of modulus 1. */
export function judgeSimilarity(a: Dense, t: Dense, f: Dense, eps: number): Checks {
  const sigma = singularValues(t);
  const condition = norm(sigma) / Math.min(...sigma);
  const logarithm = sigma.reduce((sum, x) => sum + Math.log(x), 0);
  return {
    similarity: similarityRatio(a, t, f, SWEEPS * eps),
    "determinant of the vectors": ratio(
      logarithm,
      Math.min(0.01, SWEEPS * a.length * eps * condition),
    ),
  };
}
