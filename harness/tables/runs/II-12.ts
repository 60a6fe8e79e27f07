import { eigen, matrix, ref, toArray } from "../../../procedures/index.js";
import type { integer } from "../../../procedures/index.js";
import type { Given, Outputs, Runs } from "../given.js";
import { byHqr } from "./true-roots.js";

function reduce(given: Given): Outputs {
  const n = given.integer("n");
  const [a, t] = [given.matrix("a"), matrix(n, n)];
  const tmx = ref<integer>(given.integer("tmx"));
  eigen(n, tmx, a, t, given.options);
  return {
    sweeps: tmx.value,
    diagonal: toArray(a).map((row, i: integer) => row[i]),
    a: toArray(a),
    t: toArray(t),
  };
}

/** `eigen` stops at a fixed tolerance, however long the machine. */
const realParts = (given: Given): Outputs => ({ diagonal: byHqr(given).re });

const runs: Runs = {
  "II/12:example-1": reduce,
  "II/12:example-1/true": realParts,
  "II/12:example-2": reduce,
  "II/12:example-2/true": realParts,
  "II/12:example-3": reduce,
  "II/12:example-3/true": realParts,
  "II/12:example-4": reduce,
  "II/12:example-4/true": realParts,
};

export default runs;
