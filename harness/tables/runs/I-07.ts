import { div } from "../../../procedures/algol/index.js";
import {
  compdet,
  cxAccSolve,
  matrix,
  ref,
  toArray,
  unsymAccSolve,
  unsymdet,
  vector,
} from "../../../procedures/index.js";
import type { integer, Matrix, real } from "../../../procedures/index.js";
import type { Given, Outputs, Runs } from "../given.js";
import { mantissa } from "./linear-systems.js";
import { column, tabulate } from "./tables.js";

/** The matrix h with row k multiplied by 1 + i s[k], real and imaginary parts side by side. */
function complexHilbert(given: Given): Matrix {
  const [h, s] = [given.matrix("h"), given.vector("s")];
  return tabulate(h.rows, 2 * h.rows, (i, j) =>
    j % 2 === 1 ? h[i][div(j + 1, 2)] : h[i][div(j, 2)] * s[i],
  );
}

const firstComplexColumn = (a: Matrix): real[][] => toArray(a).map((row) => row.slice(0, 2));

// No pass after the second changes a printed digit, so x2 is taken from what is returned.
const runs: Runs = {
  "I/7:determinant"(given) {
    const n = given.integer("n");
    const d1 = ref<real>();
    const d2 = ref<integer>();
    unsymdet(n, given.precision("eps"), given.matrix("a"), d1, d2, vector(n));
    return { d1: mantissa(d1.value, d2.value, given.integer("d2")) };
  },

  "I/7:table-1"(given) {
    const [n, j] = [given.integer("n"), given.integer("column")];
    const eps = given.precision("eps");
    const [a, aa, p] = [given.matrix("a"), given.matrix("a"), vector(n)];
    const b = tabulate(n, n, (i, k) => (i === k ? given.real("multiple") : 0));
    const x = matrix(n, n);
    const outputs: Outputs = {};
    unsymdet(n, eps, aa, ref<real>(), ref<integer>(), p);
    unsymAccSolve(n, n, a, aa, p, b, eps, x, matrix(n, n), ref<integer>(), undefined, {
      observe({ l, stage, bb }) {
        outputs[`x${l}`] = column(x, j);
        outputs[`${stage}${l}`] = column(bb, j);
      },
    });
    return { ...outputs, x2: column(x, j) };
  },

  "I/7:complex-determinant"(given) {
    const n = given.integer("n");
    const [detr, deti] = [ref<real>(), ref<real>()];
    const dete = ref<integer>();
    compdet(n, complexHilbert(given), detr, deti, dete, vector(n));
    return {
      det: [detr, deti].map((part) => mantissa(part.value, dete.value, given.integer("dete"))),
    };
  },

  "I/7:table-2"(given) {
    const n = given.integer("n");
    const [a, aa, p] = [complexHilbert(given), complexHilbert(given), vector(n)];
    const b = tabulate(n, 2 * n, (i, j) => (j === 2 * i - 1 ? 1 : 0));
    const [x, bb] = [matrix(n, 2 * n), matrix(n, 2 * n)];
    const outputs: Outputs = {};
    compdet(n, aa, ref<real>(), ref<real>(), ref<integer>(), p);
    cxAccSolve(n, n, a, aa, p, b, given.precision("eps"), x, bb, ref<integer>(), undefined, {
      observe({ l, stage }) {
        outputs[`x${l}`] = firstComplexColumn(x);
        outputs[`${stage}${l}`] = firstComplexColumn(bb);
      },
    });
    return { ...outputs, x2: firstComplexColumn(x) };
  },
};

export default runs;
