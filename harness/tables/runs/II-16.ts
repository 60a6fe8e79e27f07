import { comlr, toArray, vector } from "../../../procedures/index.js";
import type { integer, Matrix } from "../../../procedures/index.js";
import type { Given, Outputs, Runs } from "../given.js";
import { tabulate } from "./tables.js";

function roots(given: Given, hr: Matrix, hi: Matrix): Outputs {
  const n = hr.rows;
  const [wr, wi] = [vector(n), vector(n)];
  const iterations: integer[] = [];
  comlr(n, given.precision("macheps"), hr, hi, wr, wi, undefined, {
    ...given.options,
    observe: ({ its }) => iterations.push(its),
  });
  return { wr: toArray(wr), wi: toArray(wi), iterations };
}

/** The mirror image in the secondary diagonal. */
function reflected(a: Matrix): Matrix {
  const n = a.rows;
  return tabulate(n, n, (i, j) => a[n + 1 - j][n + 1 - i]);
}

const runs: Runs = {
  "II/16:matrix": (given) => roots(given, given.matrix("a"), given.matrix("b")),
  "II/16:reflected": (given) =>
    roots(given, reflected(given.matrix("b")), reflected(given.matrix("a"))),
};

export default runs;
