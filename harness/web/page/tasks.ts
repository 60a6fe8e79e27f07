/** The problems that a reader can pose, each with a sample. */
import type { Task } from "../../protocol/from-data.js";
import type { FieldName } from "../worker/reading.js";

/** A field keeps its text from one problem to another only where both have that very field. */
export interface Field {
  field: FieldName;
  /** What messages call it. */
  source: string;
  meaning: string;
  sample: string;
  lines: number;
  optional?: boolean;
}

const hilbert = [1, 2, 3, 4, 5]
  .map((i) => [0, 1, 2, 3, 4].map((j) => `1/${i + j}`).join("  "))
  .join("\n");

const required = (field: FieldName, source: string, meaning: string, sample: string): Field => ({
  field,
  source,
  meaning,
  sample,
  lines: Math.min(sample.split("\n").length + 1, 12),
});

const optional = (field: FieldName, source: string, meaning: string, sample = ""): Field => ({
  ...required(field, source, meaning, sample),
  optional: true,
});

const a = required("a", "A", "the matrix", hilbert);
const sides = required(
  "b",
  "B",
  "the right-hand sides by columns, or one as a row",
  "1  1  1  1  1",
);

const mps = `NAME          SAMPLE
ROWS
 N  COST
 L  LABOUR
 G  DEMAND
COLUMNS
    CHAIRS    COST      -3
    CHAIRS    LABOUR    2
    CHAIRS    DEMAND    1
    TABLES    COST      -5
    TABLES    LABOUR    3
RHS
    RHS       LABOUR    20
    RHS       DEMAND    1
ENDATA`;

export const problems: Record<Task | "mps", { title: string; fields: Field[] }> = {
  eig: {
    title: "Eigenvalues and vectors",
    fields: [a, optional("b", "B", "only for Ax = λBx, with B positive definite")],
  },
  svd: { title: "Singular values", fields: [a] },
  solve: { title: "Linear equations", fields: [a, sides] },
  lstsq: { title: "Least squares", fields: [a, sides] },
  inverse: { title: "Inverse", fields: [a] },
  det: { title: "Determinant", fields: [a] },
  cholesky: { title: "Cholesky factor", fields: [a] },
  lp: {
    title: "Linear program",
    fields: [
      required("c", "c", "minimise c·x, with x ≥ 0", "-1  -2  -3"),
      optional("a", "A", "subject to Ax ≤ b, if there are inequalities", "1  1/2  3\n2  3    1"),
      optional("b", "b", "their bounds", "10  15"),
      optional("aeq", "Aeq", "and to Aeq x = beq, if there are equations"),
      optional("beq", "beq", "their right-hand sides"),
      {
        ...optional("free", "Free", "the variables that may be negative, such as 1, 3"),
        lines: 1,
      },
    ],
  },
  mps: { title: "Linear program in MPS", fields: [required("mps", "MPS", "the whole file", mps)] },
};
