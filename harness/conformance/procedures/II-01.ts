import { upperOnly } from "../generators/matrices.js";
import { withSigns } from "../generators/signs.js";
import { about, shownBy } from "../judging/checks.js";
import { besideValues, orthonormal } from "../judging/eigensystem.js";
import { label } from "../judging/evidence.js";
import { diagonal, fromUpper, table, type Dense } from "../oracles/dense.js";
import { holds } from "../oracles/residuals.js";
import { eigenvalueRatio, eigenvalues } from "../oracles/symmetric.js";
import { counted } from "./counts.js";
import { diagonalised } from "./symmetric.js";
import { trial, type Trial } from "./trial.js";

const withVectors = (a: Dense) => ({ n: a.length, eivec: true, a: upperOnly(a) });

const trials: Trial[] = [
  trial({
    procedure: "II/1:jacobi",
    generate: (source, n) => ({
      ...withVectors(source.symmetric(n)),
      eivec: source.random() < 0.7,
    }),
    special: [
      { name: "diagonal", args: () => withVectors(diagonal([3, -1, 2])) },
      {
        name: "nothing but the last column",
        args: () => withVectors(table(4, 4, (i, j) => (j === 3 && i < 3 ? i + 1 : 0))),
      },
      { name: "all ones", args: () => withVectors(table(5, 5, () => 1)) },
      {
        name: "perturbed diagonal",
        args: () => withVectors(table(6, 6, (i, j) => (i === j ? i + 1 : 2 ** (-20 * j)))),
      },
      {
        name: "close diagonal",
        args: () => withVectors(table(8, 8, (i, j) => (i === j ? 1 : 2 ** (-30 - i - 2 * j)))),
      },
    ],
    judge({ n, eivec, a }, r: { a: Dense; d: number[]; v: Dense; rot?: number }, eps) {
      const full = fromUpper(a);
      const isDiagonal = full.every((row, i) => row.every((x, j) => i === j || x === 0));
      const kept = (x: number, i: number, j: number): boolean =>
        j > i || Number.isNaN(x) || Math.abs(r.a[i][j] - x) <= eps * Math.abs(x);
      return {
        eigenvalues: shownBy(eigenvalueRatio(r.d, full, eps), () =>
          besideValues(label("d"), r.d, eigenvalues(full)),
        ),
        "lower triangle kept": about(
          "a",
          holds(a.every((row, i) => row.every((x, j) => kept(x, i, j)))),
        ),
        ...counted("rot", "rot", r.rot, Number(!isDiagonal), isDiagonal ? 0 : 25 * n * (n - 1)),
        ...(eivec && {
          "AV − VD": diagonalised(full, r.d, r.v, ["d", "v"], eps),
          "VᵀV − I": orthonormal("v", r.v, eps),
        }),
      };
    },
  }),
];

export default trials.map(withSigns);
