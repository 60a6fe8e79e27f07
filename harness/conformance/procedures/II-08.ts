import { about } from "../judging/checks.js";
import { orthonormal } from "../judging/eigensystem.js";
import { fromUpperBand, toUpperBand } from "../oracles/bands.js";
import { table, type Dense } from "../oracles/dense.js";
import { similarityRatio } from "../oracles/residuals.js";
import { eigenvalueRatio, eigenvalues } from "../oracles/symmetric.js";
import { trial, type Trial } from "./trial.js";

const withV = (a: Dense, m: number) => ({ n: a.length, m, matv: true, a: toUpperBand(a, m) });

const trials: Trial[] = [
  trial({
    procedure: "II/8:bandrd",
    generate: (source, n) => ({
      ...withV(source.symmetric(n), source.pick([2, 3, source.integer(1, n + 1)])),
      matv: source.random() < 0.7,
    }),
    special: [
      { name: "a long chase", args: (source) => withV(source.symmetric(12), 3) },
      { name: "tridiagonal already", args: (source) => withV(source.symmetric(4), 1) },
      {
        name: "an outer diagonal with gaps",
        args: () =>
          withV(
            table(9, 9, (i, j) => (j === i + 3 && i % 3 !== 1 ? 0 : 1 + i + 2 * j)),
            3,
          ),
      },
    ],
    judge({ n, m, matv, a }, r: { a: Dense; v: Dense }, eps) {
      const [full, j] = [fromUpperBand(a, n, m), fromUpperBand(r.a, n, 1)];
      return {
        eigenvalues: about("a", eigenvalueRatio(eigenvalues(j), full, eps)),
        ...(matv && {
          "AV − VJ": similarityRatio(full, r.v, j, eps),
          "VᵀV − I": orthonormal("v", r.v, eps),
        }),
      };
    },
  }),
];

export default trials;
