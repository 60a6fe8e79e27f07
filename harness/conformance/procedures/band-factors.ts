/** The trials of I/6's two factorisations and their solutions. */
import type { Source } from "../generators/random.js";
import { about, type Checks } from "../judging/checks.js";
import { fromBand, toBand } from "../oracles/bands.js";
import {
  difference,
  lessDiagonal,
  norm,
  rowSumNorm,
  table,
  transpose,
  unit,
  type Dense,
} from "../oracles/dense.js";
import { determinantRatio, distanceRatio, holds, product, ratio } from "../oracles/residuals.js";
import { eigenvalues } from "../oracles/symmetric.js";
import { counted } from "./counts.js";
import { trial, type Trial } from "./trial.js";

interface Band {
  n: number;
  m1: number;
  m2: number;
  a: Dense;
}

interface Shifted extends Band {
  e: number;
  lambda: number;
  macheps: number;
}

interface Factors {
  a: Dense;
  m: Dense;
  int: number[] | boolean[][];
}

/** Rows are interchanged, or else `times` the first is taken from the second. */
interface Step {
  rows: [number, number];
  times?: number;
}

/** Whether c can be the number of eigenvalues above lambda, when those very near it are in doubt. */
export function judgeCount(
  name: string,
  c: number | undefined,
  roots: number[],
  lambda: number,
  eps: number,
): Checks {
  const doubt = 10 * roots.length * eps * (norm(roots) + Math.abs(lambda));
  const above = (x: number): number => roots.filter((root) => root > x).length;
  const [least, most] = [above(lambda + doubt), above(lambda - doubt - Number.MIN_VALUE)];
  return counted("c counts the eigenvalues", name, c, least, most);
}

/** The elimination as a list, from either record of it. Rows count from 0. */
function stepsOf(n: number, m1: number, { m, int }: Factors): Step[] {
  const steps: Step[] = [];
  int.forEach((record, k) => {
    if (typeof record === "number") {
      if (record !== k + 1) steps.push({ rows: [k, record - 1] });
      for (let j = 1; j <= m1 && k + j < n; j++)
        steps.push({ rows: [k, k + j], times: m[k][j - 1] });
      return;
    }
    for (let i = Math.min(m1, k); i >= 1; i--) {
      if (record[i - 1]) steps.push({ rows: [k - i, k] });
      steps.push({ rows: [k - i, k], times: m[k][i - 1] });
    }
  });
  return steps;
}

/** The matrix that the steps would turn into u. */
function undone(steps: Step[], u: Dense): Dense {
  const a = [...u];
  for (const {
    rows: [i, k],
    times,
  } of [...steps].reverse()) {
    if (times === undefined) [a[i], a[k]] = [a[k], a[i]];
    else a[k] = a[k].map((x, j) => x + times * a[i][j]);
  }
  return a;
}

function judgeFactors(
  { n, m1, e, lambda, macheps, a }: Shifted,
  r: Factors & { d1: number; d2: number; c?: number },
  eps: number,
): Checks {
  const steps = stepsOf(n, m1, r);
  if (!steps.every(({ rows: [i, k] }) => k > i && k <= i + m1 && k < n))
    return { "int stays within the band": about("int", Infinity) };
  const full = fromBand(a, m1);
  const size = rowSumNorm(a) || 1;
  const pivots = r.a.map((row) => row[0]);
  const replaced =
    e === 1 && pivots.some((x) => Math.abs(x - size * macheps) <= (size * macheps) / 100);
  const swaps = steps.filter(({ times }) => times === undefined).length;
  const ratios: Checks = {
    "the factors give A − lambda I": distanceRatio(
      undone(steps, fromBand(r.a, 0)),
      lessDiagonal(full, lambda),
      replaced ? Math.max(eps, macheps) : eps,
      size + Math.abs(lambda),
    ),
    "no multiplier exceeds 1": holds(
      steps.every(({ times = 0 }) => Math.abs(times) <= 1 + 4 * eps),
    ),
    determinant: about(
      ["d1", "d2"],
      r.d1 === 0
        ? holds(replaced && r.d2 === 0)
        : determinantRatio(r.d1, r.d2, [...pivots, (-1) ** swaps], eps),
    ),
  };
  // Only bandet2, which records its interchanges in a matrix, counts the eigenvalues.
  if (!Array.isArray(r.int[0]) || norm(difference(full, transpose(full))) !== 0) return ratios;
  return { ...ratios, ...judgeCount("c", r.c, eigenvalues(full), lambda, eps) };
}

function shifted(
  source: Source,
  a: Dense,
  m1: number,
  m2: number,
  e: number,
  lambda: number,
): Shifted {
  return { n: a.length, m1, m2, e, lambda, macheps: source.macheps, a: toBand(a, m1, m2) };
}

/** The shift is an odd number of sixteenths, and so no eigenvalue of a matrix of whole numbers. */
function anyBand(source: Source, n: number): Shifted {
  const m1 = source.integer(1, Math.min(n, 3));
  const lambda = ((2 * source.integer(-2, 1) + 1) / 16) * source.scale;
  const e = source.integer(0, 1);
  return source.random() < 0.5
    ? shifted(source, source.symmetric(n), m1, m1, e, lambda)
    : shifted(source, source.matrix(n), m1, source.integer(0, 3), e, lambda);
}

// prettier-ignore
const singular = Object.entries<Dense>({
  first: [[2, 0, 0], [0, 5, 1], [0, 1, -3]],
  last: [[-5, 0, 0], [0, 3, 1], [0, 1, 3]],
});

export function factorTrial(procedure: string): Trial {
  const path = table(5, 5, (i, j) => Number(Math.abs(i - j) === 1));
  const alternating = table(5, 5, (i, j) => (i === j ? 0 : (-1) ** (i * j)));
  return trial({
    procedure,
    generate: anyBand,
    special: [
      ...singular.flatMap(([which, a]) => [
        {
          name: `the ${which} pivot is zero`,
          exit: "fail",
          args: (source: Source) => shifted(source, a, 1, 1, 0, 2),
        },
        {
          name: `the ${which} pivot is replaced`,
          args: (source: Source) => shifted(source, a, 1, 1, 1, 2),
        },
      ]),
      { name: "zero minors", args: (source) => shifted(source, path, 2, 2, 1, 0) },
      { name: "ties for the pivot", args: (source) => shifted(source, alternating, 2, 2, 1, 1) },
      { name: "a unit matrix", args: (source) => shifted(source, unit(3), 1, 1, 0, 0) },
    ],
    judge: judgeFactors,
  });
}

export function solutionTrial(procedure: string, after: string): Trial {
  return trial({
    procedure,
    generate(source, n) {
      const band = anyBand(source, n);
      const { a, m, int } = source.call<Factors>(after, { ...band, e: 1 });
      const r = source.integer(1, 3);
      const e = source.pick([0, 0, 1]);
      return { n, m1: band.m1, m2: band.m2, e, r, a, m, int, b: source.matrix(n, r) };
    },
    judge({ n, m1, e, b, ...factors }, r: { b: Dense }, eps) {
      const u = fromBand(factors.a, 0);
      const l = undone(e === 0 ? stepsOf(n, m1, factors) : [], unit(n));
      const residual = product(l, product(u, r.b), b);
      return { "LUX − B": ratio(norm(residual), n * eps * norm(u) * norm(r.b)) };
    },
  });
}
