import {
  accInverse,
  accSolve,
  choldet1Acc,
  matrix,
  ref,
  toArray,
  vector,
} from "../../../procedures/index.js";
import type { integer, real } from "../../../procedures/index.js";
import type { Given, Outputs, Runs } from "../given.js";
import { column, tabulate, withSpareRow } from "./tables.js";

/**
 * Solves for a multiple of the unit matrix, and follows one column from pass to pass. The last
 * printed solution is taken from what the procedure returns, since no later pass changes a digit.
 */
function refine(given: Given): Outputs {
  const n = given.integer("n");
  const [a, p] = [given.matrix("a"), vector(n)];
  const b = tabulate(n, n, (i, j) => (i === j ? given.real("multiple") : 0));
  const x = matrix(n, n);
  const j = given.integer("column");
  const outputs: Outputs = {};
  choldet1Acc(n, a, p, ref<real>(), ref<integer>());
  accSolve(n, n, a, p, b, given.precision("eps"), x, matrix(n, n), ref<integer>(), undefined, {
    observe({ l, stage, bb }) {
      outputs[`x${l}`] = column(x, j);
      outputs[`${stage}${l}`] = column(bb, j);
    },
  });
  return { ...outputs, x2: column(x, j) };
}

const runs: Runs = {
  "I/2:determinant"(given) {
    const n = given.integer("n");
    const d1 = ref<real>();
    choldet1Acc(n, given.matrix("a"), vector(n), d1, ref<integer>());
    return { d1: d1.value };
  },

  "I/2:first-column": refine,
  "I/2:fifth-column": refine,

  "I/2:inverse"(given) {
    const a = withSpareRow(given.matrix("a"));
    const outputs: Outputs = {};
    accInverse(
      given.integer("n"),
      given.precision("eps"),
      a,
      ref<integer>(),
      undefined,
      undefined,
      {
        observe({ l }) {
          outputs[`inverse${l + 1}`] = toArray(a).slice(1);
        },
      },
    );
    return { ...outputs, inverse2: toArray(a).slice(1) };
  },
};

export default runs;
