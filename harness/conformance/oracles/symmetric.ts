/** The eigenvalues of a symmetric matrix, by plane rotations and a count of negative pivots. */
import { list, norm, rotate, type Dense } from "./dense.js";
import { ratio, worst } from "./residuals.js";

/** An orthogonally similar matrix, with nothing below its subdiagonal. */
export function hessenbergForm(given: Dense): Dense {
  const a = given.map((row) => [...row]);
  for (let p = 1; p < a.length; p++) {
    for (let q = p + 1; q < a.length; q++) {
      if (a[q][p - 1] === 0) continue;
      const r = Math.hypot(a[p][p - 1], a[q][p - 1]);
      const [c, s] = [a[p][p - 1] / r, a[q][p - 1] / r];
      rotate(a[p], a[q], c, s);
      a[q][p - 1] = 0;
      for (const row of a) {
        const x = row[p];
        row[p] = c * x + s * row[q];
        row[q] = c * row[q] - s * x;
      }
    }
  }
  return a;
}

/** In ascending order, each within a few roundings of the norm. */
export function eigenvalues(a: Dense): number[] {
  const [t, size] = [hessenbergForm(a), norm(a)];
  const d = t.map((row, i) => row[i] / size);
  const e2 = t.map((row, i) => (i > 0 ? (row[i - 1] / size) ** 2 : 0));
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
