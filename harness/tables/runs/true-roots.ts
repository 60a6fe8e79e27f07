import { elmhes, hqr, integerVector, macheps, toArray, vector } from "../../../procedures/index.js";
import type { Given, Outputs } from "../given.js";

/** The roots of the input a, as nearly as the machine allows: for a method that stops short of that. */
export function byHqr(given: Given): Outputs {
  const [n, a] = [given.integer("n"), given.matrix("a")];
  const [wr, wi] = [vector(n), vector(n)];
  elmhes(n, 1, n, a, integerVector(n));
  hqr(n, macheps, a, wr, wi, integerVector(n), undefined, { amended: true });
  return { re: toArray(wr), im: toArray(wi) };
}
