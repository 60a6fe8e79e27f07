import {
  awkward,
  awkwardComplex,
  cancelling,
  complexCase,
  gaps,
  mixedParts,
  realCase,
  stallingComplex,
  stallingReal,
  unsetBelow,
  zeroTerms,
} from "../generators/hessenberg.js";
import type { Source } from "../generators/random.js";
import { withSigns } from "../generators/signs.js";
import { worstOf, type Checks } from "../judging/checks.js";
import { allRoots, besideEigenpair, type Eigensystem } from "../judging/eigensystem.js";
import { label, type Label } from "../judging/evidence.js";
import { asComplex, embedded, stacked, unpaired, type Complex } from "../oracles/complex.js";
import { hessenbergPart, list, norm, unit, type Dense } from "../oracles/dense.js";
import { inverse } from "../oracles/inverse.js";
import { eliminations, permutedTriangle, reflections, type Block } from "../oracles/reductions.js";
import { distanceRatio, product } from "../oracles/residuals.js";
import { spectrum } from "../oracles/schur.js";
import { vectorRatios } from "../oracles/unsymmetric.js";
import { judgePairs, neverFails, pairLabel, rootLabel, type Roots } from "./hessenberg.js";
import { trial, type Trial } from "./trial.js";

type Range = { n: number; low: number; upp: number };
type Stored = Range & { h: Dense; int: number[]; d: number[] };
type Problem = Block & { a: Dense };

const blockOf = ({ n, low, upp }: Range): Block => ({ n, k: low, l: upp });

/** The arguments of elmtrans, dirtrans or ortrans, from the reduction that goes with it. */
function reduced(source: Source, reduction: string, problem: Problem): Stored {
  const args = reduction === "orthes" ? { ...problem, tol: source.tol } : { ...problem };
  const { a, ...rest } = source.call<{ a: Dense; int: number[]; d: number[] }>(
    `II/13:${reduction}`,
    args,
  );
  return { n: problem.n, low: problem.k, upp: problem.l, h: a, ...rest };
}

function transTrial(
  name: string,
  reduction: string,
  transformation: (args: Stored) => Dense,
): Trial {
  return trial({
    procedure: `II/15:${name}`,
    generate: (source, n) => reduced(source, reduction, realCase(source, n)),
    special: [{ name: "a skipped step", args: (source) => reduced(source, reduction, gaps) }],
    judge: (args, { v }: { v: Dense }, eps) => ({ V: distanceRatio(v, transformation(args), eps) }),
  });
}

/** The vectors x belong to VHV⁻¹, so V⁻¹x must be vectors of H, as nearly as V's condition allows. */
function judgeSystem(
  h: Complex<Dense>,
  v: Complex<Dense>,
  { wr, wi }: Roots,
  x: Dense,
  element: Label,
  eps: number,
): Checks {
  const forward = embedded(v.re, v.im);
  const back = inverse(forward);
  const condition = (norm(forward) * norm(back)) / forward.length;
  const roots = { re: wr, im: wi };
  function system(): Eigensystem {
    const n = wr.length;
    const a = product(product(forward, embedded(h.re, h.im)), back).map((row) => row.slice(0, n));
    const parts = { re: a.slice(0, n), im: a.slice(n) };
    return { a: parts, roots, vectors: x, root: rootLabel, element, truth: () => spectrum(h) };
  }
  return {
    "Ax − λx": worstOf(vectorRatios(h, roots, product(back, x), eps * condition), (j) =>
      besideEigenpair(system(), j, eps),
    ),
    "all roots": allRoots(h, roots, rootLabel, eps),
  };
}

/** A matrix that is Hessenberg from the start. */
const primary = ({ macheps }: Source, n: number): Range & { macheps: number } => ({
  n,
  low: 1,
  upp: n,
  macheps,
});

const trials: Trial[] = [
  withSigns(
    trial({
      procedure: "II/15:comlr2",
      generate(source, n) {
        const problem = complexCase(source, n);
        const { ar, ai, int } = source.call<{ ar: Dense; ai: Dense; int: number[] }>(
          "II/13:comhes",
          {
            ...problem,
          },
        );
        return { n, low: problem.k, upp: problem.l, macheps: source.macheps, int, hr: ar, hi: ai };
      },
      special: [...awkwardComplex, ...mixedParts, stallingComplex].map(({ name, parts }) => ({
        name,
        args(source) {
          const { hr, hi } = parts(source);
          return { ...primary(source, hr.length), int: list(hr.length, (i) => i + 1), hr, hi };
        },
      })),
      unreached: neverFails,
      judge(args, r: Roots & { vr: Dense; vi: Dense }, eps) {
        const h = { re: hessenbergPart(args.hr), im: hessenbergPart(args.hi) };
        const v = eliminations(blockOf(args), { re: args.hr, im: args.hi }, args.int);
        return judgeSystem(h, v, r, stacked({ re: r.vr, im: r.vi }), label("vr", "vi"), eps);
      },
    }),
  ),

  transTrial(
    "elmtrans",
    "elmhes",
    (args) => eliminations(blockOf(args), asComplex(args.h), args.int).re,
  ),
  transTrial("dirtrans", "dirhes", (args) => permutedTriangle(blockOf(args), args.h, args.int)),
  transTrial("ortrans", "orthes", (args) => reflections(blockOf(args), args.h, args.d)),

  withSigns(
    trial({
      procedure: "II/15:hqr2",
      generate(source, n) {
        const [reduction, trans] = source.pick([
          ["elmhes", "elmtrans"],
          ["orthes", "ortrans"],
        ]);
        const stored = reduced(source, reduction, realCase(source, n));
        const { v } = source.call<{ v: Dense }>(`II/15:${trans}`, stored);
        return {
          n,
          low: stored.low,
          upp: stored.upp,
          macheps: source.macheps,
          h: stored.h,
          vecs: v,
        };
      },
      special: Object.entries({ ...awkward, ...cancelling, ...zeroTerms, ...stallingReal }).map(
        ([name, make]) => ({
          name,
          args(source) {
            const h = make(source);
            return { ...primary(source, h.length), h: unsetBelow(h), vecs: unit(h.length) };
          },
        }),
      ),
      unreached: neverFails,
      judge: ({ h, vecs }, r: Roots & { vecs: Dense; cnt?: number[] }, eps) => ({
        ...judgeSystem(
          asComplex(hessenbergPart(h)),
          asComplex(vecs),
          r,
          unpaired(r.vecs, r.wi),
          (i, j) => pairLabel("vecs", i, j, r.wi[j]),
          eps,
        ),
        ...judgePairs(r),
      }),
    }),
  ),
];

export default trials;
