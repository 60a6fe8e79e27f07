import { withSigns } from "../generators/signs.js";
import {
  someColumns,
  tridiagonals,
  withExactSquares,
  type Tridiagonal,
} from "../generators/tridiagonal.js";
import { about, shownBy } from "../judging/checks.js";
import { besideList } from "../judging/evidence.js";
import { norm, rowSumNorm, tridiagonal } from "../oracles/dense.js";
import { holds, ratio } from "../oracles/residuals.js";
import { eigenvalues, spectrumRatio } from "../oracles/symmetric.js";
import { counted } from "./counts.js";
import { ascending } from "./symmetric.js";
import { trial, type Trial } from "./trial.js";

interface Args {
  c: number[];
  b: number[];
  beta: number[];
  n: number;
  m1: number;
  m2: number;
  eps1: number;
  relfeh: number;
}

interface Results {
  b: number[];
  beta: number[];
  eps2?: number;
  z?: number;
  x: number[];
}

function problem({ n, d, e }: Tridiagonal, relfeh: number): Args {
  return { c: d, b: e, beta: e.map((x) => x * x), n, m1: 1, m2: n, eps1: 0, relfeh };
}

const trials: Trial[] = [
  trial({
    procedure: "II/5:bisect",
    generate(source, n) {
      return {
        ...problem(withExactSquares(source, n), source.macheps),
        ...someColumns(source, n),
        eps1: source.pick([0, 0, -1, 2 ** -10, 2 ** -20]) * source.scale,
      };
    },
    special: Object.entries(tridiagonals).map(([name, t]) => ({
      name,
      args: ({ macheps }) => problem(t, macheps),
    })),
    judge({ c, b, beta, n, m1, m2, eps1, relfeh }, r: Results, eps) {
      const t = tridiagonal(c, b, n);
      const reach = rowSumNorm(t);
      const tolerance = eps1 > 0 ? eps1 : relfeh * reach;
      const bound = tolerance / 2 + 7 * relfeh * reach;
      const all = eigenvalues(t);
      const truth = all.slice(m1 - 1, m2);
      const least = all[n - 1] - all[0] > 4 * bound ? 1 : 0;
      const halvings = reach === 0 ? 0 : Math.max(0, Math.log2((2 * reach) / tolerance)) + 2;
      const cleared = (before: number[], after: number[]): boolean =>
        before.every((x, i) => after[i] === (i === 0 ? 0 : x));
      const name = (k: number): string => `x[${m1 + k}]`;
      return {
        eigenvalues: shownBy(spectrumRatio(r.x, truth, n * eps * norm(t), bound), () =>
          besideList(name, r.x, truth),
        ),
        order: ascending(name, r.x),
        ...(r.eps2 !== undefined && { eps2: about("eps2", ratio(r.eps2 - bound, eps * bound)) }),
        ...counted("bisections", "z", r.z, least, truth.length * halvings),
        "b and beta kept": about(["b", "beta"], holds(cleared(b, r.b) && cleared(beta, r.beta))),
      };
    },
  }),
];

export default trials.map(withSigns);
