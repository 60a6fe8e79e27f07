import { cyclic } from "../generators/named.js";
import type { Source } from "../generators/random.js";
import { withSigns } from "../generators/signs.js";
import { embedded } from "../oracles/complex.js";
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
import { holds, ratio, similarityRatio, THRESHOLD, worst } from "../oracles/residuals.js";
import { trial, type Ratios, type Trial } from "./trial.js";
import { precision, tristurm } from "./tristurm.js";

/** The listing loses the vector of a root that is a few roundings off. Random cases allow for that. */
const lenient = <Args extends Chosen>(args: Args, source: Source): Args => ({
  ...args,
  macheps: 8 * precision(source),
});

interface Roots {
  wr: number[];
  wi: number[];
}

interface Chosen extends Roots {
  n: number;
  macheps: number;
  c: boolean[];
}

/** Judges the vector re + i im for each of the roots k, and what has become of wr. */
function judgeVectors(
  { n, c, wr, wi }: Chosen,
  a: Dense,
  moved: number[],
  vectors: { k: number; re: number[]; im: number[] }[],
  eps: number,
): Ratios {
  const earlier = (k: number): number[] => picked(c).filter((i) => i < k);
  // The step that parts two roots is in proportion to the leading block, which may be zero.
  const mustMove = (k: number): boolean =>
    list(k + 1, (i) => [a[i], a[n + i]].some((row) => norm(row.slice(0, k + 1)) > 0)).includes(
      true,
    );
  const isAlone = (k: number): boolean =>
    earlier(k).every(
      (i) => Math.hypot(wr[i] - wr[k], wi[i] - wi[k]) > THRESHOLD * n * eps * norm(a),
    );
  return {
    "Az − λz": worst(
      vectors.map(({ k, re, im }) =>
        similarityRatio(
          a,
          embedded(asColumn(re), asColumn(im)),
          embedded([[wr[k]]], [[wi[k]]]),
          eps,
        ),
      ),
    ),
    "largest element 1": worst(
      vectors.map(({ re, im }) =>
        ratio(
          Math.min(...re.map((x, i) => Math.hypot(x - 1, im[i]))) +
            Math.abs(Math.max(...re.map((x, i) => Math.hypot(x, im[i]))) - 1),
          eps,
        ),
      ),
    ),
    "equal roots moved apart": holds(
      picked(c).every(
        (k) => !mustMove(k) || earlier(k).every((i) => moved[i] !== moved[k] || wi[i] !== wi[k]),
      ),
    ),
    "lone roots not moved": holds(picked(c).every((k) => !isAlone(k) || moved[k] === wr[k])),
    wr: worst(
      wr.map((x, k) =>
        c[k]
          ? ratio(moved[k] - x, n * eps * norm(a))
          : holds(Object.is(moved[k], x) || moved[k] === x),
      ),
    ),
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
        }))
        .filter(({ k }) => wi[k] >= 0);
      return judgeVectors(args, embedded(hessenbergPart(a), zeros(n)), r.wr, vectors, eps);
    },
  }),
  trial({
    procedure: "II/18:cxinvit",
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
      }));
      return judgeVectors(
        args,
        embedded(hessenbergPart(args.ar), hessenbergPart(args.ai)),
        r.wr,
        vectors,
        eps,
      );
    },
  }),
];

export default trials.map(withSigns);
