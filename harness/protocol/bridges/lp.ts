import { inout, input, output, procedure } from "../../../procedures/algol/index.js";
import { exitOf, lp, lpStorage, toArray, vector } from "../../../procedures/index.js";
import type { integer, Matrix, Options, Problem, real, Vector } from "../../../procedures/index.js";

/** `lp` with the book's `ap` and `p`, and a `problist` that makes the listed calls, failed or not. */
function overCalls(
  m: integer,
  n: integer,
  eps: real,
  aa: Matrix,
  rs: integer,
  calls: integer,
  cases: Vector<integer>,
  u: Matrix,
  failed: Vector<boolean>,
  options: Options = {},
): void {
  const { ap, p } = lpStorage(m, n, aa, rs);
  const problist = (problem: Problem): void => {
    const rows = toArray(u);
    for (let c: integer = 1; c <= calls; c++) {
      const row = vector(rows[c - 1], { first: 0 });
      failed[c] = exitOf(() => problem(cases[c], row)) !== null;
      for (let k: integer = 0; k < row.length; k++) u[c][k] = row[k];
    }
  };
  lp(m, n, eps, problist, ap, p, options);
}

const { m, n, eps } = lp.heading.parameters;

export default procedure(overCalls, {
  ...lp.heading,
  parameters: {
    m,
    n,
    eps,
    aa: input("real[m, n]", "the constraint matrix"),
    rs: input("integer", "the number of right-hand sides", { must: "rs >= 1 && rs <= 1000" }),
    calls: input("integer", "the number of calls of problem", { must: "calls >= 1" }),
    cases: input("integer[calls]", "the case of each", { must: "value >= 1 && value <= 15" }),
    // Each call checks the elements that its case reads.
    u: inout("real[calls, -m:max(m, n)]", "a row for each call: its array u", { reads: "0" }),
    failed: output("boolean[calls]", "whether each call left by fail"),
  },
});
