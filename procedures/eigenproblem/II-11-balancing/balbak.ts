import { inout, input, procedure, round } from "../../algol/index.js";
import type { integer, Matrix, Options, real, Vector } from "../../algol/index.js";

export interface BalbakOptions extends Options {
  /** The columns of `z` are left eigenvectors: the change that the book gives in a comment. */
  left?: boolean;
}

/**
 * II/11. Turns m eigenvectors of the matrix from `balance` into those of the original, by undoing
 * the scaling and then the interchanges. Real and imaginary parts are columns like any other.
 */
export function balbak(
  n: integer,
  low: integer,
  hi: integer,
  m: integer,
  d: Vector,
  z: Matrix,
  options: BalbakOptions = {},
): void {
  for (let i: integer = low; i <= hi; i++) {
    let s: real = d[i];
    if (options.left) s = 1 / d[i];
    for (let j: integer = 1; j <= m; j++) z[i][j] = z[i][j] * s;
  }

  function interchange(i: integer): void {
    const k: integer = round(d[i]);
    if (k !== i) {
      for (let j: integer = 1; j <= m; j++) {
        const s: real = z[i][j];
        z[i][j] = z[k][j];
        z[k][j] = s;
      }
    }
  }
  for (let i: integer = low - 1; i >= 1; i--) interchange(i);
  for (let i: integer = hi + 1; i <= n; i++) interchange(i);
}

export default procedure(balbak, {
  id: "II/11:balbak",
  purpose: "Eigenvectors of the original matrix, after balance",
  parameters: {
    n: input("integer", "the order of A", { must: "n >= 0" }),
    low: input("integer", "from balance", { must: "low >= 1" }),
    hi: input("integer", "from balance", { must: "hi >= low - 1 && hi <= n" }),
    m: input("integer", "the number of vectors", { must: "m >= 0" }),
    d: input(
      "real[n]",
      "from balance: the factor for row j if low ≤ j ≤ hi, and elsewhere the row that changed places with j",
      {
        must: "(i >= low && i <= hi) || (value >= 1 && value <= n && value % 1 == 0)",
      },
    ),
    z: inout(
      "real[n, m]",
      "vectors of the balanced matrix by columns; then PDZ, which are those of A",
    ),
  },
  options: { left: "transforms left eigenvectors, by the reciprocals of the scale factors" },
});
