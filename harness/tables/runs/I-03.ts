import { gjdef1, toArray } from "../../../procedures/index.js";
import type { Runs } from "../given.js";
import { lowerTriangle } from "./tables.js";

const runs: Runs = {
  "I/3:inverse"(given) {
    const a = given.matrix("a");
    gjdef1(given.integer("n"), a);
    return { inverse: lowerTriangle(toArray(a)) };
  },
};

export default runs;
