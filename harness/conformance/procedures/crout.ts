/** The judges of I/7. They take complex storage; a real matrix is given zero imaginary parts. */
import { about, type Checks } from "../judging/checks.js";
import { blocks } from "../oracles/complex.js";
import {
  columnOf,
  difference,
  dot,
  list,
  norm,
  table,
  width,
  type Dense,
} from "../oracles/dense.js";
import { determinantRatio, product, productRatio, ratio, worst } from "../oracles/residuals.js";
import { counted, mostPasses } from "./counts.js";

function interchanged(a: Dense, int: readonly number[]): Dense {
  const rows = [...a];
  int.forEach((l, k) => ([rows[k], rows[l - 1]] = [rows[l - 1], rows[k]]));
  return rows;
}

function factorsOf(a: Dense): { l: Dense; u: Dense } {
  const inL = (i: number, j: number): boolean => j <= 2 * i + 1;
  return {
    l: blocks(table(a.length, width(a), (i, j) => (inL(i, j) ? a[i][j] : 0))),
    u: blocks(table(a.length, width(a), (i, j) => (inL(i, j) ? Number(j === 2 * i) : a[i][j]))),
  };
}

/** The determinant (re + i im) × 2^e against the product of the pivots: modulus, then angle. */
function judgeDeterminant(
  [re, im, e]: number[],
  pivots: Dense,
  swaps: number,
  eps: number,
): Checks {
  const larger = Math.max(Math.abs(re), Math.abs(im));
  const moduli = pivots.map((pivot) => norm(pivot));
  const angle = pivots.reduce(
    (sum, [x, y]) => (sum + Math.atan2(y, x)) % (2 * Math.PI),
    (swaps % 2) * Math.PI,
  );
  const turn = Math.sin((Math.atan2(im, re) - angle) / 2);
  return {
    determinant: about(
      ["d1", "d2", "detr", "deti", "dete"],
      determinantRatio(larger, e, [...moduli, larger / Math.hypot(re, im)], eps) +
        ratio(turn, pivots.length * eps),
    ),
  };
}

export function judgeFactors(
  a: Dense,
  lu: Dense,
  int: number[],
  determinant: number[],
  eps: number,
): Checks {
  const n = a.length;
  if (!list(n, (k) => int[k]).every((l, k) => Number.isInteger(l) && l > k && l <= n))
    return { "int holds row numbers": about("int", Infinity) };
  const rows = interchanged(a, int);
  const { l, u } = factorsOf(lu);
  const element = (i: number, k: number): number[] => lu[i].slice(2 * k, 2 * k + 2);
  const weighed = (i: number, k: number): number => norm(element(i, k)) / norm(rows[i]);
  const excess = table(n, n, (i, k) =>
    i > k ? Math.max(0, weighed(i, k) / weighed(k, k) - 1) : 0,
  );
  return {
    "LU − PA": about("a", productRatio(l, u, blocks(rows), eps)),
    "each pivot is the largest for its row's length": about("int", ratio(norm(excess), n * eps)),
    ...judgeDeterminant(
      determinant,
      list(n, (k) => element(k, k)),
      int.filter((l, k) => l !== k + 1).length,
      eps,
    ),
  };
}

export function judgeSolution(lu: Dense, int: number[], b: Dense, x: Dense, eps: number): Checks {
  const { l, u } = factorsOf(lu);
  const residual = product(l, product(u, blocks(x)), blocks(interchanged(b, int)));
  return { "LUX − PB": ratio(norm(residual), l.length * eps * norm(l) * norm(u) * norm(x)) };
}

/** Solves LUx = b, two rows at a time since the diagonal of L is in blocks. */
function substitute({ l, u }: { l: Dense; u: Dense }, b: number[]): number[] {
  const x = b.map(() => 0);
  for (let i = 0; i < x.length; i += 2) {
    const [re, im] = [b[i] - dot(l[i], x), b[i + 1] - dot(l[i + 1], x)];
    const size = Math.hypot(l[i][i], l[i + 1][i]);
    const [cos, sin] = [l[i][i] / size, l[i + 1][i] / size];
    [x[i], x[i + 1]] = [(re * cos + im * sin) / size, (im * cos - re * sin) / size];
  }
  for (let i = x.length - 1; i >= 0; i--) x[i] -= dot(u[i].slice(i + 1), x.slice(i + 1));
  return x;
}

/** One more correction, from an exact residual, shows the error that is left in each column. */
export function judgeRefinement(
  { a, aa, p, b }: { a: Dense; aa: Dense; p: number[]; b: Dense },
  { x, bb, l }: { x: Dense; bb: Dense; l?: number },
  eps: number,
): Checks {
  const [matrix, solutions] = [blocks(a), blocks(x)];
  const residuals = product(blocks(interchanged(a, p)), solutions, blocks(interchanged(b, p)));
  const factors = factorsOf(aa);
  const errors = list(width(solutions), (j) =>
    ratio(
      norm(substitute(factors, columnOf(residuals, j))),
      (eps * norm(columnOf(solutions, j))) / 10,
    ),
  );
  return {
    "AX − B": about("x", productRatio(matrix, solutions, blocks(b), eps)),
    "bb is the residual": about(
      "bb",
      productRatio(matrix, solutions, blocks(difference(b, bb)), eps),
    ),
    "error of X": about("x", worst(errors)),
    ...counted("l counts the passes", "l", l, norm(b) === 0 ? 1 : 2, mostPasses(eps)),
  };
}
