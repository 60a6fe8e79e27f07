import { input, InputError, matrix, procedure } from "../../algol/index.js";
import type { integer, Matrix } from "../../algol/index.js";
import { ap, type Ap } from "./ap.js";
import { p, type P } from "./p.js";

/** The book's `ap` and `p` as `lp` takes them, and the array `rl` that this `p` works in. */
export interface LpStorage {
  ap: Ap;
  p: P;
  rl: Matrix;
}

function bind(m: integer, n: integer, aa: Matrix, rs: integer): LpStorage {
  const rl = matrix(m, 2 * m + rs);
  const mismatch = (): never => {
    throw new InputError(`lp: m and n must agree with aa, which is ${m} × ${n}`);
  };
  return {
    ap: (wz, x, k, sk) => (k <= n ? ap(wz, x, k, sk, m, aa) : mismatch()),
    p: (which, ind, x) => (x.length === m + 1 ? p(which, ind, x, m, rs, rl) : mismatch()),
    rl,
  };
}

const checked = procedure(bind, {
  id: "I/11:lpStorage",
  purpose: "Binds ap and p to their globals",
  parameters: {
    m: input("integer", "the number of rows", { must: "m >= 1" }),
    n: input("integer", "the number of columns", { must: "n >= 1" }),
    aa: input("real[m, n]", "the constraint matrix"),
    rs: input("integer", "the number of right-hand sides", { must: "rs >= 1" }),
  },
});

/**
 * Declares what the book's main program does: `ap` and `p` with their globals. `aa` is checked once
 * and not copied, so a `problist` may change it and `rl`, as the book's example does.
 */
export function lpStorage(m: integer, n: integer, aa: Matrix, rs: integer = 1): LpStorage {
  return checked(m, n, aa, rs);
}
