import { gjdef1, gjdef2, toArray } from "../../../procedures/index.js";
import type { Runs } from "../given.js";
import { lowerTriangle, packed, unpacked } from "./tables.js";

const runs: Runs = {
  "I/3:inverse"(given) {
    const a = given.matrix("a");
    gjdef1(given.integer("n"), a);
    return { inverse: lowerTriangle(toArray(a)) };
  },

  "I/3:by-gjdef2"(given) {
    const a = packed(given.matrix("a"));
    gjdef2(given.integer("n"), a);
    return { inverse: unpacked(a) };
  },
};

export default runs;
