import { cyclic } from "../generators/named.js";
import type { Source } from "../generators/random.js";
import { withSigns } from "../generators/signs.js";
import { shownBy, worstOf, worstOfEach, type Checks } from "../judging/checks.js";
import { eigenpairs, type Eigensystem } from "../judging/eigensystem.js";
import { besideList, label, shown, shownComplex, single, type Label } from "../judging/evidence.js";
import { asComplex, complexNorm, embedded, type Complex } from "../oracles/complex.js";
import {
  asColumn,
  columnOf,
  hessenbergPart,
  list,
  norm,
  table,
  unit,
  zeros,
  type Dense,
} from "../oracles/dense.js";
import { holds, ratio, similarityRatio, THRESHOLD, worstPlace } from "../oracles/residuals.js";
import type { Evidence } from "../types.js";
import { pairLabel, rootLabel, type Roots } from "./hessenberg.js";
import { trial, type Trial } from "./trial.js";
import { precision, tristurm } from "./tristurm.js";

/** The listing loses the vector of a root that is a few roundings off. Random cases allow for that. */
const lenient = <Args extends Chosen>(args: Args, source: Source): Args => ({
  ...args,
  macheps: 8 * precision(source),
});

interface Chosen extends Roots {
  n: number;
  macheps: number;
  c: boolean[];
}

/** A zero vector is how these procedures say that none was accepted. */
const GIVING_UP = "no vector is zero";

/** The vector re + i im of the root k, and what its elements are called. */
interface Found {
  k: number;
  re: number[];
  im: number[];
  element: Label;
}

function judgeVector(
  { wr, wi }: Roots,
  a: Complex<Dense>,
  { k, re, im, element }: Found,
  eps: number,
): Checks {
  const system = (): Eigensystem => ({
    a,
    roots: { re: [wr[k]], im: [wi[k]] },
    vectors: asColumn([...re, ...im]),
    root: () => rootLabel(k),
    element,
  });
  const [z, lambda] = [embedded(asColumn(re), asColumn(im)), embedded([[wr[k]]], [[wi[k]]])];
  const moduli = re.map((x, i) => Math.hypot(x, im[i]));
  const i = worstPlace(moduli);
  const nearestToOne = Math.min(...re.map((x, i) => Math.hypot(x - 1, im[i])));
  return {
    "Az − λz": eigenpairs(similarityRatio(embedded(a.re, a.im), z, lambda, eps), system, eps),
    [GIVING_UP]: eigenpairs(holds(moduli[i] !== 0), system, eps),
    "largest element 1": shownBy(
      moduli[i] === 0 ? 0 : ratio(nearestToOne + Math.abs(moduli[i] - 1), eps),
      () => single(element(i), shownComplex(re[i], im[i]), "1"),
    ),
  };
}

/** What has become of wr. */
function judgeMoves(
  { n, c, wr, wi }: Chosen,
  a: Complex<Dense>,
  moved: number[],
  eps: number,
): Checks {
  const earlier = (k: number): number[] => picked(c).filter((i) => i < k);
  // The step that parts two roots is in proportion to the leading block. Where that is zero the book
  // has no step, and a port may take the norm as 1.
  const isZero = (k: number): boolean =>
    [a.re, a.im].every(
      (part) => norm(part.slice(0, k + 1).map((row) => row.slice(0, k + 1))) === 0,
    );
  const size = Math.SQRT2 * complexNorm(a);
  const step = (k: number): number => n * eps * Math.max(size, Number(isZero(k)));
  const isAlone = (k: number): boolean =>
    earlier(k).every((i) => Math.hypot(wr[i] - wr[k], wi[i] - wi[k]) > THRESHOLD * step(k));
  const isApart = (k: number): boolean =>
    earlier(k).every((i) => moved[i] !== moved[k] || wi[i] !== wi[k]);
  const asGiven = (k: number): Evidence => besideList(label("wr"), moved, wr, k);
  return {
    "equal roots moved apart": worstOf(
      wr.map((_, k) => holds(!c[k] || isZero(k) || isApart(k))),
      (k) => single(label("wr")(k), shown(moved[k]), "unlike every earlier root that is chosen"),
    ),
    "lone roots not moved": worstOf(
      wr.map((x, k) => holds(!c[k] || moved[k] === x || !isAlone(k))),
      asGiven,
    ),
    wr: worstOf(
      wr.map((x, k) =>
        c[k] ? ratio(moved[k] - x, step(k)) : holds(Object.is(moved[k], x) || moved[k] === x),
      ),
      asGiven,
    ),
  };
}

