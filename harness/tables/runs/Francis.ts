import {
  elmhes,
  integerVector,
  qrMethod2,
  ref,
  toArray,
  vector,
} from "../../../procedures/index.js";
import type { integer } from "../../../procedures/index.js";
import type { Given, Outputs, Runs } from "../given.js";

function secondMethod(given: Given): Outputs {
  const [n, a] = [given.integer("n"), given.matrix("a")];
  const [wr, count] = [vector(n), ref<integer>()];
  elmhes(n, 1, n, a, integerVector(n));
  qrMethod2(a, n, given.real("delta"), 100, wr, vector(n), count);
  return { iterations: count.value, eigenvalues: toArray(wr).reverse() };
}

const runs: Runs = { "Francis:matrix-a": secondMethod, "Francis:table-8": secondMethod };

export default runs;
