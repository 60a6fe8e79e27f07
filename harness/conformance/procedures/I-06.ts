import { ieee } from "../../../procedures/machines/ieee.js";
import { secondDifference } from "../generators/named.js";
import { Source } from "../generators/random.js";
import { about, shownBy, worstOfEach, type Checks } from "../judging/checks.js";
import { eigenpairs, symmetricSystem } from "../judging/eigensystem.js";
import { label, shown, single } from "../judging/evidence.js";
import { fromBand, toBand } from "../oracles/bands.js";
import { asComplex } from "../oracles/complex.js";
import {
  asColumn,
  columnOf,
  diagonal,
  list,
  norm,
  rowSumNorm,
  scaled,
  table,
  transpose,
  type Dense,
} from "../oracles/dense.js";
import { innerProduct, product, ratio, worstPlace } from "../oracles/residuals.js";
import { spectrum } from "../oracles/schur.js";
import { eigenvalues } from "../oracles/symmetric.js";
import { factorTrial, judgeCount, solutionTrial } from "./band-factors.js";
import { counted } from "./counts.js";
import { trial, type Trial } from "./trial.js";

interface Iteration {
  n: number;
  r: number;
  macheps: number;
  a: Dense;
  la: number;
  lambda: number[];
}

interface Found {
  lambda: number[];
  l?: number[];
  c?: number[];
}

/** A disc that holds exactly one eigenvalue. */
interface Disc {
  centre: number;
  radius: number;
}

const times = (a: Dense, x: number[]): number[] => columnOf(product(a, asColumn(x)), 0);

/** Gershgorin's discs if they are disjoint, and otherwise none. */
function discsOf(a: Dense): Disc[] {
  const discs = a.map((row, i) => ({
    centre: row[i],
    radius: rowSumNorm([row.filter((_, j) => j !== i)]),
  }));
  const apart = (p: Disc, q: Disc): boolean =>
    p === q || Math.abs(p.centre - q.centre) > p.radius + q.radius;
  return discs.every((p) => discs.every((q) => apart(p, q))) ? discs : [];
}

/** The eigenvalue that any sound iteration from lambda reaches within la steps, if there is one. */
function target(
  { macheps, a, la }: Iteration,
  discs: Disc[],
  lambda: number,
  eps: number,
): Disc | undefined {
  const distance = ({ centre }: Disc): number => Math.abs(centre - lambda);
  const [nearest, ...others] = [...discs].sort((p, q) => distance(p) - distance(q));
  if (!nearest) return undefined;
  const size = rowSumNorm(a);
  const near = distance(nearest) + nearest.radius + a.length * eps * size;
  const rate = near / Math.min(...others.map((disc) => Math.max(0, distance(disc) - disc.radius)));
  return la > 5 && rate ** (la - 5) < macheps && 16 * eps * near <= macheps * size
    ? nearest
    : undefined;
}

/** A vector is always scaled. If its count says that it has converged, it is an eigenvector. */
function judgeVector(
  args: Iteration,
  a: Dense,
  { name, k, z }: { name: string; k: number; z: number[] },
  { name: counts, count }: { name: string; count?: number },
  due: boolean,
  eps: number,
): Checks {
  const own = innerProduct(z, times(a, z)) / innerProduct(z, z);
  const residual = product(a, asColumn(z), scaled(asColumn(z), own));
  const allowed = args.n * Math.max(eps, args.macheps) * norm(a) * norm(z);
  const converged = count === undefined ? due : count <= args.la;
  const system = {
    ...symmetricSystem(a, [own], asColumn(z), ["lambda", name]),
    truth: () => spectrum(asComplex(a)),
  };
  const named = {
    ...system,
    root: () => label("lambda")(k),
    element: (i: number) => label(name)(i, k),
  };
  const largest = z[worstPlace(z.map(Math.abs))];
  return {
    "the largest element is 1": shownBy(
      ratio(Math.max(...z) - 1, eps) + ratio(Math.abs(largest) - 1, eps),
      () => single("its largest element", shown(largest), "1", `column ${k + 1} of ${name}`),
    ),
    ...counted("the iterations are within la", label(counts)(k), count, 1, args.la + (due ? 0 : 1)),
    "Az − λz": eigenpairs(converged ? ratio(norm(residual), allowed) : 0, () => named, eps),
  };
}

/** The improved value is the Rayleigh quotient, and is the eigenvalue that was aimed at. */
function judgeValue(
  a: Dense,
  left: number[],
  right: number[],
  given: number,
  found: number,
  aim: Disc | undefined,
  eps: number,
): Checks {
  const allowed = a.length * eps * (norm(a) + Math.abs(given) + Math.abs(found));
  const overlap = innerProduct(left, right);
  return {
    "lambda is the Rayleigh quotient": about(
      "lambda",
      overlap === 0
        ? 0
        : ratio(
            innerProduct(left, times(a, right)) - found * overlap,
            allowed * norm(left) * norm(right),
          ),
    ),
    "lambda is the nearest eigenvalue": about(
      "lambda",
      aim ? ratio(Math.max(0, Math.abs(found - aim.centre) - aim.radius), allowed) : 0,
    ),
  };
}

function iteration(
  source: Source,
  a: Dense,
  m1: number,
  m2: number,
  la: number,
  lambda: number[],
): Iteration {
  return {
    n: a.length,
    r: lambda.length,
    macheps: source.macheps,
    a: toBand(a, m1, m2),
    la,
    lambda,
  };
}

