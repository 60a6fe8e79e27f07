/** The judges of eig, symmetric-eig and svd. */
import {
  asColumn,
  difference,
  embedded,
  list,
  norm,
  table,
  transpose,
  unit,
  width,
  zeros,
  type Dense,
} from "../oracles/dense.js";
import { holds, orthogonalityRatio, product, ratio, THRESHOLD } from "../oracles/residuals.js";
import type { Ratios } from "../procedures/trial.js";
import { readList, readMatrix, type Answer, type Posed } from "./problem.js";
import {
  dot,
  leastRoot,
  lessDiagonal,
  magnitude,
  normalised,
  shifted,
  singularValues,
} from "../oracles/spectrum.js";

const worst = (ratios: readonly number[]): number => Math.max(0, ...ratios);

/** A complex vector is its real parts followed by its imaginary parts. This multiplies it by i. */
const timesI = (v: readonly number[]): number[] => [
  ...v.slice(v.length / 2).map((x) => -x),
  ...v.slice(0, v.length / 2),
];

/** ‖Av − Σ factor × vector‖, each element rounded once. */
function residual(a: Dense, v: number[], factors: number[], vectors: number[][]): number {
  const left = a.map((row, i) => [...row, ...vectors.map((w) => w[i])]);
  return norm(product(left, asColumn([...v, ...factors.map((x) => -x)])));
}

/**
 * Σλ^k against the trace of A^k. These sums fix the roots with their multiplicities, and a small
 * change of A changes them little, however sensitive the roots themselves are.
 */
function powerSumRatio(a: Dense, re: number[], im: number[], size: number, eps: number): number {
  const n = re.length;
  let power = unit(2 * n).map((row) => row.slice(0, n));
  let roots = list(n, () => [1, 0]);
  return worst(
    list(Math.min(n, 8), (k) => {
      power = product(a, power);
      roots = roots.map(([x, y], j) => [x * re[j] - y * im[j], x * im[j] + y * re[j]]);
      const error = (part: number): number =>
        roots.reduce((sum, root, j) => sum + root[part] - power[part * n + j][j], 0);
      return ratio(Math.hypot(error(0), error(1)), (k + 1) * n * eps * size ** (k + 1));
    }),
  );
}

/**
 * Whether a root that has a full set of vectors was given the same one twice. Roots near zero are
 * passed over: there, back substitution in LAPACK too may give parallel vectors.
 */
function repeatsVector(
  [a, ai]: Dense[],
  [re, im]: number[][],
  vectors: number[][],
  small: number,
): boolean {
  const size = norm([...a, ...ai]);
  return vectors.some((v, j) => {
    if (Math.hypot(re[j], im[j]) < size / 100) return false;
    const near = vectors.filter((_, k) => Math.hypot(re[k] - re[j], im[k] - im[j]) <= size / 100);
    const iv = timesI(v);
    const parallel = (w: number[]): boolean => {
      const [x, y] = [dot(v, w), dot(iv, w)];
      return w !== v && norm(w.map((wk, k) => wk - x * v[k] - y * iv[k])) < small;
    };
    if (!near.some(parallel)) return false;
    const sigmas = singularValues(embedded(lessDiagonal(a, re[j]), lessDiagonal(ai, im[j])));
    return sigmas.filter((sigma) => sigma <= small * size).length >= 2 * near.length;
  });
}

export function judgeEig(request: Posed<"eig">, reply: Answer, eps: number): Ratios {
  const n = request.a.length;
  const k = -magnitude(request.a, request.ai ?? []);
  const [a, ai] = [shifted(request.a, k), shifted(request.ai ?? zeros(n), k)];
  const [re, im] = shifted([readList(reply.re, "re", n), readList(reply.im, "im", n)], k);
  const sent = (reply.vectors ?? {}) as Answer;
  const vectors = transpose([
    ...readMatrix(sent.re, "vectors.re", n, n),
    ...readMatrix(sent.im, "vectors.im", n, n),
  ]).map(normalised);
  const [whole, size] = [embedded(a, ai), norm([...a, ...ai])];
  return {
    "no vector is zero": holds(vectors.every((v) => norm(v) > 0)),
    "Av − λv": worst(
      vectors.map((v, j) =>
        ratio(residual(whole, v, [re[j], im[j]], [v, timesI(v)]), n * eps * size),
      ),
    ),
    "Σλᵏ − trace Aᵏ": powerSumRatio(whole, re, im, size, eps),
    "no vector comes twice": holds(!repeatsVector([a, ai], [re, im], vectors, 10 * n * eps)),
  };
}

/** Whether a symmetric matrix is so nearly indefinite that a Cholesky factorisation may fail. */
export const mayBeIndefinite = (a: Dense, eps: number): boolean =>
  leastRoot(a) <= THRESHOLD * a.length * eps * norm(a);

export function judgeSymmetric(
  request: Posed<"symmetric-eig">,
  reply: Answer,
  eps: number,
): Ratios {
  const n = request.a.length;
  const [ka, kb] = [-magnitude(request.a), request.b ? -magnitude(request.b) : 0];
  const [a, b] = [shifted(request.a, ka), shifted(request.b ?? unit(n), kb)];
  const [values] = shifted([readList(reply.values, "values", n)], ka - kb);
  const vectors = transpose(readMatrix(reply.vectors, "vectors", n, n)).map(normalised);
  const least = request.b ? leastRoot(b) : 1;
  if (least < -THRESHOLD * n * eps * norm(b)) return { "an indefinite B is refused": Infinity };

  // The usual method, by the Cholesky factor of B, loses a factor of B's condition number.
  const sigmas = request.b ? singularValues(b) : [1];
  const allowed = n * eps * (sigmas[0] / Math.min(...sigmas));
  const images = transpose(product(b, transpose(vectors)));
  const gram = product(vectors, transpose(images));
  const cosines = table(n, n, (i, j) => gram[i][j] / Math.sqrt(gram[i][i] * gram[j][j]));
  const error = (v: number[], j: number): number => residual(a, v, [values[j]], [images[j]]);
  return {
    "no vector is zero": holds(vectors.every((v) => norm(v) > 0)),
    [request.b ? "Av − λBv" : "Av − λv"]: worst(
      vectors.map((v, j) => ratio(error(v, j), allowed * norm(a))),
    ),
    [request.b ? "VᵀBV − I" : "VᵀV − I"]: ratio(norm(difference(cosines, unit(n))), allowed),
  };
}

export function judgeSvd(request: Posed<"svd">, reply: Answer, eps: number): Ratios {
  const [m, n] = [request.a.length, width(request.a)];
  const [k, shift] = [Math.min(m, n), -magnitude(request.a)];
  const a = shifted(request.a, shift);
  const [s] = shifted([readList(reply.s, "s", k)], shift);
  const [u, v] = [readMatrix(reply.u, "u", m, k), readMatrix(reply.v, "v", n, k)];
  const us = table(m, k, (i, j) => u[i][j] * s[j]);
  return {
    "no singular value is negative": holds(s.every((x) => x >= 0)),
    "USVᵀ − A": ratio(norm(product(us, transpose(v), a)), Math.max(m, n) * eps * norm(a)),
    "UᵀU − I": orthogonalityRatio(u, eps),
    "VᵀV − I": orthogonalityRatio(v, eps),
  };
}
