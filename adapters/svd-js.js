// handbook check -- node adapters/svd-js.js
import { SVD } from "svd-js";
import { serve } from "./serve.js";

await serve({
  svd({ a }) {
    if (a.length < a[0].length) return;
    const { q, u, v } = SVD(a);
    return { s: q, u, v };
  },
});
