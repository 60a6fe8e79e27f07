/** The judges of eig, symmetric-eig and svd. */
import { embedded, timesI } from "../oracles/complex.js";
import {
  asColumn,
  difference,
  dot,
  lessDiagonal,
  norm,
  table,
  transpose,
  unit,
  width,
  zeros,
  type Dense,
} from "../oracles/dense.js";
import {
  holds,
  orthogonalityRatio,
  product,
  ratio,
  THRESHOLD,
  worst,
} from "../oracles/residuals.js";
import { magnitude, normalised, shifted } from "../oracles/scaling.js";
import { singularValues } from "../oracles/singular-values.js";
import { eigenvalues } from "../oracles/symmetric.js";
import { powerSumRatio, vectorRatios } from "../oracles/unsymmetric.js";
import type { Ratios } from "../procedures/trial.js";
import { readList, readMatrix, type Answer, type Posed } from "./problem.js";

/** ‖Av − Σ factor × vector‖, each element rounded once. */
function residual(a: Dense, v: number[], factors: number[], vectors: number[][]): number {
  const left = a.map((row, i) => [...row, ...vectors.map((w) => w[i])]);
  return norm(product(left, asColumn([...v, ...factors.map((x) => -x)])));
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
  return {
    "no vector is zero": holds(vectors.every((v) => norm(v) > 0)),
    "Av − λv": worst(
      vectorRatios({ re: a, im: ai }, { re, im }, transpose(vectors), eps).filter(
        (_, j) => norm(vectors[j]) > 0,
      ),
    ),
    "Σλᵏ − trace Aᵏ": powerSumRatio({ re: a, im: ai }, { re, im }, eps),
    "no vector comes twice": holds(!repeatsVector([a, ai], [re, im], vectors, 10 * n * eps)),
  };
}

/** Whether a symmetric matrix is so nearly indefinite that a Cholesky factorisation may fail. */
export const mayBeIndefinite = (a: Dense, eps: number): boolean =>
  eigenvalues(a)[0] <= THRESHOLD * a.length * eps * norm(a);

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
  const least = request.b ? eigenvalues(b)[0] : 1;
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
