import { bqr, ref, tol } from "../../../procedures/index.js";
import type { integer, real } from "../../../procedures/index.js";
import type { Given, Outputs, Runs } from "../given.js";
import { bandOf } from "./bands.js";

/** Each call finds one eigenvalue, and leaves a matrix of one order less for the next. */
function callAfterCall(given: Given): Outputs {
  const [n, m, a] = [given.integer("n"), given.integer("m"), bandOf(given)];
  const [t, r] = [ref<real>(given.real("t")), ref<real>(0)];
  const eigenvalues: real[] = [];
  const iterations: integer[] = [];
  for (let k: integer = 0; k < given.integer("calls"); k++) {
    bqr(n - k, m, tol, a, t, r, undefined, { observe: ({ its }) => (iterations[k] = its) });
    eigenvalues.push(t.value);
  }
  return { eigenvalues, iterations };
}

const runs: Runs = { "II/7:table-1": callAfterCall, "II/7:table-2": callAfterCall };

export default runs;
