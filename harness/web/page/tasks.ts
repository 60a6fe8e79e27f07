/** The problems that a reader can pose, each with a sample. */
import type { Inputs, Task } from "../../protocol/from-data.js";

export interface Field {
  field: keyof Inputs;
  /** What messages call it. */
  source: string;
  meaning: string;
  sample: string;
  optional?: boolean;
}

const hilbert = [1, 2, 3, 4, 5]
  .map((i) => [0, 1, 2, 3, 4].map((j) => `1/${i + j}`).join("  "))
  .join("\n");

const a = (meaning: string): Field => ({ field: "a", source: "A", meaning, sample: hilbert });
const square = a("a square matrix");
const sides: Field = {
  field: "b",
  source: "B",
  meaning: "the right-hand sides by columns, or one as a row",
  sample: "1  1  1  1  1",
};

export const tasks: Record<Task, { title: string; fields: Field[] }> = {
  eig: {
    title: "Eigenvalues and vectors",
    fields: [
      square,
      { field: "b", source: "B", meaning: "only for Ax = λBx", sample: "", optional: true },
    ],
  },
  svd: { title: "Singular values", fields: [a("a real matrix of any shape")] },
  solve: { title: "Linear equations", fields: [square, sides] },
  lstsq: { title: "Least squares", fields: [a("a real matrix of any shape"), sides] },
  inverse: { title: "Inverse", fields: [square] },
  det: { title: "Determinant", fields: [square] },
  cholesky: { title: "Cholesky factor", fields: [a("a symmetric positive definite matrix")] },
  lp: {
    title: "Linear program",
    fields: [
      {
        field: "c",
        source: "c",
        meaning: "minimise c·x, with x ≥ 0",
        sample: "-1  -2  -3  -4  -5",
      },
      a("subject to Ax ≤ b"),
      { field: "b", source: "b", meaning: "the bounds", sample: "1  1  1  1  1" },
    ],
  },
};
