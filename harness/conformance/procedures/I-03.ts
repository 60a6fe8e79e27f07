import { upperOnly } from "../generators/matrices.js";
import { indefinite, singular } from "../generators/named.js";
import type { Checks } from "../judging/checks.js";
import {
  fromLower,
  fromUpper,
  packed,
  table,
  transpose,
  unit,
  unpacked,
  type Dense,
} from "../oracles/dense.js";
import { holds, productRatio } from "../oracles/residuals.js";
import { trial, type Trial } from "./trial.js";

const lowerOnly = (a: Dense): Dense => transpose(upperOnly(fromUpper(a)));
const above = (a: Dense): string =>
  String(table(a.length, a.length, (i, j) => (j > i ? a[i][j] : 0)));

const failing = Object.entries({ indefinite, "zero pivot": singular, negative: [[-1]] });

const judgeInverse = (a: Dense, x: Dense, eps: number): Checks => ({
  "AX − I": productRatio(fromLower(a), fromLower(x), unit(a.length), eps),
});

const trials: Trial[] = [
  trial({
    procedure: "I/3:gjdef1",
    generate: (source, n) => ({ n, a: lowerOnly(source.positiveDefinite(n)) }),
    special: failing.map(([name, a]) => ({
      name,
      exit: "fail",
      args: () => ({ n: a.length, a: lowerOnly(a) }),
    })),
    judge: ({ a }, r: { a: Dense }, eps) => ({
      ...judgeInverse(a, r.a, eps),
      "the upper triangle is kept": holds(above(r.a) === above(a)),
    }),
  }),
  trial({
    procedure: "I/3:gjdef2",
    generate: (source, n) => ({ n, a: packed(source.positiveDefinite(n)) }),
    special: failing.map(([name, a]) => ({
      name,
      exit: "fail",
      args: () => ({ n: a.length, a: packed(a) }),
    })),
    judge: ({ n, a }, r: { a: number[] }, eps) =>
      judgeInverse(unpacked(a, n), unpacked(r.a, n), eps),
  }),
];

export default trials;
