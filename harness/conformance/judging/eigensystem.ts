/** Shows which root or vector of an eigensystem is wrong, beside what the oracles give. */
import {
  asComplex,
  complexNorm,
  embedded,
  stacked,
  timesI,
  type Complex,
} from "../oracles/complex.js";
import {
  columnOf,
  difference,
  fromUpper,
  list,
  norm,
  rowSumNorm,
  scaled,
  table,
  transpose,
  unit,
  width,
  type Dense,
} from "../oracles/dense.js";
import { distanceToSingular, nullVector } from "../oracles/inverse.js";
import { holds, orthogonalityRatio, product, THRESHOLD, worstPlace } from "../oracles/residuals.js";
import { spectrum } from "../oracles/schur.js";
import { singularValues } from "../oracles/singular-values.js";
import { eigenvalues } from "../oracles/symmetric.js";
import { powerSumRatio, rootRatios, vectorRatios } from "../oracles/unsymmetric.js";
import type { Evidence } from "../types.js";
import { shownBy, worstOf, type Check } from "./checks.js";
import { around, label, shownComplex, single, type Label } from "./evidence.js";

export const asRoots = (re: number[]): Complex<number[]> => ({ re, im: re.map(() => 0) });

/** For each root sent, the true one that goes with it: the closest pairs are made first. */
function partners(sent: Complex<number[]>, truth: Complex<number[]>): { j: number; gap: number }[] {
  const pairs = table(sent.re.length, truth.re.length, (k, j) => {
    const gap = Math.hypot(sent.re[k] - truth.re[j], sent.im[k] - truth.im[j]);
    return { k, j, gap: Number.isNaN(gap) ? Number.MAX_VALUE : gap };
  });
  const [chosen, taken] = [sent.re.map(() => ({ j: -1, gap: Infinity })), new Set<number>()];
  for (const { k, j, gap } of pairs.flat().sort((p, q) => p.gap - q.gap)) {
    if (chosen[k].j >= 0 || taken.has(j)) continue;
    chosen[k] = { j, gap };
    taken.add(j);
  }
  return chosen;
}

/** Roots in any order. Unless `at` says otherwise, the place is the root farthest from its partner. */
export function besideRoots(
  name: Label,
  sent: Complex<number[]>,
  truth: Complex<number[]>,
  at?: number,
): Evidence {
  const pairs = partners(sent, truth);
  const k = at ?? worstPlace(pairs.map(({ gap }) => gap));
  return {
    where: `the root ${name(k)}`,
    values: around(k, pairs.length, (i) => {
      const { j } = pairs[i];
      const expected = j < 0 ? "none" : shownComplex(truth.re[j], truth.im[j]);
      return { name: name(i), reply: shownComplex(sent.re[i], sent.im[i]), expected };
    }),
  };
}

export const besideValues = (name: Label, sent: number[], truth: number[]): Evidence =>
  besideRoots(name, asRoots(sent), asRoots(truth));

/** The multiple of the stacked x that agrees with most of v, so that a lone wrong element stands out. */
function fitted(x: number[], v: number[], eps: number): number[] {
  const [n, ix] = [x.length / 2, timesI(x)];
  const multiples = list(n, (k) => {
    const square = x[k] ** 2 + x[n + k] ** 2;
    const re = (v[k] * x[k] + v[n + k] * x[n + k]) / square;
    const im = (v[n + k] * x[k] - v[k] * x[n + k]) / square;
    return square > 2 ** -40 ? x.map((y, i) => re * y + im * ix[i]) : [];
  }).filter((w) => norm(w) > 0);
  const misfit = (w: number[]): number =>
    w.reduce((sum, y, i) => sum + (Math.abs(y - v[i]) || 0), 0);
  multiples.sort((p, q) => misfit(p) - misfit(q));
  // One of length 1 is most likely what the port meant.
  const meant = multiples.find((w) => Math.abs(norm(w) - 1) <= 4 * n * eps) ?? multiples[0];
  if (meant) return meant;
  // Nothing of v can be kept, so the largest element is made 1.
  const largest = worstPlace(list(n, (k) => Math.hypot(x[k], x[n + k])));
  return Number.isFinite(norm(x)) && norm(x) > 0 ? fitted(x, unit(2 * n)[largest], eps) : x;
}

/** What a port gave for Ax = λx, or for Ax = λBx, and what it calls its parts. */
export interface Eigensystem {
  a: Complex<Dense>;
  b?: Dense;
  roots: Complex<number[]>;
  /** By columns, the real parts above the imaginary parts. */
  vectors: Dense;
  root: Label;
  element: Label;
  /** The true roots, where `spectrum` is not the way to them. */
  truth?: () => Complex<number[]>;
}

