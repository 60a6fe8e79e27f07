import {
  matrix,
  ortho1,
  ortho2,
  ortholin1,
  ortholin2,
  toArray,
  vector,
} from "../../../procedures/index.js";
import type { integer } from "../../../procedures/index.js";
import type { Runs } from "../given.js";
import { column, tabulate } from "./tables.js";

const runs: Runs = {
  "I/9:inverse"(given) {
    const n = given.integer("n");
    const inv = matrix(n, n);
    ortho1(given.matrix("a"), n, given.precision("eps"), inv, undefined, given.options);
    return { inv: toArray(inv) };
  },

  "I/9:least-squares"(given) {
    const [a, b] = [given.matrix("a"), given.matrix("b")];
    const x = matrix(a.columns, b.columns);
    ortholin1(
      a,
      a.rows,
      a.columns,
      b,
      b.columns,
      given.precision("eps"),
      x,
      undefined,
      given.options,
    );
    return { x: toArray(x) };
  },

  "I/9:by-ortho2"(given) {
    const a = given.matrix("a");
    ortho2(given.integer("n"), a);
    return { inv: toArray(a) };
  },

  "I/9:by-ortholin2"(given) {
    const [a, b, eps] = [given.matrix("a"), given.matrix("b"), given.precision("eps")];
    const solutions = [1, 2, 3].map((j: integer) => {
      const x = vector(a.columns);
      ortholin2(a, a.rows, a.columns, vector(column(b, j)), eps, x, undefined, given.options);
      return x;
    });
    return { x: toArray(tabulate(a.columns, b.columns, (i, j) => solutions[j - 1][i])) };
  },
};

export default runs;
