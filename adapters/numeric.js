// handbook check -- node adapters/numeric.js
import numeric from "numeric";
import { serve } from "./serve.js";

const { transpose } = numeric;

// Its way to say that a matrix is singular is to return Infinity or NaN.
const solution = (x) => (x.flat().every(Number.isFinite) ? { x } : { error: "not finite" });

await serve({
  eig({ a, ai }) {
    if (ai) return;
    // It leaves out imaginary parts that are all zero.
    const { lambda, E } = numeric.eig(a);
    const n = a.length;
    const vectors = { re: E.x, im: E.y ?? numeric.rep([n, n], 0) };
    return { re: lambda.x, im: lambda.y ?? numeric.rep([n], 0), vectors };
  },
  svd({ a }) {
    if (a.length < a[0].length) return;
    const { S, U, V } = numeric.svd(a);
    return { s: S, u: U, v: V };
  },
  solve({ a, b, ai }) {
    if (!ai) return solution(transpose(transpose(b).map((column) => numeric.solve(a, column))));
  },
  inverse: ({ a }) => solution(numeric.inv(a)),
  det: ({ a }) => ({ mantissa: numeric.det(a), exponent: 0 }),
});
