import {
  choldet1,
  choldet2,
  cholinversion1,
  cholinversion2,
  cholsol1,
  cholsol2,
  identity,
  matrix,
  ref,
  symdet,
  syminversion,
  symsol,
  toArray,
  vector,
} from "../../../procedures/index.js";
import type { integer, real } from "../../../procedures/index.js";
import type { Runs } from "../given.js";
import { packed, unpacked, withSpareRow } from "./tables.js";

const runs: Runs = {
  "I/1:determinants"(given) {
    const n = given.integer("n");
    const [first, second, third] = [ref<real>(), ref<real>(), ref<real>()];
    const d2 = ref<integer>();
    choldet1(n, given.matrix("a"), vector(n), first, d2);
    choldet2(n, packed(given.matrix("a")), second, d2);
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

  "I/1:by-cholsol2"(given) {
    const n = given.integer("n");
    const [a, x] = [packed(given.matrix("a")), identity(n)];
    choldet2(n, a, ref<real>(), ref<integer>());
    cholsol2(n, n, a, x);
    return { x: toArray(x) };
  },

  "I/1:by-symsol"(given) {
    const n = given.integer("n");
    const [a, p, x] = [given.matrix("a"), vector(n), matrix(n, n)];
    symdet(n, a, p, ref<real>(), ref<integer>());
    symsol(n, n, a, p, identity(n), x);
    return { x: toArray(x) };
  },

  "I/1:by-cholinversion2"(given) {
    const a = packed(given.matrix("a"));
    cholinversion2(given.integer("n"), a);
    return { inverse: unpacked(a) };
  },

  "I/1:by-syminversion"(given) {
    const a = withSpareRow(given.matrix("a"));
    syminversion(given.integer("n"), a);
    return { inverse: toArray(a).slice(1) };
  },
};

export default runs;