function judgeVectors(
  args: Chosen,
  a: Complex<Dense>,
  moved: number[],
  vectors: Found[],
  eps: number,
): Checks {
  return {
    ...worstOfEach(vectors.map((found) => judgeVector(args, a, found, eps))),
    ...judgeMoves(args, a, moved, eps),
  };
}

const picked = (c: boolean[]): number[] => c.flatMap((wanted, k) => (wanted ? [k] : []));

function afterHqr(
  source: Source,
  a: Dense,
  wanted: (k: number) => boolean = () => true,
): Chosen & { a: Dense } {
  const [n, macheps] = [a.length, source.macheps];
  const { wr, wi } = source.call<Roots>("II/14:hqr", { n, macheps, h: a });
  const c = list(n, wanted).map((x, k, all) => (wi[k] < 0 ? all[k - 1] : x));
  return { n, macheps, c, a, wi, wr };
}

function afterComlr(
  source: Source,
  ar: Dense,
  ai: Dense,
  wanted: (k: number) => boolean = () => true,
): Chosen & { ar: Dense; ai: Dense } {
  const [n, macheps] = [ar.length, source.macheps];
  const { wr, wi } = source.call<Roots>("II/16:comlr", { n, macheps, hr: ar, hi: ai });
  return { n, macheps, c: list(n, wanted), ar, ai, wi, wr };
}

const chosen: Record<string, Dense> = {
  zero: zeros(2),
  "unit matrix": unit(3),
  "Jordan block": [
    [2, 1, 0],
    [0, 2, 1],
    [0, 0, 2],
  ],
  "zero leading block": [
    [0, 1, 2],
    [0, 1, 3],
    [0, 2, 1],
  ],
  "two equal rotations": [
    [0, -1, 1, 2],
    [1, 0, 3, 1],
    [0, 0, 0, -1],
    [0, 0, 1, 0],
  ],
  "a norm from the last row": [
    [0, 0],
    [2, 0],
  ],
  "cyclic permutation": cyclic(5),
  "Frank's matrix": hessenbergPart(table(6, 6, (i, j) => 6 - Math.max(i, j))),
};

/** A root whose twin is not chosen is not moved, and so meets a zero pivot. */
const later =
  (a: Dense) =>
  (k: number): boolean =>
    k >= Math.floor(a.length / 2);

const trials: Trial[] = [
  tristurm,
  trial({
    procedure: "II/18:invit",
    givingUp: GIVING_UP,
    generate: (source, n) =>
      lenient(
        afterHqr(source, source.hessenberg(n), () => source.random() < 0.75),
        source,
      ),
    special: Object.entries(chosen).flatMap(([name, a]) => [
      { name, args: (source: Source) => afterHqr(source, a) },
      { name: `${name}, the later roots`, args: (source: Source) => afterHqr(source, a, later(a)) },
    ]),
    judge(args, r: { wr: number[]; z: Dense }, eps) {
      const { n, c, a, wi } = args;
      const vectors = picked(c)
        .map((k, s) => ({
          k,
          re: columnOf(r.z, s),
          im: wi[k] > 0 ? columnOf(r.z, s + 1) : list(n, () => 0),
          element: (i: number) => pairLabel("z", i, s, wi[k]),
        }))
        .filter(({ k }) => wi[k] >= 0);
      return judgeVectors(args, asComplex(hessenbergPart(a)), r.wr, vectors, eps);
    },
  }),
  trial({
    procedure: "II/18:cxinvit",
    givingUp: GIVING_UP,
    generate: (source, n) =>
      lenient(
        afterComlr(
          source,
          source.hessenberg(n),
          source.hessenberg(n),
          () => source.random() < 0.75,
        ),
        source,
      ),
    special: Object.entries(chosen).flatMap(([name, a]) => [
      { name, args: (source: Source) => afterComlr(source, a, zeros(a.length)) },
      {
        name: `${name}, the later roots`,
        args: (source: Source) => afterComlr(source, a, zeros(a.length), later(a)),
      },
      {
        name: `${name}, times i`,
        args: (source: Source) => afterComlr(source, zeros(a.length), a),
      },
    ]),
    judge(args, r: { wr: number[]; zr: Dense; zi: Dense }, eps) {
      const vectors = picked(args.c).map((k, s) => ({
        k,
        re: columnOf(r.zr, s),
        im: columnOf(r.zi, s),
        element: (i: number) => label("zr", "zi")(i, s),
      }));
      return judgeVectors(
        args,
        { re: hessenbergPart(args.ar), im: hessenbergPart(args.ai) },
        r.wr,
        vectors,
        eps,
      );
    },
  }),
];

export default trials.map(withSigns);
