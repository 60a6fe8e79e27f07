import { identity, imtql1, imtql2, macheps, toArray } from "../../../procedures/index.js";
import type { integer, real } from "../../../procedures/index.js";
import type { Given, Outputs, Runs } from "../given.js";
import { asGiven, reflected, type Tridiagonal } from "./symmetric.js";
import { column } from "./tables.js";

/** The eigenvalues and the third eigenvector. */
function solve(n: integer, { d, e }: Tridiagonal): { d: real[]; z: real[] } {
  const z = identity(n);
  imtql2(n, macheps, d, e, z);
  return { d: toArray(d), z: column(z, 3) };
}

function bothWaysRound(given: Given): Outputs {
  const n = given.integer("n");
  const { d, z } = solve(n, reflected(given));
  return { ...solve(n, asGiven(given)), dReflected: d, zReflected: z };
}

const runs: Runs = {
  "II/4:table-1": bothWaysRound,
  "II/4:table-2": bothWaysRound,
  "II/4:by-imtql1"(given) {
    const [d, dReflected] = [asGiven(given), reflected(given)].map(({ d, e }) => {
      imtql1(given.integer("n"), macheps, d, e);
      return toArray(d);
    });
    return { d, dReflected };
  },
};

export default runs;
