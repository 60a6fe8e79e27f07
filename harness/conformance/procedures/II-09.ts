import type { Source } from "../generators/random.js";
import { shownBy, worstOf, type Checks } from "../judging/checks.js";
import {
  besideEigenpair,
  eigenpairs,
  orthonormal,
  symmetricSystem,
} from "../judging/eigensystem.js";
import { besideList, shown, single } from "../judging/evidence.js";
import { diagonal, list, norm, table, transpose, type Dense } from "../oracles/dense.js";
import { product, ratio } from "../oracles/residuals.js";
import { eigenvalues } from "../oracles/symmetric.js";
import type { Evidence } from "../types.js";
import { counted } from "./counts.js";
import { trial, type Trial } from "./trial.js";

interface Args {
  n: number;
  p: number;
  km: number;
  eps: number;
  a: Dense;
  em: number;
  x?: Dense;
}

/** The book's convergence quotient for a root so many times the p-th, with a margin of four times the steps. */
const stepsFor = (tolerance: number, quotient: number): number =>
  (-4 * Math.log(tolerance)) / Math.acosh(quotient);

/** The tolerance asks for that share of the machine's digits. */
function wanting(source: Source, a: Dense, em: number, p: number, km = 500, share = 0.6): Args {
  return { n: a.length, p, km, eps: 2 ** Math.round(share * Math.log2(source.macheps)), a, em };
}

/** The given diagonal, and small elements elsewhere: the eigenvalues stay near it. */
function near(source: Source, d: readonly number[]): Dense {
  return source
    .symmetric(d.length)
    .map((row, i) => row.map((x, j) => (i === j ? d[i] * source.scale : x / 8)));
}

const slow = list(12, (i) => (i % 2 ? -1 : 1) * (40 - 2 * i));

/** Of order 8, with the given moduli and signs of both kinds. No vector of it is near an axis. */
function reflected(moduli: readonly number[]): Dense {
  const h = table(8, 8, (i, j) => Number(i === j) - (-1) ** (i + j) / 4);
  return product(h, product(diagonal(moduli.map((x, i) => (i % 3 === 1 ? -x : x))), h));
}

const spectra = {
  "even steps": list(8, (i) => 40 - 2 * i),
  "close pairs": [30, 29.875, 20, 19.875, 14, 13, 12, 11],
};

/** A fine tolerance shows a vector accepted too soon, and a coarse one a vector left unfinished. */
const tolerances = Object.entries(spectra).flatMap(([name, moduli]) =>
  [
    [1, 2, 0.85],
    [2, 4, 0.85],
    [2, 4, 0.3],
  ].map(([em, p, share]) => ({
    name: `${name}, ${em} of ${p} to ${share} of the digits`,
    args: (source: Source) => wanting(source, reflected(moduli), em, p, 500, share),
  })),
);

/** The largest roots lie this far apart, in proportion: only Chebyshev's steps part them in time. */
const dense = [7, 8, 9, 10, 11].map((bits) => ({
  name: `a dense spectrum, with gaps of 2^-${bits}`,
  args(source: Source) {
    const a = reflected(list(8, (i) => (i < 5 ? 1 - i * 2 ** -bits : 2 - i / 4)));
    const args = wanting(source, a, bits < 9 ? 9 - bits : 3, 4, 0, 0.5);
    return { ...args, km: Math.ceil(1.1 * stepsFor(args.eps, 1 + 2 * 2 ** -bits)) };
  },
}));

/** Each of these shows a vector that is accepted on a wrong estimate of its error. */
// prettier-ignore
const estimates: [name: string, moduli: number[], em: number, p: number, share: number][] = [
  ["after long blocks", [255, 191, 159, 95, 94, 93, 91, 91], 5, 7, 0.6],
  ["of a double root", [252, 252, 244, 212, 208, 176, 175, 111], 3, 5, 0.85],
  ["beside the last column", [224, 216, 215, 214, 182, 150, 142, 142], 2, 3, 0.5],
  ["to a coarse tolerance", [224, 223, 191, 190, 189, 188, 184, 152], 1, 6, 0.2],
];

