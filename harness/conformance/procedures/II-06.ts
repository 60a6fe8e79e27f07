import type { Source } from "../generators/random.js";
import { about, worstOf } from "../judging/checks.js";
import { besideList, label } from "../judging/evidence.js";
import { list, norm, tridiagonal } from "../oracles/dense.js";
import { holds, ratio, worst } from "../oracles/residuals.js";
import { eigenvalues } from "../oracles/symmetric.js";
import type { Evidence } from "../types.js";
import { trial, type Trial } from "./trial.js";

function allOf(source: Source, d: number[], b2: number[]) {
  return { n: d.length, m: d.length, posdef: false, dlam: 0, eps: source.macheps, d, b2 };
}

/** Of the size of x², but no longer than x. */
const squarish = (x: number): number =>
  x === 0 ? 0 : Math.abs(x) * 2 ** Math.round(Math.log2(Math.abs(x)));

const trials: Trial[] = [
  trial({
    procedure: "II/6:ratqr",
    generate(source, n) {
      const posdef = source.random() < 0.3;
      const a = posdef ? source.positiveDefinite(n) : source.symmetric(n);
      const d = list(n, (i) => a[i][i]);
      const b2 = list(n, (i) => (i === 0 ? 99 : squarish(a[i - 1][i]) / 2));
      return {
        ...allOf(source, d, b2),
        m: source.pick([n, source.integer(1, n)]),
        posdef,
        dlam: source.pick([0, 0, source.scale / 1024]),
      };
    },
    special: [
      {
        name: "positive definite but not dominant",
        args: (source) => ({ ...allOf(source, [1, 5, 2, 9], [0, 4, 1, 4]), posdef: true }),
      },
      {
        name: "irregular end",
        args: (source) => ({ ...allOf(source, [0, 0, 0, 0, 0], [0, 1, 3, 5, 7]), eps: 0 }),
      },
      {
        name: "irregular end on a split matrix",
        args: (source) => ({ ...allOf(source, [9, 3, 4, 7, 3, 5], [0, 1, 2, 0, 1, 3]), eps: 0 }),
      },
      { name: "repeated roots", args: (source) => allOf(source, [2, 2, 2, 2, 5], [0, 1, 0, 1, 0]) },
      { name: "diagonal", args: (source) => allOf(source, [3, -1, 2, -1], [0, 0, 0, 0]) },
      { name: "a zero root first", args: (source) => allOf(source, [0, 1, 0], [0, 0, 0]) },
      {
        name: "a zero root after a negative one",
        args: (source) => allOf(source, [0, 2, 0, -1], [0, 0, 0, 0]),
      },
      { name: "a shift beyond the root", args: (source) => allOf(source, [-3, -3], [0, 2]) },
      {
        name: "irregular end with a choice of elements",
        args: (source) => ({ ...allOf(source, [1, 0, 3, -1], [0, 0, 0, 1]), eps: 0 }),
      },
    ],
    judge({ n, m, dlam, eps: given, d, b2 }, r: { d: number[]; b2?: number[] }, eps) {
      const a = tridiagonal(d, b2.map(Math.sqrt), n);
      const lambda = eigenvalues(a);
      const rounding = n * eps * norm(a);
      const tolerance = Math.max(dlam, given * norm(a));
      const within = (excess: (k: number) => number): number[] =>
        list(m, (k) => ratio(Math.max(0, excess(k)), rounding));
      const beside = (k: number): Evidence => besideList(label("d"), r.d, lambda.slice(0, m), k);
      const bounds = r.b2 ?? list(m, (k) => (k + 1) * tolerance);
      const rising = (x: number[], k: number): boolean => !(x[k] < x[k - 1]);
      return {
        "too high": worstOf(
          within((k) => r.d[k] - lambda[k]),
          beside,
        ),
        "below its bound": worstOf(
          within((k) => lambda[k] - bounds[k] - r.d[k]),
          beside,
        ),
        "bounds within the tolerance": about(
          "b2",
          worst(within((k) => bounds[k] - (k + 1) * tolerance)),
        ),
        "both ascending": about(
          ["d", "b2"],
          holds(
            list(m, (k) => bounds[k] >= 0 && rising(bounds, k) && rising(r.d, k)).every(Boolean),
          ),
        ),
      };
    },
  }),
];

export default trials;
