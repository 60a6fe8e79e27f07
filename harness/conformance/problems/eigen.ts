/** The judge of eig. */
import { shownBy, worstOf, type Checks } from "../judging/checks.js";
import { besideEigenpair, besideRoots, noneIsZero } from "../judging/eigensystem.js";
import { label, shownComplex, single } from "../judging/evidence.js";
import { embedded, timesI } from "../oracles/complex.js";
import { dot, lessDiagonal, norm, transpose, zeros, type Dense } from "../oracles/dense.js";
import { holds } from "../oracles/residuals.js";
import { magnitude, normalised, shifted } from "../oracles/scaling.js";
import { spectrum } from "../oracles/schur.js";
import { singularValues } from "../oracles/singular-values.js";
import { powerSumRatio, rootRatios, vectorRatios } from "../oracles/unsymmetric.js";
import type { Evidence } from "../types.js";
import { readComplexVectors, readList, type Answer, type Posed } from "./problem.js";

/**
 * A root that has a full set of vectors but was given the same one twice, or -1. Roots near zero are
 * passed over: there, back substitution in LAPACK too may give parallel vectors.
 */
function repeatedVector(
  [a, ai]: Dense[],
  [re, im]: number[][],
  vectors: number[][],
  small: number,
): number {
  const size = norm([...a, ...ai]);
  // The copies of a root share one set of singular values, which is costly to find.
  const nullities = new Map<string, number>();
  function nullity(x: number, y: number): number {
    const key = `${[x, y].map((part) => Math.round(part / (small * size)))}`;
    if (!nullities.has(key)) {
      const [real, imaginary] = [lessDiagonal(a, x), lessDiagonal(ai, y)];
      const m = norm(imaginary) === 0 ? real : embedded(real, imaginary);
      const sigmas = singularValues(m);
      // A is exact whatever the port's precision: only the error of the root can lift a zero.
      const lifted = 10 * (Math.min(...sigmas) + a.length * 2 ** -52 * size);
      const zeros = sigmas.filter((sigma) => sigma <= Math.min(small * size, lifted));
      nullities.set(key, (zeros.length * a.length) / m.length);
    }
    return nullities.get(key) as number;
  }
  return vectors.findIndex((v, j) => {
    if (Math.hypot(re[j], im[j]) < size / 100) return false;
    const within = (radius: number): number[][] =>
      vectors.filter((_, k) => Math.hypot(re[k] - re[j], im[k] - im[j]) <= radius * size);
    const near = within(1 / 100);
    // Rounding scatters the copies of a root this far only if it lacks vectors.
    if (within(1e4 * small).length < near.length) return false;
    const iv = timesI(v);
    const parallel = (w: number[]): boolean => {
      const [x, y] = [dot(v, w), dot(iv, w)];
      return w !== v && norm(w.map((wk, k) => wk - x * v[k] - y * iv[k])) < small;
    };
    return near.some(parallel) && nullity(re[j], im[j]) >= near.length;
  });
}

export function judgeEig(request: Posed<"eig">, reply: Answer, eps: number): Checks {
  const n = request.a.length;
  const given = { re: request.a, im: request.ai ?? zeros(n) };
  const sent = { re: readList(reply.re, "re", n), im: readList(reply.im, "im", n) };
  const k = -magnitude(given.re, given.im);
  const a = { re: shifted(given.re, k), im: shifted(given.im, k) };
  const [re, im] = shifted([sent.re, sent.im], k);
  const root = label("re", "im");
  const beside = (at?: number): Evidence => besideRoots(root, sent, spectrum(given), at);
  const sums = { "Σλᵏ − trace Aᵏ": shownBy(powerSumRatio(a, { re, im }, eps), beside) };
  if (request.vectors === false)
    return { eigenvalues: worstOf(rootRatios(a, { re, im }, eps, spectrum(a)), beside), ...sums };

  const system = {
    a: given,
    roots: sent,
    vectors: readComplexVectors(reply, n),
    root,
    element: label("vectors"),
  };
  const pair = (j: number): Evidence => besideEigenpair(system, j, eps);
  const vectors = transpose(system.vectors).map(normalised);
  const residuals = vectorRatios(a, { re, im }, system.vectors, eps);
  const twice = repeatedVector([a.re, a.im], [re, im], vectors, 10 * n * eps);
  return {
    "no vector is zero": noneIsZero(vectors, pair),
    "Av − λv": worstOf(
      residuals.map((x, j) => (norm(vectors[j]) > 0 ? x : 0)),
      pair,
    ),
    ...sums,
    "no vector comes twice": shownBy(holds(twice < 0), () =>
      single(
        `column ${twice + 1}`,
        "parallel to another",
        "independent of the others",
        `column ${twice + 1} of vectors, for the root ${shownComplex(sent.re[twice], sent.im[twice])}`,
      ),
    ),
  };
}
