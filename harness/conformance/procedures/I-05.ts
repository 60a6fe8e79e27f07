import { secondDifference } from "../generators/named.js";
import { about, shownBy, type Checks } from "../judging/checks.js";
import { shown, single } from "../judging/evidence.js";
import { fromUpperBand } from "../oracles/bands.js";
import { asColumn, diagonal, list, norm, zeros, type Dense } from "../oracles/dense.js";
import { holds, innerProduct, product, ratio } from "../oracles/residuals.js";
import { eigenvalues } from "../oracles/symmetric.js";
import { counted } from "./counts.js";
import { trial, type Trial } from "./trial.js";

interface Args {
  n: number;
  p: number;
  b: number[];
  a: Dense;
  x?: number[];
  nn: number;
}

interface Results {
  x: number[];
  nn?: number;
  q: number[];
  e: number[];
}

const system = (a: Dense, b: number[], nn = 5 * b.length): Args => ({
  n: b.length,
  p: nn,
  b,
  a,
  nn,
});

const residual = (a: Dense, x: number[], b: number[]): number[] =>
  product(a, asColumn(x), asColumn(b.map((y) => -y))).flat();

function judge({ n: signed, p, b, a, x: guess, nn }: Args, r: Results, eps: number): Checks {
  const steps = r.nn ?? nn;
  if (!(Number.isInteger(steps) && steps >= 0 && steps <= nn))
    return counted("nn", "nn", steps, 0, nn);
  const n = Math.abs(signed);
  const x0 = signed < 0 && guess ? guess : list(n, () => 0);
  const r0 = residual(a, x0, b);
  const [start, end] = [norm(r0), norm(residual(a, r.x, b))];
  const lambda = eigenvalues(a);
  const rounding = n * eps * (norm(a) * (norm(r.x) + norm(x0)) + norm(b));

  // A run that stops by itself has reached its rounding errors, times the root of alpha. One that
  // uses all its steps has done at least as well as Chebyshev's polynomial.
  const root = Math.sqrt(lambda[n - 1] / lambda[0]);
  const left = steps < nn ? 0 : 2 * root * ((root - 1) / (root + 1)) ** nn * start;
  const eased = Math.exp(Math.min(steps / n, 2) ** 2 / 2);
  const ratios: Checks = { "Ax + b": about("x", ratio(Math.max(0, end - left), eased * rounding)) };

  const k = Math.min(p, steps);
  if (k === 0 || r.nn === undefined) return ratios;
  const [q, e] = [r.q.slice(0, k), r.e.slice(0, k)];
  const z = list(k, (i) => [q[i] + (e[i - 1] ?? 0), Math.sqrt(q[i] * e[i])]);
  const ritz = eigenvalues(fromUpperBand(z, k, 1));
  const outside = Math.max(0, lambda[0] - ritz[0], ritz[k - 1] - lambda[n - 1]);
  const rayleigh = innerProduct(r0, product(a, asColumn(r0)).flat()) / innerProduct(r0, r0);
  ratios["q > 0 and e ≥ 0"] = about(["q", "e"], holds(q.every((y, i) => y > 0 && e[i] >= 0)));
  ratios["q[1]"] = shownBy(ratio(q[0] - rayleigh, (norm(a) * rounding) / start), () =>
    single("q[1]", shown(q[0]), shown(rayleigh)),
  );
  ratios["Z within the spectrum"] = about(
    ["q", "e"],
    ratio(outside, (n + k) * eps * norm(a) * root),
  );
  if (k === steps) {
    const implied = q.reduce((length, y, i) => length * Math.sqrt(e[i] / y), start);
    ratios["the residual that q and e imply"] = about(
      ["q", "e"],
      ratio(implied - end, eased * rounding),
    );
  }
  return ratios;
}

const trials: Trial[] = [
  trial({
    procedure: "I/5:cg",
    generate(source, n): Args {
      const nn = source.pick([5 * n, 5 * n, source.integer(1, n)]);
      // With b of size 1, the last residuals do not underflow on the old machines.
      const b = source.vector(n).map((y) => y / source.scale);
      const args = { ...system(source.positiveDefinite(n), b, nn), p: source.pick([nn, nn, 2]) };
      if (source.random() < 0.7) return args;
      return { ...args, n: -n, x: source.vector(n).map((y) => y / source.scale ** 2) };
    },
    special: [
      { name: "indefinite", exit: "indef", args: () => system(diagonal([1, -1, 2]), [1, 1, 1]) },
      { name: "zero matrix", exit: "indef", args: () => system(zeros(2), [1, 2]) },
      { name: "zero b", args: () => system(diagonal([1, 2]), [0, 0]) },
      { name: "no steps allowed", args: () => system(diagonal([1, 2]), [1, 1], 0) },
      {
        name: "an exact guess",
        args: () => ({ ...system(diagonal([1, 2]), [-3, 4]), n: -2, x: [3, -2] }),
      },
      {
        name: "a residual that vanishes early",
        args: () => ({ ...system(diagonal([3.75, 2.75]), [1, 0]), n: -2, x: [-1, -1] }),
      },
      {
        name: "second differences",
        args: (source) => system(secondDifference(9), source.vector(9)),
      },
    ],
    judge,
  }),
];

export default trials;
