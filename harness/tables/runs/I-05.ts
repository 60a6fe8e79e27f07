import type Big from "big.js";
import {
  bisect,
  cg,
  macheps,
  matrix,
  ref,
  sqrt,
  toArray,
  vector,
} from "../../../procedures/index.js";
import type { integer, real, Vector } from "../../../procedures/index.js";
import type { Given, Outputs, Runs } from "../given.js";
import { byBandrd } from "./bands.js";
import { distance } from "./distance.js";
import { beam } from "./linear-systems.js";
import { bisected } from "./symmetric.js";

interface Membrane {
  x: real[];
  outputs: Outputs;
}

const loadedPoint = (given: Given): integer =>
  (given.integer("row") - 1) * given.integer("side") + given.integer("point");

const trueSolution = (given: Given): Big[] =>
  given.membrane(given.integer("side"), given.integer("row"), given.integer("point"));

/** The five-point Laplacian on a square mesh, stored by rows, with a load at one point. */
function dirichlet(given: Given): Membrane {
  const side = given.integer("side");
  function op(n: integer, v: Vector, av: Vector): void {
    for (let k: integer = 1; k <= n; k++) {
      let s: real = 4 * v[k];
      if (k + side <= n) s = s - v[k + side];
      if (k % side !== 1) s = s - v[k - 1];
      if (k % side !== 0) s = s - v[k + 1];
      if (k > side) s = s - v[k - side];
      av[k] = s;
    }
  }
  const n: integer = side * side;
  const load: integer = loadedPoint(given);
  const [b, x, ax, nn] = [vector(n), vector(n), vector(n), ref<integer>(given.integer("nn"))];
  b[load] = -1;
  let rr: real = 0;
  cg(n, 0, b, op, x, nn, vector(0), vector(0), undefined, { observe: (step) => (rr = step.rr) });
  op(n, x, ax);
  let sum: real = 0;
  for (let k: integer = 1; k <= n; k++) sum = sum + (ax[k] + b[k]) ** 2;
  return {
    x: toArray(x),
    outputs: { nn: nn.value, recursiveResidual: sqrt(rr), trueResidual: sqrt(sum), x: x[load] },
  };
}

/** The loaded bar, with the brackets of section 7. */
function bar(n: integer, x: Vector, ax: Vector): void {
  ax[1] = 5 * x[1] - 4 * x[2] + x[3];
  ax[2] = 6 * x[2] - 4 * (x[1] + x[3]) + x[4];
  ax[n - 1] = 6 * x[n - 1] - 4 * (x[n - 2] + x[n]) + x[n - 3];
  ax[n] = 5 * x[n] - 4 * x[n - 1] + x[n - 2];
  for (let j: integer = 3; j <= n - 2; j++) {
    ax[j] = 6 * x[j] - 4 * (x[j - 1] + x[j + 1]) + x[j - 2] + x[j + 2];
  }
}

/** The twenty smallest and six largest eigenvalues of the qd line q[1], e[1], ..., q[p]. */
function endsOfSpectrum(p: integer, q: Vector, e: Vector): real[] {
  const [c, b, beta, z] = [vector(p), vector(p), vector(p), vector(p)];
  c[1] = q[1];
  for (let k: integer = 2; k <= p; k++) {
    c[k] = q[k] + e[k - 1];
    beta[k] = q[k - 1] * e[k - 1];
    b[k] = sqrt(beta[k]);
  }
  bisect(c, b, beta, p, 1, 20, macheps / 64, macheps, ref<real>(), ref<integer>(), z);
  bisect(c, b, beta, p, p - 5, p, macheps / 64, macheps, ref<real>(), ref<integer>(), z);
  return [...toArray(z).slice(0, 20), ...toArray(z).slice(p - 6)];
}

function qdLines(given: Given): Outputs {
  const [n, p] = [given.integer("n"), given.integer("nn")];
  const [b, q, e, nn] = [vector(n), vector(p), vector(p), ref<integer>(p)];
  b[1] = -1;
  cg(n, p, b, bar, vector(n), nn, q, e, undefined, { allSteps: given.boolean("allSteps") });
  const outputs: Outputs = {};
  for (const length of given.integers("lengths")) {
    // Another machine may have finished sooner.
    if (length <= nn.value) outputs[`Z${length}`] = endsOfSpectrum(length, q, e);
  }
  return outputs;
}

const runs: Runs = {
  "I/5:example-c"(given) {
    const { x, outputs } = dirichlet(given);
    return { ...outputs, error: distance(given, x, trueSolution(given)) };
  },
  "I/5:example-c/true": (given) => ({ x: trueSolution(given)[loadedPoint(given) - 1] }),

  "I/5:table-3-matrix"(given) {
    const n = given.integer("n");
    const band = beam(n, 2);
    const a = matrix(n, 3, { first: 0 });
    for (let i: integer = 1; i <= n; i++)
      for (let k: integer = 0; k <= 2; k++) a[i][k] = band[i][k + 2];
    const x = bisected(byBandrd(n, 2, a), macheps / 64);
    return { A: [...x.slice(0, 20), ...x.slice(n - 6)] };
  },

  "I/5:table-3": qdLines,
  "I/5:table-3-continued": qdLines,
};

export default runs;
