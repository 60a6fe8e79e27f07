import { abs, comeig, matrix, toArray } from "../../../procedures/index.js";
import type { integer, Matrix, real } from "../../../procedures/index.js";
import type { Given, Outputs, Runs } from "../given.js";
import { byHqr } from "./true-roots.js";

interface Solution {
  tau: real[];
  re: real[];
  im: real[];
  a: Matrix;
  z: Matrix;
  t: Matrix;
  u: Matrix;
}

const diagonalOf = (a: Matrix): real[] => toArray(a).map((row, i: integer) => row[i]);

function solve(given: Given, complex: boolean): Solution {
  const n = given.integer("n");
  const [a, z] = [given.matrix("a"), complex ? given.matrix("z") : matrix(n, n)];
  const [t, u] = [matrix(n, n), matrix(n, n)];
  const tau: real[] = [];
  comeig(n, a, z, t, u, {
    ...given.options,
    eps: given.precision("eps"),
    observe: (sweep) => tau.push(sweep.tau),
  });
  return { tau, re: diagonalOf(a), im: diagonalOf(z), a, z, t, u };
}

const roots = ({ tau, re, im }: Solution): Outputs => ({ tau, re, im });

/** Adds the vector of a given real root, divided by one of its components. */
function withVector(given: Given): Outputs {
  const solution = solve(given, false);
  const { re, im, t, u } = solution;
  const distance = (j: integer): real => abs(re[j - 1] - given.real("root")) + abs(im[j - 1]);
  let j: integer = 1;
  for (let k: integer = 2; k <= t.rows; k++) if (distance(k) < distance(j)) j = k;

  const c: real = t[given.integer("component")][j];
  const d: real = u[given.integer("component")][j];
  const w: real = c * c + d * d;
  const vectorRe: real[] = [];
  const vectorIm: real[] = [];
  for (let i: integer = 1; i <= t.rows; i++) {
    vectorRe.push((t[i][j] * c + u[i][j] * d) / w);
    vectorIm.push((u[i][j] * c - t[i][j] * d) / w);
  }
  return { ...roots(solution), vectorRe, vectorIm };
}

const runs: Runs = {
  "II/17:example-1": withVector,

  "II/17:example-2"(given) {
    const { re, im, a, z } = solve(given, false);
    let tau: real = 0;
    for (let k: integer = 1; k <= a.rows; k++) {
      for (let i: integer = 1; i <= a.rows; i++)
        if (i !== k) tau = tau + abs(a[i][k]) + abs(z[i][k]);
    }
    const inOrder = (parts: real[]): real[] => given.integers("order").map((k) => parts[k - 1]);
    return { tau, re: inOrder(re), im: inOrder(im) };
  },

  // However long the machine, 35 sweeps leave a defective root with 7 digits.
  "II/17:example-2/true": byHqr,
  "II/17:example-3": withVector,
  "II/17:example-4": (given) => roots(solve(given, true)),
  "II/17:example-5": (given) => roots(solve(given, true)),
};

export default runs;