/** Near x, with few enough bits for any machine, and never a whole number. */
function approximation(x: number, scale: number): number {
  const unit = scale * 2 ** -12;
  return (Math.floor(x / unit) + 0.5) * unit;
}

/** Its eigenvalues are ±1 and ±3, and its elimination interchanges rows. */
const clement: Dense = table(4, 4, (i, j) => (j === i + 1 ? j : j === i - 1 ? 4 - i : 0));
const path = secondDifference(3);

/** For the root near 48, the first iterate is largest where the eigenvector is zero. */
// prettier-ignore
const wandering: Dense = [[16, 0, 0, 0], [2, -32, 1, 0], [0, 1, 48, -1], [0, 0, 1, -64]];

type Chosen = [name: string, a: Dense, la: number, lambda: number[], m2?: number];

/** Cases for a tridiagonal band, which both procedures take. */
const common: Chosen[] = [
  ["an exact eigenvalue", path, 20, [2]],
  ["a diagonal matrix", diagonal([1, -2, 4]), 20, [4, -2.125]],
  ["a poor shift", path, 60, [3.125, 0.875]],
  ["too few iterations", path, 2, [3.125]],
];

const trials: Trial[] = [
  factorTrial("I/6:bandet1"),
  solutionTrial("I/6:bansol1", "I/6:bandet1"),
  factorTrial("I/6:bandet2"),
  solutionTrial("I/6:bansol2", "I/6:bandet2"),

  trial({
    procedure: "I/6:symray",
    generate(source, n) {
      const m = Math.min(source.integer(1, 3), Math.floor(n / 2));
      const a = fromBand(toBand(source.symmetric(n), m, m), m);
      // The shifts are drawn from the roots in jacobi's order, and a case's input may never change.
      const inDoubles = new Source(0, source.family, ieee);
      const roots = inDoubles.call<{ d: number[] }>("II/1:jacobi", { n, eivec: false, a }).d;
      const lambda = list(source.integer(1, 3), () =>
        approximation(source.pick(roots), source.scale),
      );
      return { m, ...iteration(source, a, m, m, source.pick([1, 30, 30]), lambda) };
    },
    special: common.map(([name, a, la, lambda]) => ({
      name,
      args: (source: Source) => ({ m: 1, ...iteration(source, a, 1, 1, la, lambda) }),
    })),
    unreached: { fail: "it calls bandet2 with e = 1, which replaces zero pivots" },
    judge(args, r: Found & { z: Dense }, eps) {
      const a = fromBand(args.a, args.m);
      const roots = eigenvalues(a);
      const discs = roots.map((centre) => ({ centre, radius: 0 }));
      return worstOfEach(
        args.lambda.map((lambda, k) => {
          const z = columnOf(r.z, k);
          const aim = target(args, discs, lambda, eps);
          return {
            ...judgeVector(
              args,
              a,
              { name: "z", k, z },
              { name: "l", count: r.l?.[k] },
              aim !== undefined,
              eps,
            ),
            ...judgeValue(a, z, z, lambda, r.lambda[k], aim, eps),
            ...judgeCount(label("c")(k), r.c?.[k], roots, lambda, eps),
          };
        }),
      );
    },
  }),

  trial({
    procedure: "I/6:unsray",
    generate(source, n) {
      // A widely spaced diagonal keeps the eigenvalues real, and each near one of its elements.
      const m1 = source.integer(1, Math.min(n, 3));
      const m2 = source.integer(0, Math.min(n - m1, 3));
      const centres = list(n, (i) => (-1) ** i * (i + 1) * 16 * source.scale);
      const a = source.matrix(n).map((row, i) => row.map((x, j) => (i === j ? centres[i] : x)));
      const lambda = list(
        source.integer(1, 3),
        () => source.pick(centres) + (source.pick([-3, 1]) / 64) * source.scale,
      );
      return { m1, m2, ...iteration(source, a, m1, m2, source.pick([1, 50, 50]), lambda) };
    },
    special: [
      ...common,
      ["interchanges", clement, 30, [2.9375, -1.0625, 1]] as Chosen,
      ["a largest element that moves", wandering, 60, [49]] as Chosen,
      ["a norm from the diagonal", diagonal([16, -32]), 50, [-32.046875], 0] as Chosen,
    ].map(([name, a, la, lambda, m2 = 1]) => ({
      name,
      args: (source: Source) => ({ m1: 1, m2, ...iteration(source, a, 1, m2, la, lambda) }),
    })),
    unreached: { fail: "it calls bandet1 with e = 1, which replaces zero pivots" },
    judge(args, r: Found & { zr: Dense; zl: Dense }, eps) {
      const a = fromBand(args.a, args.m1);
      const discs = discsOf(a);
      return worstOfEach(
        args.lambda.flatMap((lambda, k) => {
          const [left, right] = [columnOf(r.zl, k), columnOf(r.zr, k)];
          const aim = target(args, discs, lambda, eps);
          // Far from any eigenvalue, the quotient may be reached through a huge estimate.
          const settled =
            discs.length > 0 || Math.max(r.l?.[k] ?? Infinity, r.c?.[k] ?? Infinity) <= args.la;
          return [
            judgeVector(
              args,
              a,
              { name: "zr", k, z: right },
              { name: "l", count: r.l?.[k] },
              aim !== undefined,
              eps,
            ),
            judgeVector(
              args,
              transpose(a),
              { name: "zl", k, z: left },
              { name: "c", count: r.c?.[k] },
              aim !== undefined,
              eps,
            ),
            settled ? judgeValue(a, left, right, lambda, r.lambda[k], aim, eps) : {},
          ];
        }),
      );
    },
  }),
];

export default trials;
