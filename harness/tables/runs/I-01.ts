import {
  choldet1,
  choldet2,
  cholinversion1,
  cholsol1,
  identity,
  matrix,
  ref,
  symdet,
  toArray,
  vector,
} from "../../../procedures/index.js";
import type { integer, real } from "../../../procedures/index.js";
import type { Runs } from "../given.js";
import { lowerTriangle, withSpareRow } from "./tables.js";

const runs: Runs = {
  "I/1:determinants"(given) {
    const n = given.integer("n");
    const [first, second, third] = [ref<real>(), ref<real>(), ref<real>()];
    const d2 = ref<integer>();
    choldet1(n, given.matrix("a"), vector(n), first, d2);
    choldet2(n, vector(lowerTriangle(toArray(given.matrix("a"))).flat()), second, d2);
    symdet(n, given.matrix("a"), vector(n), third, d2);
    return { choldet1: first.value, choldet2: second.value, symdet: third.value };
  },

  "I/1:inverse-by-columns"(given) {
    const n = given.integer("n");
    const [a, p, x] = [given.matrix("a"), vector(n), matrix(n, n)];
    choldet1(n, a, p, ref<real>(), ref<integer>());
    cholsol1(n, n, a, p, identity(n), x);
    return { x: toArray(x) };
  },

  "I/1:inverse"(given) {
    const a = withSpareRow(given.matrix("a"));
    cholinversion1(given.integer("n"), a);
    return { inverse: toArray(a).slice(1) };
  },
};

export default runs;
