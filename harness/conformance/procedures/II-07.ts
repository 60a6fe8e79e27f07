import { exchange } from "../generators/named.js";
import type { Source } from "../generators/random.js";
import { about, worstOf } from "../judging/checks.js";
import { shown, single } from "../judging/evidence.js";
import { fromUpperBand, toUpperBand } from "../oracles/bands.js";
import { list, norm, table, type Dense } from "../oracles/dense.js";
import { holds, ratio } from "../oracles/residuals.js";
import { eigenvalueRatio, eigenvalues } from "../oracles/symmetric.js";
import { trial, type Trial } from "./trial.js";

function firstCall(source: Source, a: Dense, m: number) {
  return { n: a.length, m, tol: source.tol, a: toUpperBand(a, m), t: 0, r: 0 };
}

const aboveLast = (a: Dense): number[] => a[a.length - 1].slice(0, -1);

const trials: Trial[] = [
  trial({
    procedure: "II/7:bqr",
    generate(source, n) {
      // With a zero beside the last diagonal element the listing's shift can stall.
      const a = source.symmetric(n);
      if (n > 1) a[n - 2][n - 1] ||= source.scale / 4;
      return {
        ...firstCall(source, a, source.pick([1, 2, 3, source.integer(0, n + 1)])),
        t: source.pick([0, source.element()]),
        r: source.pick([0, 0, 2 * source.scale]),
      };
    },
    special: [
      {
        name: "last column already zero",
        args: (source) =>
          firstCall(
            source,
            table(4, 4, (i, j) => (j < 3 || i === 3 ? i + j : 0)),
            2,
          ),
      },
      {
        name: "no first superdiagonal",
        args: (source) =>
          firstCall(
            source,
            table(6, 6, (i, j) => [7 - i, 0, 1][j - i] ?? 0),
            2,
          ),
      },
      {
        name: "roots in pairs of opposite sign",
        args: (source) =>
          firstCall(
            source,
            table(4, 4, (i, j) => Number(j === i + 1)),
            1,
          ),
      },
      { name: "the limit on iterations", args: (source) => firstCall(source, exchange(3), 2) },
    ],
    unreached: {
      fail: "Only a defect of the listing is known to lead there: see II/7:stalled-shift.",
    },
    listingStopsOn: ["elliott503"],
    judge({ n, m, a, t, r: given }, r: { a: Dense; t: number; r: number }, eps) {
      const [before, after] = [fromUpperBand(a, n, m), fromUpperBand(r.a, n, m)];
      const size = Math.max(
        given,
        aboveLast(before).reduce((sum, x) => sum + Math.abs(x), 0),
      );
      const values = eigenvalues(after).map((x) => x + (r.t - t));
      return {
        "A + tI similar": about(
          ["t", "a"],
          eigenvalueRatio(values, before, eps, norm(before) + Math.abs(t) + size),
        ),
        "last column zero": worstOf(
          list(n, (i) => holds(after[i][n - 1] === 0)),
          (i) => single(`a[${i + 1},${n - 1 - i}]`, shown(after[i][n - 1]), "0"),
        ),
        r: about("r", ratio(r.r - size, n * eps * size)),
      };
    },
  }),
];

export default trials;
