import { balance, hqr, integerVector, ref, toArray, vector } from "../../../procedures/index.js";
import type { integer, Matrix } from "../../../procedures/index.js";
import type { Given, Outputs, Runs } from "../given.js";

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
    balance(h.rows, 2, h, ref<integer>(), ref<integer>(), vector(h.rows));
    const balanced = toArray(h);
    return { ...roots(given, h), balanced };
  },
  "II/14:table-4": roots,
};

export default runs;
