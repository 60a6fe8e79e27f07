import { inout, input, output, procedure } from "../../algol/index.js";
import type { integer, Matrix, real, Ref, Vector } from "../../algol/index.js";

/** How `lp` reaches the constraint matrix: the book's `ap`, or one for sparse storage. */
export type Ap = (wz: integer, x: Vector, k: integer, sk: Ref<real>) => void;

/**
 * I/11. Serves column k of a full matrix: its product with x in `sk`, or for wz < 0 a copy in x.
 *
 * The book's globals m and aa follow its parameters. `lpStorage` binds them for `lp`.
 */
export function ap(
  wz: integer,
  x: Vector,
  k: integer,
  sk: Ref<real>,
  m: integer,
  aa: Matrix,
): void {
  if (wz >= 0) {
    let h: real = 0;
    for (let i: integer = 1; i <= m; i++) h = h + x[i] * aa[i][k];
    sk.value = h;
  } else for (let i: integer = 1; i <= m; i++) x[i] = aa[i][k];
}

export default procedure(ap, {
  id: "I/11:ap",
  purpose: "A column of lp's constraint matrix, or its product with a vector",
  parameters: {
    wz: input("integer", "negative for the column itself, otherwise the product"),
    x: inout("real[m]", "the vector, or for wz < 0 receives the column", { reads: "wz >= 0" }),
    k: input("integer", "the column", { must: "k >= 1" }),
    sk: output("real", "the product; not set for wz < 0"),
    m: input("integer", "the number of rows (a global in the book)", { must: "m >= 1" }),
    aa: input("real[m, k]", "the constraint matrix (a global in the book)", { reads: "j == k" }),
  },
});
