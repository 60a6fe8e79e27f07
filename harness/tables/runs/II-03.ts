import {
  identity,
  macheps,
  rebaka,
  reduc1,
  toArray,
  tol,
  tql1,
  tql2,
  tred2,
  vector,
} from "../../../procedures/index.js";
import type { integer, Matrix, real } from "../../../procedures/index.js";
import type { Given, Outputs, Runs } from "../given.js";
import { asGiven, reflected, type Tridiagonal } from "./symmetric.js";
import { column } from "./tables.js";

/** Overwrites a with the transformation. */
function byTred2(a: Matrix): Tridiagonal {
  const [d, e] = [vector(a.rows), vector(a.rows)];
  tred2(a.rows, tol, a, d, e, a);
  return { d, e };
}

/** Runs tql2 if there is a z, and otherwise tql1. */
function solve(
  given: Given,
  { d, e }: Tridiagonal,
  z?: Matrix,
): { d: real[]; iterations: integer } {
  const n = given.integer("n");
  let iterations: integer = 0;
  const options = {
    ...given.options,
    observe(): void {
      iterations++;
    },
  };
  if (z) tql2(n, macheps, d, e, z, undefined, options);
  else tql1(n, macheps, d, e, undefined, options);
  return { d: toArray(d), iterations };
}

const eigenvalues = (given: Given): Outputs => solve(given, byTred2(given.matrix("a")));

function eigenvectors(given: Given): Outputs {
  const z = given.matrix("a");
  solve(given, byTred2(z), z);
  return { z: toArray(z) };
}

function bothWaysRound(given: Given): Outputs {
  const { d, iterations } = solve(given, reflected(given));
  return { ...solve(given, asGiven(given)), dReflected: d, iterationsReflected: iterations };
}

function thirdVector(given: Given): Outputs {
  const z = identity(given.integer("n"));
  solve(given, asGiven(given), z);
  return { z: column(z, 3) };
}

const runs: Runs = {
  "II/3:table-1-a": eigenvalues,
  "II/3:table-1-b": eigenvalues,
  "II/3:table-2-a": eigenvectors,
  "II/3:table-2-b": eigenvectors,

  "II/3:table-3"(given) {
    const n = given.integer("n");
    const [z, b, dl] = [given.matrix("f"), given.matrix("g"), vector(n)];
    reduc1(n, z, b, dl);
    const values = solve(given, byTred2(z), z);
    rebaka(n, 1, n, b, dl, z);
    return { ...values, z: toArray(z) };
  },

  "II/3:table-4": bothWaysRound,
  "II/3:table-5": bothWaysRound,
  "II/3:table-6-x": thirdVector,
  "II/3:table-6-y": thirdVector,
};

export default runs;
