import { hqr, integerVector, power, toArray, vector } from "../../../procedures/index.js";
import type { Matrix } from "../../../procedures/index.js";
import type { Given, Outputs, Runs } from "../given.js";
import { tabulate } from "./tables.js";

function roots(given: Given, h: Matrix = given.matrix("h")): Outputs {
  const n = h.rows;
  const [wr, wi] = [vector(n), vector(n)];
  const cnt = integerVector(n);
  hqr(n, given.precision("macheps"), h, wr, wi, cnt, undefined, given.options);
  return { wr: toArray(wr), wi: toArray(wi), cnt: toArray(cnt) };
}

const runs: Runs = {
  "II/14:table-1": roots,
  "II/14:table-2": roots,
  "II/14:table-2-leading": roots,
  "II/14:table-2-trailing": roots,
  "II/14:table-3": roots,

  "II/14:table-3-balanced"(given) {
    const h = given.matrix("h");
    const c = given.integers("c");
    return roots(
      given,
      tabulate(h.rows, h.rows, (i, j) => h[i][j] * power(2, c[j - 1] - c[i - 1])),
    );
  },

  "II/14:table-4": roots,
};

export default runs;
