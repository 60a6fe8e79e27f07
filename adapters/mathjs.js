// handbook check -- node adapters/mathjs.js
import * as math from "mathjs";
import { serve } from "./serve.js";

const { re, im, transpose } = math;
const parts = (z) => ({ re: re(z), im: im(z) });
const joined = (a, ai) =>
  ai ? a.map((row, i) => row.map((x, j) => math.complex(x, ai[i][j]))) : a;

function eigs(a, withVectors = true) {
  if (!withVectors) return math.eigs(a, { eigenvectors: false });
  const { eigenvectors } = math.eigs(a);
  // For a defective matrix it gives fewer vectors than roots, which a reply cannot express.
  if (eigenvectors.length < a.length) return;
  const vectors = transpose(eigenvectors.map(({ vector }) => vector));
  return { values: eigenvectors.map(({ value }) => value), vectors };
}

await serve({
  eig({ a, ai, vectors: wanted }) {
    const { values, vectors } = eigs(joined(a, ai), wanted) ?? {};
    return values && { ...parts(values), vectors: vectors && parts(vectors) };
  },
  "symmetric-eig": ({ a, b, vectors }) => (b ? undefined : eigs(a, vectors)),
  solve({ a, b, ai, bi }) {
    const columns = transpose(joined(b, bi)).map((column) => math.lusolve(joined(a, ai), column));
    const x = transpose(columns.map((column) => column.flat()));
    return { x: re(x), xi: im(x) };
  },
  lstsq: ({ a, b }) => ({ x: math.multiply(math.pinv(a), b) }),
  inverse: ({ a }) => ({ x: math.inv(a) }),
  det: ({ a }) => ({ mantissa: math.det(a), exponent: 0 }),
});
