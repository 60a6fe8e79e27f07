import { reduc1, reduc2, toArray, vector } from "../../../procedures/index.js";
import type { Matrix } from "../../../procedures/index.js";
import type { Given, Runs } from "../given.js";
import { byBisection } from "./symmetric.js";

/** The array a after a reduction of the inputs with these names. */
function reduced(given: Given, reduc: typeof reduc1, first: string, second: string): Matrix {
  const n = given.integer("n");
  const a = given.matrix(first);
  reduc(n, a, given.matrix(second), vector(n));
  return a;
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
};

export default runs;
