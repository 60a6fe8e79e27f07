import { abs, bisect, macheps, ref, toArray, vector } from "../../../procedures/index.js";
import type { integer, real, Vector } from "../../../procedures/index.js";
import type { Runs } from "../given.js";
import { sequence } from "./symmetric.js";

function solve(
  n: integer,
  c: Vector,
  b: Vector,
  eps1: real,
): { x: real[]; eps2: real; z: integer } {
  const [eps2, z, x] = [ref<real>(), ref<integer>(), vector(n)];
  const beta = sequence(n, (i) => b[i] * b[i]);
  bisect(c, b, beta, n, 1, n, eps1, macheps, eps2, z, x);
  return { x: toArray(x), eps2: eps2.value, z: z.value };
}

const runs: Runs = {
  "II/5:matrix-of-ones"(given) {
    const n = given.integer("n");
    const [c, b] = [vector(n), vector(n)];
    c[1] = 1;
    c[2] = 49;
    b[2] = 7;
    const { x, eps2, z } = solve(n, c, b, given.precision("eps1"));
    // One figure is printed for all but the last, so the farthest from zero answers for them.
    let zero: real = x[0];
    for (let k: integer = 1; k < n - 1; k++) if (abs(x[k]) > abs(zero)) zero = x[k];
    return { x: [zero, x[n - 1]], eps2, z };
  },

  "II/5:table-1"(given) {
    const n = given.integer("n");
    const c = sequence(n, (i) => i * i * i * i);
    const b = sequence(n, (i) => i - 1);
    const [coarse, medium, fine] = ["coarse", "medium", "fine"].map((eps1) =>
      solve(n, c, b, given.precision(eps1)),
    );
    return {
      coarse: coarse.x,
      medium: medium.x,
      upper: medium.x.slice(15),
      eps2: [coarse.eps2, medium.eps2, fine.eps2],
    };
  },

  "II/5:table-2"(given) {
    const n = given.integer("n");
    const c = sequence(n, (i) => abs(110 - 10 * i));
    const b = sequence(n, () => 1);
    return solve(n, c, b, given.precision("eps1"));
  },
};

export default runs;
