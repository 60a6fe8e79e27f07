import { stalling } from "../generators/hessenberg.js";
import type { Problem } from "./problem.js";

/** Small inputs on which the book's procedures, or their descendants, are known to go wrong. */
// prettier-ignore
export const hardProblems: Readonly<Record<string, Problem>> = {
  "endless-iteration": { problem: "eig", a: [[0, 0, 0, 0, 0], [0, 0, 0, 0, 1], [0, 0, 0, 1, 0], [1, 1, 0, 0, 1], [1, 0, 1, 0, 1]] },
  "stalled-shift": { problem: "eig", a: stalling },
  "equal-roots-in-a-block": { problem: "eig", a: [[1, 0], [1, 1]] },
  "zero-norm": { problem: "eig", a: [[0, 0, 0], [0, 0, 0], [0, 0, 0]] },
  "population": { problem: "eig", a: [[0.2, 0, 0, 100], [0.08, 0.47, 0, 0], [0, 0.06, 0.58, 0], [0, 0, 0.1, 0.73]] },
  "complex-zero-norm": {
    problem: "eig",
    a: [[0, 1, 0, 0], [2.25, 0, 0, 0], [0, 0, 0, 1], [0, 0, 2.25, 0]],
    ai: [[0, 0, 0, 0], [0, 0, 0, 0], [0, 0, 0, 0], [0, 0, 0, 0]],
  },
  "rank-one": { problem: "svd", a: [[1, 2], [2, 4]] },
  "equal-columns": { problem: "svd", a: [[-896, -896], [-19, -19]] },
  "zero-row": { problem: "svd", a: [[1, 1], [0, 0]] },
  "zero-solution": { problem: "lstsq", a: [[1], [0]], b: [[0], [1]] },
  // Beale's example: the simplex method cycles if it always takes the most negative cost.
  "cycling": { problem: "lp", c: [-0.75, 20, -0.5, 6], a: [[0.25, -8, -1, 9], [0.5, -12, -0.5, 3], [0, 0, 1, 0]], b: [0, 0, 1] },
};
