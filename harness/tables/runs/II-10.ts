import {
  rebaka,
  rebakb,
  reduc1,
  reduc2,
  toArray,
  tol,
  trbak1,
  tred1,
  vector,
} from "../../../procedures/index.js";
import type { integer, Matrix, real } from "../../../procedures/index.js";
import type { Given, Runs } from "../given.js";
import { byBisection, vectorsOf } from "./symmetric.js";
import { column } from "./tables.js";

/** The array a after a reduction of the inputs with these names. */
function reduced(given: Given, reduc: typeof reduc1, first: string, second: string): Matrix {
  const n = given.integer("n");
  const a = given.matrix(first);
  reduc(n, a, given.matrix(second), vector(n));
  return a;
}

/** Eigenvector k of the problem that is reduced in this way, and brought back by `rebak`. */
function eigenvector(
  given: Given,
  [reduc, rebak]: [typeof reduc1, typeof rebaka],
  [first, second]: string[],
  k: integer,
): real[] {
  const n = given.integer("n");
  const [a, b] = [given.matrix(first), given.matrix(second)];
  const [dl, d, e] = [vector(n), vector(n), vector(n)];
  reduc(n, a, b, dl);
  tred1(n, tol, a, d, e, vector(n));
  const z = vectorsOf({ d, e });
  trbak1(n, 1, n, a, e, z);
  rebak(n, 1, n, b, dl, z);
  return column(z, k);
}

const runs: Runs = {
  "II/10:table-1": (given) => ({
    p: toArray(reduced(given, reduc1, "f", "g")),
    q: toArray(reduced(given, reduc2, "f", "g")),
  }),

  "II/10:table-3"(given) {
    const eps1 = given.precision("eps1");
    return {
      fOverG: byBisection(reduced(given, reduc1, "f", "g"), eps1),
      gOverF: byBisection(reduced(given, reduc1, "g", "f"), eps1),
      fTimesG: byBisection(reduced(given, reduc2, "f", "g"), eps1),
      gTimesF: byBisection(reduced(given, reduc2, "g", "f"), eps1),
    };
  },

  "II/10:table-4": (given) => ({
    fOverG: eigenvector(given, [reduc1, rebaka], ["f", "g"], 1),
    gOverF: eigenvector(given, [reduc1, rebaka], ["g", "f"], given.integer("n")),
    byG: eigenvector(given, [reduc2, rebaka], ["f", "g"], 1),
    byF: eigenvector(given, [reduc2, rebakb], ["g", "f"], 1),
  }),
};

export default runs;
