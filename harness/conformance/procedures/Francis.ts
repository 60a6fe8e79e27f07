import { cyclic } from "../generators/named.js";
import type { Source } from "../generators/random.js";
import { list, norm, zeros, type Dense } from "../oracles/dense.js";
import { hessenbergOf, judgeRoots, judgeStep, type CountedRoots } from "./qr-judges.js";
import { trial, type Trial } from "./trial.js";

const negligible = (source: Source, ...parts: Dense[]): number =>
  source.macheps * 2 ** Math.round(Math.log2(norm(parts.flat()) || 1));
const upper = (source: Source, n: number): Dense =>
  source.matrix(n).map((row, i) => row.map((x, j) => (j < i ? 0 : x)));
const withSubdiagonal = (source: Source, ...elements: number[]): Dense =>
  source
    .hessenberg(elements.length + 1)
    .map((row, i) => (i > 0 ? row.with(i - 1, elements[i - 1]) : row));

/** Two shifts by their sum and product, which is exact on every machine. */
const pair = (source: Source) => ({
  sigma: source.element(),
  rho: (source.integer(-8, 8) / 8) * source.scale ** 2,
});
const quadratic = (sigma: number, rho: number): Dense => [
  [-sigma, 0],
  [rho, 0],
];

/** Where Francis's steps begin, from 0: q at the last unreduced block, and p at or below it. */
function startOf(a: Dense, n: number, delta: number, mayStartAt?: (p: number) => boolean) {
  let p = Math.max(0, n - 3);
  while (p > 0 && Math.abs(a[p][p - 1]) > delta && !mayStartAt?.(p)) p--;
  let q = p;
  while (q > 0 && Math.abs(a[q][q - 1]) > delta) q--;
  return { p, q, neglected: p > q ? delta : 0 };
}

/** Real roots whose moduli are well apart, so that every one of the textbook steps converges. */
function separated(source: Source, n: number): Dense {
  return source
    .hessenberg(n)
    .map((row, i) =>
      row.map((x, j) => (i === j ? source.pick([-4, 4]) * (n - i) * source.scale : x / 2)),
    );
}

const searching = (source: Source, n: number, ...parts: Dense[]) => ({
  n,
  delta: negligible(source, ...parts),
  limit: 400 * n,
});

const splits: Record<string, number[]> = {
  "a split": [1, 0, 1, 1, 1],
  "a split at the bottom": [1, 1, 1, 0, 1],
  "a subdiagonal element equal to delta": [2 ** -50, 1, 1, 1],
  "two small elements that meet": [1, 2 ** -30, 2 ** -30, 1, 1],
  triangular: [0, 0, 0],
};

/** A case for each of those subdiagonals. */
function split<Args>(make: (source: Source, a: Dense) => Args) {
  return Object.entries(splits).map(([name, elements]) => ({
    name,
    args: (source: Source) => make(source, withSubdiagonal(source, ...elements)),
  }));
}

