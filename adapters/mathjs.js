// handbook check -- node adapters/mathjs.js
import * as math from "mathjs";
import { serve } from "./serve.js";

const { re, im, transpose } = math;
const joined = (a, ai) =>
  ai ? a.map((row, i) => row.map((x, j) => math.complex(x, ai[i][j]))) : a;

function eigs(a) {
  const { eigenvectors } = math.eigs(a);
  // For a defective matrix it gives fewer vectors than roots, which a reply cannot express.
  if (eigenvectors.length < a.length) return;
  const vectors = transpose(eigenvectors.map(({ vector }) => vector));
  return { values: eigenvectors.map(({ value }) => value), vectors };
}

await serve({
  eig({ a, ai }) {
    const { values, vectors } = eigs(joined(a, ai)) ?? {};
    return (
      values && { re: re(values), im: im(values), vectors: { re: re(vectors), im: im(vectors) } }
    );
  },
  "symmetric-eig": ({ a, b }) => (b ? undefined : eigs(a)),
  solve({ a, b, ai, bi }) {
    const columns = transpose(joined(b, bi)).map((column) => math.lusolve(joined(a, ai), column));
    const x = transpose(columns.map((column) => column.flat()));
    return { x: re(x), xi: im(x) };
  },
  lstsq: ({ a, b }) => ({ x: math.multiply(math.pinv(a), b) }),
  inverse: ({ a }) => ({ x: math.inv(a) }),
  det: ({ a }) => ({ mantissa: math.det(a), exponent: 0 }),
});