const trials: Trial[] = [
  trial({
    procedure: "II/9:ritzit",
    from: 2,
    generate(source, n): Args {
      const p = source.integer(2, Math.min(n, 6));
      const em = source.integer(1, p - 1);
      const d = list(n, (i) => source.pick([-1, 1]) * (i < em ? 4 * (em + 2 - i) : 2 + (i % 3)));
      const args = wanting(source, near(source, d), em, p);
      return source.random() < 0.7
        ? args
        : { ...args, km: -500, x: table(n, p, () => source.integer(1, 999) / 512 - 1) };
    },
    special: [
      ...tolerances,
      { name: "slow convergence", args: (source) => wanting(source, near(source, slow), 3, 6) },
      { name: "too few steps", args: (source) => wanting(source, near(source, slow), 3, 5, 24) },
      { name: "steps run out", args: (source) => wanting(source, near(source, slow), 1, 3, 5) },
      {
        name: "one root far above the rest",
        args: (source) => wanting(source, near(source, [4, 900, -16, 2, 9, 1]), 3, 4),
      },
      {
        name: "a pair of opposite sign",
        args: (source) => wanting(source, diagonal([1, 6, -6, 2, 9, 3]), 3, 5),
      },
      {
        name: "a group that goes beyond em",
        args: (source) => wanting(source, diagonal([1, 6, 6, 2, 9, 3]), 2, 5),
      },
      { name: "rank below p", args: (source) => wanting(source, diagonal([0, 5, 0, -3, 0]), 3, 4) },
      ...dense,
      ...estimates.map(([name, moduli, em, p, share]) => ({
        name: `error estimates ${name}`,
        args: (source: Source) => wanting(source, reflected(moduli), em, p, 500, share),
      })),
      { name: "no gap", args: (source) => wanting(source, diagonal([2, 2, 2, 1]), 1, 2) },
      {
        name: "starting vectors that are dependent",
        args: (source) => ({
          ...wanting(source, near(source, [1, 8, 2, -5, 1]), 2, 3, -500),
          x: table(5, 3, (i, j) => (j === 1 ? 0 : i + 1)),
        }),
      },
    ],
    judge(
      { n, p, km, eps: tolerance, a, em }: Args,
      r: { em: number; x: Dense; d: number[] },
      eps,
    ): Checks {
      if (!(Number.isInteger(r.em) && r.em >= 0 && r.em <= em))
        return counted("em", "em", r.em, 0, em);
      const moduli = eigenvalues(a)
        .map(Math.abs)
        .sort((x, y) => y - x);
      const allowed = (tolerance + n * eps) * moduli[0];
      const [x, d] = [r.x.map((row) => row.slice(0, r.em)), r.d.slice(0, r.em)];
      const xd = x.map((row) => row.map((y, k) => y * d[k]));
      // Only a root that stands well clear of the p-th and of rounding errors is sure to be accepted.
      const clear = Math.max(1.25 * moduli[p - 1], moduli[0] / 1024);
      // Or one at the dense upper end of a spectrum, where the book promises Chebyshev's rate.
      const isDue = (y: number): boolean =>
        (Math.abs(km) >= 500 && y > clear) ||
        (y > moduli[0] / 1.01 &&
          tolerance > eps ** 0.6 &&
          km >= Math.max(100, stepsFor(tolerance, y / moduli[p - 1])));
      const due = moduli.slice(0, em).filter(isDue).length;
      // A vector is accepted when its residual, over the gap to the roots that are left out, is within the tolerance.
      const gap = (y: number): number =>
        y - Math.min(r.d[p - 1], moduli.slice(p - 1).find((z) => z < y - allowed) ?? 0);
      const errors = transpose(product(a, x, xd)).map((residual, k) =>
        ratio(norm(residual), tolerance * Math.abs(gap(Math.abs(d[k]))) + n * eps * moduli[0]),
      );
      const found = d.map(Math.abs).sort((y, z) => z - y);
      const inOrder = (): Evidence =>
        besideList((k) => `|d[${k + 1}]|`, d.map(Math.abs), moduli.slice(0, r.em));
      return {
        ...counted("em", "em", r.em, due, em),
        "AX − XD": eigenpairs(
          ratio(norm(product(a, x, xd)), allowed),
          () => symmetricSystem(a, d, x, ["d", "x"]),
          eps,
        ),
        "the error of each vector": worstOf(errors, (k) =>
          besideEigenpair(symmetricSystem(a, d, x, ["d", "x"]), k, eps),
        ),
        "XᵀX − I": orthonormal("x", x, eps),
        "the largest in modulus": shownBy(
          ratio(norm(found.map((y, k) => y - moduli[k])), allowed),
          inOrder,
        ),
        "in descending modulus": shownBy(
          ratio(norm(found.map((y, k) => y - Math.abs(d[k]))), allowed),
          inOrder,
        ),
        "e within the p-th modulus": shownBy(
          ratio(Math.max(0, -r.d[p - 1], r.d[p - 1] - moduli[p - 1]), allowed),
          () => single(`d[${p}]`, shown(r.d[p - 1]), `0 to ${moduli[p - 1]}`),
        ),
      };
    },
  }),
];

export default trials;
