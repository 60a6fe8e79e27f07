import { matrix, ortho1, ortholin1, toArray } from "../../../procedures/index.js";
import type { Runs } from "../given.js";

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
};

export default runs;
