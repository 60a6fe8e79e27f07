import { macheps, ratqr, toArray, vector } from "../../../procedures/index.js";
import type { integer, real, Vector } from "../../../procedures/index.js";
import type { Given, Outputs, Runs } from "../given.js";

type Tridiagonal = [d: Vector, b2: Vector];

const small = (given: Given): Tridiagonal => [given.vector("d"), given.vector("b2")];

/** The diagonal i⁴, forwards or backwards, with ones beside it. */
function quartic(n: integer, reversed: boolean): Tridiagonal {
  const [d, b2] = [vector(n), vector(n)];
  for (let i: integer = 1; i <= n; i++) {
    d[reversed ? n + 1 - i : i] = i * i * i * i;
    b2[i] = 1;
  }
  return [d, b2];
}

function converged(given: Given, [d, b2]: Tridiagonal): Outputs {
  ratqr(d.length - 1, given.integer("m"), false, 0, macheps, d, b2);
  return { roots: toArray(d).slice(0, given.integer("m")) };
}

/** A table's columns. */
function lowest(given: Given, [d, b2]: Tridiagonal): Outputs {
  const [n, m] = [given.integer("n"), given.integer("m")];
  let iterations: integer = 0;
  ratqr(n, m, given.boolean("posdef"), given.real("dlam"), given.precision("eps"), d, b2, {
    observe: () => iterations++,
  });
  const eigenvalues: real[] = toArray(d).slice(0, m);
  const right = given.truth("roots");
  return {
    eigenvalues,
    errors: eigenvalues.map((x, k: integer) => right[k].minus(given.exact(x))),
    bounds: toArray(b2).slice(0, m),
    iterations,
  };
}

const trueA = (given: Given): Outputs => converged(given, small(given));

// Rows beyond the 30th change the ten lowest eigenvalues by less than 1e-50.
const trueB = (given: Given): Outputs => converged(given, quartic(30, false));

const runs: Runs = {
  "II/6:example-a-coarse": (given) => lowest(given, small(given)),
  "II/6:example-a-coarse/true": trueA,
  "II/6:example-a": (given) => lowest(given, small(given)),
  "II/6:example-a/true": trueA,
  "II/6:example-b": (given) => lowest(given, quartic(given.integer("n"), false)),
  "II/6:example-b/true": (given) => ({ ...trueB(given), eigenvalues: trueB(given).roots }),
  "II/6:example-b-reversed": (given) => lowest(given, quartic(given.integer("n"), true)),
  "II/6:example-b-reversed/true": trueB,
};

export default runs;
