import { complexCase, gaps, realCase } from "../generators/hessenberg.js";
import type { Source } from "../generators/random.js";
import { withSigns } from "../generators/signs.js";
import { about, type Checks } from "../judging/checks.js";
import { asComplex, embedded, stacked } from "../oracles/complex.js";
import { hessenbergPart, norm, type Dense } from "../oracles/dense.js";
import {
  eliminations,
  permutedTriangle,
  reflections,
  steps,
  type Block,
} from "../oracles/reductions.js";
import {
  holds,
  orthogonalityRatio,
  product,
  productRatio,
  ratio,
  similarityRatio,
} from "../oracles/residuals.js";
import { trial, type Trial } from "./trial.js";

type Real = Block & { a: Dense };
type Parts = { ar: Dense; ai: Dense };
type Eliminated = { a: Dense; int: number[] };
type Reflected = { a: Dense; d: number[] };

const awkwardColumns = {
  name: "a zero column, tied pivots and a zero multiplier",
  args: () => gaps,
};

/** Whether the interchanges up to row `last` are in range, and no multiplier is above `most`. */
function judgePivoting(
  { k, l }: Block,
  last: number,
  int: number[],
  size: (i: number, j: number) => number,
  most: number,
): Checks {
  return {
    interchanges: about(
      "int",
      holds(steps(k, last).every((m) => Number.isInteger(int[m]) && int[m] > m && int[m] <= l)),
    ),
    multipliers: holds(
      steps(k, l).every((m) => steps(m + 1, l).every((i) => size(i, m - 1) <= most)),
    ),
  };
}

/** Two vectors, or now and then one or three, to go with a reduction's results. */
function vectors(
  source: Source,
  { n, k, l }: Block,
): { k: number; l: number; r: number; z: Dense } {
  const r = source.pick([1, 2, 2, 3]);
  return { k, l, r, z: source.matrix(n, r) };
}

/** V is the matrix that the reduction's own judge holds to AV = VH, which closes the chain. */
function backTrial<Stored extends object>(
  procedure: string,
  reduce: (source: Source, problem: Real) => Stored,
  transformation: (block: Block, stored: Stored) => Dense,
): Trial {
  const argsFor = (source: Source, problem: Real): Stored & ReturnType<typeof vectors> => ({
    ...reduce(source, problem),
    ...vectors(source, problem),
  });
  return trial({
    procedure,
    generate: (source, n) => argsFor(source, realCase(source, n)),
    special: [{ ...awkwardColumns, args: (source) => argsFor(source, gaps) }],
    judge: (args, r: { z: Dense }, eps) => ({
      Vz: productRatio(transformation({ ...args, n: args.z.length }, args), args.z, r.z, eps),
    }),
  });
}

/** Every pair of these parts, so that each sign, each zero and each order of size is met. */
const parts = [-3, 0, 0.75, 3];
const complexNumbers = parts.flatMap((xr) => parts.map((xi) => ({ xr, xi })));
const everyKind = complexNumbers.map((x) => ({ name: `x = (${x.xr}, ${x.xi})`, args: () => x }));
const someNumber = (source: Source): { xr: number; xi: number } => ({
  xr: source.element(),
  xi: source.element(),
});

/** |yz − x| / (ε |x|). */
function productError(y: number[], z: number[], x: number[], eps: number): number {
  const error = product(embedded([[y[0]]], [[y[1]]]), [[z[0]], [z[1]]], [[x[0]], [x[1]]]);
  return ratio(norm(error), eps * norm(x));
}

