import { blockMatrix, someBlock } from "../generators/hessenberg.js";
import type { Source } from "../generators/random.js";
import { withSigns } from "../generators/signs.js";
import { about, shownBy, type Checks } from "../judging/checks.js";
import { besideMatrix, label } from "../judging/evidence.js";
import { list, table, type Dense } from "../oracles/dense.js";
import { distanceRatio, holds, ratio } from "../oracles/residuals.js";
import { trial, type Trial } from "./trial.js";

type Balancing = { low: number; hi: number; d: number[] };

/** A badly scaled matrix, often with isolated roots, and with its rows and columns shuffled. */
function lopsided(source: Source, n: number): { n: number; b: number; a: Dense } {
  const a = blockMatrix(source, someBlock(source, n));
  const scale = list(n, () => 2 ** source.integer(-8, 8));
  const p = source.shuffled(list(n, (i) => i));
  const b = source.pick([2, 2, 16, 10]);
  return { n, b, a: table(n, n, (i, j) => (a[p[i]][p[j]] * scale[i]) / scale[j]) };
}

/** For each row of the balanced matrix: the row of A that it was, and its scale factor. */
function meaningOf(n: number, { low, hi, d }: Balancing): { from: number[]; factor: number[] } {
  const from = list(n, (i) => i);
  for (const i of [...list(n - hi, (i) => n - 1 - i), ...list(low - 1, (i) => i)])
    [from[i], from[d[i] - 1]] = [from[d[i] - 1], from[i]];
  return { from, factor: list(n, (i) => (i >= low - 1 && i < hi ? d[i] : 1)) };
}

const worstRelative = (x: number[], right: number[], eps: number): number =>
  Math.max(0, ...right.map((y, i) => ratio(x[i] - y, eps * Math.abs(y))));

const trials: Trial[] = [
  trial({
    procedure: "II/11:balance",
    generate: lopsided,
    special: [
      {
        name: "lower triangular",
        args: () => ({
          n: 3,
          b: 2,
          a: [
            [1, 0, 0],
            [2, 3, 0],
            [4, 5, 6],
          ],
        }),
      },
      {
        name: "norms in the ratio b",
        args: () => ({
          n: 2,
          b: 16,
          a: [
            [1, 16],
            [1, 1],
          ],
        }),
      },
      {
        name: "norms in the ratio b³",
        args: () => ({
          n: 2,
          b: 2,
          a: [
            [1, 8],
            [1, 1],
          ],
        }),
      },
      {
        name: "norms in the ratio 1/b³",
        args: () => ({
          n: 2,
          b: 2,
          a: [
            [1, 1],
            [8, 1],
          ],
        }),
      },
      {
        name: "too small a gain",
        args: () => ({
          n: 2,
          b: 2,
          a: [
            [1, 2.25],
            [1, 1],
          ],
        }),
      },
    ],
    judge({ n, b, a }, r: Balancing & { a: Dense }, eps): Checks {
      const { low, hi, d } = r;
      const inside = (i: number): boolean => i >= low - 1 && i < hi;
      const isIndex = (x: number): boolean => Number.isInteger(x) && x >= 1 && x <= n;
      const inRange =
        isIndex(low) &&
        isIndex(Math.max(hi, 1)) &&
        hi >= low - 1 &&
        list(n, (i) => inside(i) || isIndex(d[i])).every(Boolean);
      if (!inRange) return { "low, hi and the interchanges": about(["low", "hi", "d"], Infinity) };

      const { from, factor } = meaningOf(n, r);
      const right = table(n, n, (i, j) => a[from[i]][from[j]] * (factor[j] / factor[i]));
      const block = list(n, (i) => i).filter(inside);
      const sums = (m: Dense, i: number): number[] =>
        [(j: number) => m[j][i], (j: number) => m[i][j]].map((at) =>
          block.reduce((sum, j) => sum + (j === i ? 0 : Math.abs(at(j))), 0),
        );
      const settled = ([c, s]: number[]): boolean =>
        c === 0 || s === 0 || [b, 1 / b].every((f) => c * f + s / f > 0.94 * (c + s));
      const diagonalOf = (m: Dense): number[] => list(n, (i) => m[i][i]);
      const powers = factor.map((f) => b ** Math.round(Math.log(f) / Math.log(b)));
      return {
        "D⁻¹PᵀAPD": shownBy(distanceRatio(r.a, right, eps), () =>
          besideMatrix(label("a"), r.a, right),
        ),
        diagonal: worstRelative(diagonalOf(r.a), diagonalOf(right), n * eps),
        "powers of b": about("d", worstRelative(factor, powers, n * eps)),
        "triangular outside the block": holds(
          r.a.every((row, i) => row.every((x, j) => i <= j || (inside(i) && inside(j)) || x === 0)),
        ),
        "no root left to isolate": holds(block.every((i) => !sums(right, i).includes(0))),
        balanced: holds(block.every((i) => settled(sums(r.a, i)))),
      };
    },
  }),

  trial({
    procedure: "II/11:balbak",
    generate(source, n) {
      const { low, hi, d } = source.call<Balancing>("II/11:balance", lopsided(source, n));
      const m = source.integer(1, 3);
      return { n, low, hi, m, d, z: source.matrix(n, m) };
    },
    // P and D are those that the judge of balance holds to the similarity, which closes the chain.
    judge(args, r: { z: Dense }, eps) {
      const { from, factor } = meaningOf(args.n, args);
      const right = from.flatMap((_, i) => args.z[i].map((x) => x * factor[i]));
      return {
        PDz: worstRelative(
          from.flatMap((i) => r.z[i]),
          right,
          eps,
        ),
      };
    },
  }),
];

export default trials.map(withSigns);
