import {
  elmhes,
  integerVector,
  qrMethod1,
  qrMethod2,
  ref,
  toArray,
  vector,
} from "../../../procedures/index.js";
import type { integer } from "../../../procedures/index.js";
import type { Given, Outputs, Runs } from "../given.js";
import { tabulate } from "./tables.js";
import { byHqr } from "./true-roots.js";

function secondMethod(given: Given): Outputs {
  const [n, a] = [given.integer("n"), given.matrix("a")];
  const [wr, count] = [vector(n), ref<integer>()];
  elmhes(n, 1, n, a, integerVector(n));
  qrMethod2(a, n, given.real("delta"), 100, wr, vector(n), count);
  return { iterations: count.value, eigenvalues: toArray(wr).reverse() };
}

function firstMethod(given: Given): Outputs {
  const [n, a] = [given.integer("n"), given.matrix("a")];
  const wr = vector(n);
  elmhes(n, 1, n, a, integerVector(n));
  const zeros = tabulate(n, n, () => 0);
  qrMethod1(a, zeros, n, given.real("delta"), 100, wr, vector(n), ref<integer>());
  return { eigenvalues: toArray(wr) };
}

const runs: Runs = {
  "Francis:matrix-a": secondMethod,
  "Francis:table-8": secondMethod,
  "Francis:table-8/true": (given) => ({ eigenvalues: byHqr(given).re }),
  "Francis:first-method": firstMethod,
  "Francis:first-method/true": (given) => ({ eigenvalues: byHqr(given).re }),
};

export default runs;
