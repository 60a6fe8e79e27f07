// handbook check -- node adapters/ml-matrix.js
import { CHO, determinant, EVD, inverse, Matrix, pseudoInverse, solve, SVD } from "ml-matrix";
import { serve } from "./serve.js";

await serve({
  eig({ a, ai }) {
    if (ai) return;
    const { realEigenvalues: re, imaginaryEigenvalues: im, eigenvectorMatrix } = new EVD(a);
    // A conjugate pair shares two real columns.
    const v = eigenvectorMatrix.to2DArray();
    const vectors = {
      re: v.map((row) => im.map((y, j) => (y < 0 ? row[j - 1] : row[j]))),
      im: v.map((row) => im.map((y, j) => (y > 0 ? row[j + 1] : y < 0 ? -row[j] : 0))),
    };
    return { re, im, vectors };
  },
  "symmetric-eig"({ a, b }) {
    if (b) return;
    const { realEigenvalues, eigenvectorMatrix } = new EVD(a, { assumeSymmetric: true });
    return { values: realEigenvalues, vectors: eigenvectorMatrix };
  },
  svd({ a }) {
    const svd = new SVD(a, { autoTranspose: true });
    return { s: svd.diagonal, u: svd.leftSingularVectors, v: svd.rightSingularVectors };
  },
  cholesky({ a }) {
    const factor = new CHO(a);
    return factor.isPositiveDefinite()
      ? { l: factor.lowerTriangularMatrix }
      : { error: "indefinite" };
  },
  solve: ({ a, b, ai }) => (ai ? undefined : { x: solve(a, b) }),
  lstsq: ({ a, b }) => ({ x: pseudoInverse(a).mmul(new Matrix(b)) }),
  inverse: ({ a }) => ({ x: inverse(a) }),
  det: ({ a }) => ({ mantissa: determinant(a), exponent: 0 }),
});
