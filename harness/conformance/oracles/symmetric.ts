/** The eigenvalues of a symmetric or Hermitian matrix, by plane rotations and a count of negative pivots. */
import { dot, list, norm, transpose, zeros, type Dense } from "./dense.js";
import { solution } from "./inverse.js";
import { ratio, worst } from "./residuals.js";
import { hessenbergForm } from "./schur.js";

/** Of a + i ai, in ascending order, each within a few roundings of the norm. */
export function eigenvalues(a: Dense, ai: Dense = zeros(a.length)): number[] {
  const [{ re, im }, size] = [hessenbergForm({ re: a, im: ai }), norm([...a, ...ai])];
  const d = re.map((row, i) => row[i] / size);
  const e2 = list(a.length, (i) =>
    i > 0 ? (Math.hypot(re[i][i - 1], im[i][i - 1]) / size) ** 2 : 0,
  );
  function countBelow(x: number): number {
    let [count, pivot] = [0, 1];
    for (let i = 0; i < d.length; i++) {
      pivot = d[i] - x - e2[i] / pivot || 1e-100;
      if (pivot < 0) count++;
    }
    return count;
  }
  return list(a.length, (k) => {
    let x = 0;
    for (let step = 0.5; step > 2 ** -56; step /= 2) x += countBelow(x) > k ? -step : step;
    return x * size;
  });
}

/** The lower triangular L with LLᵀ = A. It has NaN in it if A is not positive definite. */
export function choleskyFactor(a: Dense): Dense {
  const l = zeros(a.length);
  a.forEach((row, i) => {
    for (let j = 0; j <= i; j++) {
      const rest = row[j] - dot(l[i], l[j]);
      l[i][j] = j < i ? rest / l[j][j] : Math.sqrt(rest);
    }
  });
  return l;
}

/** Those of Ax = λBx, for a positive definite B: the eigenvalues of L⁻¹AL⁻ᵀ. */
export function pencilEigenvalues(a: Dense, b: Dense): number[] {
  const l = choleskyFactor(b);
  return eigenvalues(solution(l, transpose(solution(l, a))));
}

/** The worst error beyond `slack` in values that are paired with the true ones, in units of `allowed`. */
export function spectrumRatio(
  values: readonly number[],
  truth: readonly number[],
  allowed: number,
  slack = 0,
): number {
  return ratio(worst(truth.map((x, k) => Math.abs(values[k] - x) - slack)), allowed);
}

/** The distance of the values, in any order, from a's eigenvalues, in units of n ε ‖A‖ or n ε scale. */
export function eigenvalueRatio(
  values: readonly number[],
  a: Dense,
  eps: number,
  scale: number = norm(a),
): number {
  const sorted = values.toSorted((x, y) => x - y);
  return ratio(norm(eigenvalues(a).map((x, k) => sorted[k] - x)), a.length * eps * scale);
}