const trials: Trial[] = [
  trial({
    procedure: "II/13:elmhes",
    generate: realCase,
    special: [awkwardColumns],
    judge: (args, { a, int }: Eliminated, eps) => ({
      "AV − VH": similarityRatio(
        args.a,
        eliminations(args, asComplex(a), int).re,
        hessenbergPart(a),
        eps,
      ),
      ...judgePivoting(args, args.l - 1, int, (i, j) => Math.abs(a[i][j]), 1 + 4 * eps),
    }),
  }),
  backTrial(
    "II/13:elmbak",
    (source, problem) => source.call<Eliminated>("II/13:elmhes", { ...problem }),
    (block, { a, int }) => eliminations(block, asComplex(a), int).re,
  ),

  trial({
    procedure: "II/13:dirhes",
    generate(source, n) {
      // The listing does not transform the rows to the right of the block, so those are zero.
      const { k, l, a } = realCase(source, n);
      return {
        n,
        k,
        l,
        a: a.map((row, i) => row.map((x, j) => (i >= k && i < l && j >= l ? 0 : x))),
      };
    },
    special: [
      awkwardColumns,
      {
        name: "an interchange beyond the block",
        args: () => ({
          n: 4,
          k: 1,
          l: 3,
          a: [
            [1, 2, 3, 4],
            [0, 5, 6, 7],
            [2, 1, 3, -1],
            [0, 0, 0, 8],
          ],
        }),
      },
    ],
    judge: (args, { a, int }: Eliminated, eps) => ({
      "AV − VH": similarityRatio(args.a, permutedTriangle(args, a, int), hessenbergPart(a), eps),
      ...judgePivoting(args, args.l, int, (i, j) => Math.abs(a[i][j]), 1 + 4 * eps),
    }),
  }),
  backTrial(
    "II/13:dirbak",
    (source, problem) => source.call<Eliminated>("II/13:dirhes", { ...problem }),
    (block, { a, int }) => permutedTriangle(block, a, int),
  ),

  trial({
    procedure: "II/13:comhes",
    generate: complexCase,
    special: ["ar", "ai"].map((part) => ({
      name: `${awkwardColumns.name}, in ${part} alone`,
      args: () => ({
        n: 5,
        k: 1,
        l: 5,
        ar: asComplex(gaps.a).im,
        ai: asComplex(gaps.a).im,
        [part]: gaps.a,
      }),
    })),
    judge(args, { ar, ai, int }: Parts & { int: number[] }, eps) {
      const v = eliminations(args, { re: ar, im: ai }, int);
      const h = embedded(hessenbergPart(ar), hessenbergPart(ai));
      return {
        "AV − VH": similarityRatio(embedded(args.ar, args.ai), embedded(v.re, v.im), h, eps),
        ...judgePivoting(
          args,
          args.l - 1,
          int,
          (i, j) => Math.hypot(ar[i][j], ai[i][j]),
          Math.SQRT2 + 16 * eps,
        ),
      };
    },
  }),
  withSigns(
    trial({
      procedure: "II/13:combak",
      generate(source, n) {
        const problem = complexCase(source, n);
        const { z, ...sizes } = vectors(source, problem);
        const stored = source.call<Parts & { int: number[] }>("II/13:comhes", { ...problem });
        return { ...sizes, ...stored, zr: z, zi: source.matrix(n, sizes.r) };
      },
      judge({ k, l, ar, ai, int, zr, zi }, r: { zr: Dense; zi: Dense }, eps) {
        const v = eliminations({ n: zr.length, k, l }, { re: ar, im: ai }, int);
        return {
          Vz: productRatio(
            embedded(v.re, v.im),
            stacked({ re: zr, im: zi }),
            stacked({ re: r.zr, im: r.zi }),
            eps,
          ),
        };
      },
    }),
  ),

  trial({
    procedure: "II/13:orthes",
    generate: (source, n) => ({ ...realCase(source, n), tol: source.tol }),
    special: [
      { ...awkwardColumns, args: ({ tol }) => ({ ...gaps, tol }) },
      { name: "a zero column, with tol = 0", args: () => ({ ...gaps, tol: 0 }) },
    ],
    judge(args, { a, d }: Reflected, eps) {
      const v = reflections(args, a, d);
      return {
        "AV − VH": similarityRatio(args.a, v, hessenbergPart(a), eps),
        "VᵀV − I": orthogonalityRatio(v, eps),
      };
    },
  }),
  backTrial(
    "II/13:ortbak",
    (source, problem) => source.call<Reflected>("II/13:orthes", { ...problem, tol: source.tol }),
    (block, { a, d }) => reflections(block, a, d),
  ),

  trial({
    procedure: "II/13:cabs",
    generate: someNumber,
    special: [
      ...everyKind,
      { name: "parts far apart", args: () => ({ xr: 2 ** -60, xi: 2 ** 70 }) },
    ],
    judge: ({ xr, xi }, r: { cabs: number }, eps) => ({
      modulus: ratio(r.cabs - Math.hypot(xr, xi), eps * Math.hypot(xr, xi)),
    }),
  }),
  trial({
    procedure: "II/13:cdiv",
    generate: (source) => ({
      ...someNumber(source),
      yr: source.element() || 1,
      yi: source.element(),
    }),
    special: complexNumbers
      .filter(({ xr, xi }) => xr !== 0 || xi !== 0)
      .map(({ xr: yr, xi: yi }) => ({
        name: `y = (${yr}, ${yi})`,
        args: () => ({ xr: 5, xi: -7, yr, yi }),
      })),
    judge: ({ xr, xi, yr, yi }, { zr, zi }: { zr: number; zi: number }, eps) => ({
      "yz − x": productError([yr, yi], [zr, zi], [xr, xi], eps),
    }),
  }),
  trial({
    procedure: "II/13:csqrt",
    generate: someNumber,
    special: everyKind,
    judge: ({ xr, xi }, { yr, yi }: { yr: number; yi: number }, eps) => ({
      "y² − x": productError([yr, yi], [yr, yi], [xr, xi], eps),
      "principal root": holds(yr > 0 || (yr === 0 && yi >= 0)),
    }),
  }),
];

export default trials;
