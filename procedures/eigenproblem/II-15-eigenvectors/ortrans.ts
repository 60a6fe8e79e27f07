import { inout, input, output, procedure } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";
import { block } from "./parameters.js";

/**
 * II/15. Forms the orthogonal matrix V of the reduction by `orthes`, so that AV = VH, for `hqr2` to
 * start from. The reflections are multiplied from the last to the first. `d` is used as work space.
 */
export function ortrans(
  n: integer,
  low: integer,
  upp: integer,
  h: Matrix,
  d: Vector,
  v: Matrix,
): void {
  for (let i: integer = 1; i <= n; i++) {
    for (let j: integer = 1; j <= n; j++) v[i][j] = 0;
    v[i][i] = 1;
  }
  skip: for (let k: integer = upp - 2; k >= low; k--) {
    const m: integer = k + 1;
    let y: real = h[m][k];
    if (y === 0) continue skip;
    y = y * d[m];
    for (let i: integer = k + 2; i <= upp; i++) d[i] = h[i][k];
    for (let j: integer = m; j <= upp; j++) {
      let x: real = 0;
      for (let i: integer = m; i <= upp; i++) x = x + d[i] * v[i][j];
      x = x / y;
      for (let i: integer = m; i <= upp; i++) v[i][j] = v[i][j] + x * d[i];
    }
  }
}

export default procedure(ortrans, {
  id: "II/15:ortrans",
  purpose: "The matrix of the transformation made by orthes",
  parameters: {
    ...block,
    h: input(
      "real[n, n]",
      "from orthes: reflection m is I + uuᵀ/(d[m] × h[m,m-1]), with u[m] = d[m] and u[i] = h[i,m-1] below; there is none where h[m,m-1] = 0",
      {
        reads: "j >= low && j < upp - 1 && i > j && i <= upp",
      },
    ),
    d: inout("real[n]", "the first element of each u, from orthes; destroyed", {
      reads: "i > low && i < upp",
      suffices: "low:upp",
      incidental: "work space",
    }),
    v: output("real[n, n]", "V, with AV = VH"),
  },
});