const trials: Trial[] = [
  trial({
    procedure: "QR:unshiftedStep",
    upTo: 33,
    generate: (source, n) => ({ n, h: source.hessenberg(n) }),
    special: split((_, h) => ({ n: h.length, h })),
    judge: ({ n, h }, r: { h: Dense }, eps) =>
      judgeStep(hessenbergOf(n, h), hessenbergOf(n, r.h), [[0, 0]], eps),
  }),
  trial({
    procedure: "QR:singleShiftStep",
    upTo: 33,
    generate: (source, n) => ({ n, h: source.hessenberg(n), zeta: source.element() }),
    judge: ({ n, h, zeta }, r: { h: Dense }, eps) =>
      judgeStep(hessenbergOf(n, h), hessenbergOf(n, r.h), [[-zeta, 0]], eps),
  }),
  trial({
    procedure: "QR:doubleShiftStep",
    upTo: 33,
    generate: (source, n) => ({ n, h: source.hessenberg(n), ...pair(source) }),
    special: [
      ...split((source, h) => ({ n: h.length, h, ...pair(source) })),
      { name: "exact shifts", args: () => ({ n: 4, h: cyclic(4), sigma: 0, rho: 1 }) },
    ],
    judge: ({ n, h, sigma, rho }, r: { h: Dense }, eps) =>
      judgeStep(hessenbergOf(n, h), hessenbergOf(n, r.h), quadratic(sigma, rho), eps),
  }),
  trial({
    procedure: "QR:repeatStep",
    upTo: 33,
    generate(source, n) {
      const h = separated(source, n);
      return { h, shifts: source.integer(0, 2), ...searching(source, n, h) };
    },
    special: [
      {
        name: "complex roots",
        args(source) {
          const h = source.hessenberg(6);
          return { h, shifts: 2, ...searching(source, 6, h) };
        },
      },
      {
        name: "roots of one modulus",
        exit: "fail",
        args: () => ({ n: 3, h: cyclic(3), shifts: 0, delta: 0, limit: 5 }),
      },
    ],
    judge: (args, r: CountedRoots, eps) => judgeRoots(hessenbergOf(args.n, args.h), args, r, eps),
  }),

  trial({
    procedure: "Francis:qrIteration1",
    upTo: 33,
    from: 3,
    generate(source, n) {
      const [ar, ai] = [source.hessenberg(n), upper(source, n)];
      return {
        ar,
        ai,
        n,
        zetar: source.element(),
        zetai: source.element(),
        delta: negligible(source, ar),
      };
    },
    special: split((source, ar) => {
      const n = ar.length;
      return { ar, ai: upper(source, n), n, zetar: 0.5, zetai: -0.25, delta: 2 ** -50 };
    }),
    judge: ({ ar, ai, n, zetar, zetai, delta }, r: { ar: Dense; ai: Dense }, eps) =>
      judgeStep(
        hessenbergOf(n, ar, ai),
        hessenbergOf(n, r.ar, r.ai),
        [[-zetar, -zetai]],
        eps,
        startOf(ar, n, delta),
      ),
  }),
  trial({
    procedure: "Francis:qrIteration2",
    upTo: 33,
    from: 3,
    generate(source, n) {
      const a = source.hessenberg(n);
      return { a, n, ...pair(source), delta: negligible(source, a) };
    },
    special: [
      ...split((source, a) => ({ a, n: a.length, ...pair(source), delta: 2 ** -50 })),
      // No one element is below delta, but two together may be: the test for p is in the balance.
      ...list(12, (k) => ({
        name: `a coarse delta ${k + 1}`,
        args(source: Source) {
          const small = (): number => (source.pick([-1, 1]) * source.integer(64, 127)) / 1024;
          const a = withSubdiagonal(source, ...list(4 + (k % 2), small));
          return { a, n: a.length, ...pair(source), delta: 2 ** -5 };
        },
      })),
    ],
    judge({ a, n, sigma, rho, delta }, r: { a: Dense }, eps) {
      const start = startOf(a, n, delta, (p) => {
        const gamma1 = a[p][p] * (a[p][p] - sigma) + a[p][p + 1] * a[p + 1][p] + rho;
        const others = Math.abs(a[p][p] + a[p + 1][p + 1] - sigma) + Math.abs(a[p + 2][p + 1]);
        return Math.abs((a[p][p - 1] * a[p + 1][p] * others) / gamma1) <= delta;
      });
      return judgeStep(hessenbergOf(n, a), hessenbergOf(n, r.a), quadratic(sigma, rho), eps, start);
    },
  }),
  trial({
    procedure: "Francis:qrMethod1",
    generate(source, n) {
      const [ar, ai] = [source.hessenberg(n), upper(source, n)];
      return { ar, ai, ...searching(source, n, ar, ai) };
    },
    special: [
      {
        name: "the limit",
        exit: "fail",
        args: () => ({ ar: cyclic(3), ai: zeros(3), n: 3, delta: 0, limit: 5 }),
      },
    ],
    judge: (args, r: CountedRoots, eps) =>
      judgeRoots(hessenbergOf(args.n, args.ar, args.ai), args, r, eps),
  }),
  trial({
    procedure: "Francis:qrMethod2",
    generate(source, n) {
      const a = source.hessenberg(n);
      return { a, ...searching(source, n, a) };
    },
    special: [
      ...split((source, a) => ({ a, ...searching(source, a.length, a) })),
      { name: "the limit", exit: "fail", args: () => ({ a: cyclic(3), n: 3, delta: 0, limit: 5 }) },
    ],
    judge: (args, r: CountedRoots, eps) => judgeRoots(hessenbergOf(args.n, args.a), args, r, eps),
  }),
];

export default trials;
