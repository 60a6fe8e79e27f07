import { chobanddet, chobandsol, ref } from "../../../procedures/index.js";
import type { integer, real } from "../../../procedures/index.js";
import type { Runs } from "../given.js";
import { beam, mantissa } from "./linear-systems.js";
import { column, tabulate } from "./tables.js";

const runs: Runs = {
  "I/4:beam"(given) {
    const [n, m] = [given.integer("n"), given.integer("m")];
    const a = beam(n, 0);
    const b = tabulate(n, 1, (i) => (i === 1 ? 1 : 0));
    const d1 = ref<real>();
    const d2 = ref<integer>();
    chobanddet(n, m, a, a, d1, d2);
    chobandsol(n, m, 1, a, b, b);
    return { x: column(b, 1), d1: mantissa(d1.value, d2.value, given.integer("d2")) };
  },
};

export default runs;