export function symmetricSystem(
  a: Dense,
  values: number[],
  vectors: Dense,
  [root, element]: readonly [string, string],
): Eigensystem {
  return {
    a: asComplex(a),
    roots: asRoots(values),
    vectors: stacked(asComplex(vectors)),
    root: label(root),
    element: label(element),
    truth: () => asRoots(eigenvalues(a)),
  };
}

/** A pair of singular vectors, u above v, is an eigenvector of [0, A; Aᵀ, 0]. */
export function singularSystem(
  a: Dense,
  { s, u, v }: { s: number[]; u: Dense; v: Dense },
  values: string,
): Eigensystem {
  const [m, n] = [a.length, width(a)];
  const joined = fromUpper(table(m + n, m + n, (i, j) => (i < m && j >= m ? a[i][j - m] : 0)));
  return {
    ...symmetricSystem(joined, s, [...u, ...v], [values, "u"]),
    element: (i, j) => (i < m ? label("u")(i, j) : label("v")(i - m, j)),
    truth: () => asRoots(singularValues(a)),
  };
}

/** The j-th root, if it is none of A's; otherwise its vector, beside the nearest true one. */
export function besideEigenpair(system: Eigensystem, j: number, eps: number): Evidence {
  const { a, roots, root, element, truth = () => spectrum(a) } = system;
  const n = a.re.length;
  const b = system.b ?? unit(n);
  const [re, im] = [roots.re[j], roots.im[j]];
  const size = complexNorm(a) + Math.hypot(re, im) * rowSumNorm(b) || 1;
  const whole = embedded(difference(a.re, scaled(b, re)), difference(a.im, scaled(b, im)));
  const m = scaled(whole, 1 / size);
  if (!Number.isFinite(norm(m)) || distanceToSingular(m) > (THRESHOLD / 2) * n * eps)
    return besideRoots(root, roots, truth(), j);

  const v = columnOf(system.vectors, j);
  const x = fitted(nullVector(m, v, n * eps), v, eps);
  const k = worstPlace(list(n, (i) => Math.hypot(v[i] - x[i], v[n + i] - x[n + i])));
  const clean = (y: number): number => (Math.abs(y) > 2 ** -53 * norm(x) ? y : 0);
  return {
    where: `${element(k, j)}, in the vector of the root ${root(j)} = ${shownComplex(re, im)}`,
    values: around(k, n, (i) => ({
      name: element(i, j),
      reply: shownComplex(v[i], v[n + i]),
      expected: shownComplex(clean(x[i]), clean(x[n + i])),
    })),
  };
}

/** A ratio of the whole system, which is shown by the pair with the largest residual. */
export function eigenpairs(ratio: number, system: () => Eigensystem, eps: number): Check {
  return shownBy(ratio, () => {
    const made = system();
    return besideEigenpair(
      made,
      worstPlace(vectorRatios(made.a, made.roots, made.vectors, eps)),
      eps,
    );
  });
}

/** The inner product that is farthest from that of orthonormal columns. */
export function besideUnit(name: string, { re, im }: Complex<Dense>): Evidence {
  const n = re.length;
  const errors = table(n, n, (i, j) => Math.hypot(re[i][j] - Number(i === j), im[i][j]));
  const k = worstPlace(errors.flat());
  const [i, j] = [Math.floor(k / n), k % n];
  const reply = shownComplex(re[i][j], im[i][j]);
  return i === j
    ? single("its squared length", reply, "1", `column ${j + 1} of ${name}`)
    : single("their inner product", reply, "0", `columns ${i + 1} and ${j + 1} of ${name}`);
}

export const noneIsZero = (vectors: number[][], pair: (j: number) => Evidence): Check =>
  worstOf(
    vectors.map((v) => holds(norm(v) > 0)),
    pair,
  );

export const orthonormal = (name: string, q: Dense, eps: number): Check =>
  shownBy(orthogonalityRatio(q, eps), () => besideUnit(name, asComplex(product(transpose(q), q))));

/** Each root is one of A's, to within what its sensitivity allows, and each is there as often as it should be. */
export function judgeSpectrum(
  a: Complex<Dense>,
  roots: Complex<number[]>,
  name: Label,
  eps: number,
): [each: Check, all: Check] {
  const truth = spectrum(a);
  return [
    worstOf(rootRatios(a, roots, eps, truth), (k) => besideRoots(name, roots, truth, k)),
    allRoots(a, roots, name, eps),
  ];
}

export const allRoots = (
  a: Complex<Dense>,
  roots: Complex<number[]>,
  name: Label,
  eps: number,
): Check => shownBy(powerSumRatio(a, roots, eps), () => besideRoots(name, roots, spectrum(a)));
