import { input, output, procedure, ref } from "../../algol/index.js";
import type { integer, real, Ref } from "../../algol/index.js";
import { innerprod } from "../I-02-refinement/innerprod.js";

/**
 * I/7. Takes from cr + i ci the products (akr + i aki)(bkr + i bki) for k = l, l + s, … until u.
 * Each part of the result dr + i di is accumulated in double length and rounded once.
 *
 * The four factors are called by name, as in `innerprod`: each is a function of k.
 */
export function cxInnerprod(
  l: integer,
  s: integer,
  u: integer,
  cr: real,
  ci: real,
  akr: (k: integer) => real,
  aki: (k: integer) => real,
  bkr: (k: integer) => real,
  bki: (k: integer) => real,
  k: Ref<integer>,
  dr: Ref<real>,
  di: Ref<real>,
): void {
  const [h, hh] = [ref<real>(), ref<real>()];
  // As innerprod only adds, the sum for the real part changes sign half way.
  realPart: innerprod(l, s, u, -cr, 0, akr, bkr, k, h, hh); // prettier-ignore
  innerprod(l, s, u, -h.value, -hh.value, aki, bki, k, dr, hh); // prettier-ignore
  imaginaryPart: innerprod(l, s, u, -ci, 0, aki, bkr, k, h, hh); // prettier-ignore
  innerprod(l, s, u, h.value, hh.value, akr, bki, k, h, hh); // prettier-ignore
  di.value = -h.value;
}

export default procedure(cxInnerprod, {
  id: "I/7:cxInnerprod",
  purpose: "Subtracts a complex inner product, accumulated in double length",
  parameters: {
    l: input("integer", "the first k"),
    s: input("integer", "the step of k", { must: "s != 0" }),
    u: input("integer", "the limit of k"),
    cr: input("real", "the real part of the starting value"),
    ci: input("real", "its imaginary part"),
    akr: input("procedure", "the real part of the first factor, as a function of k"),
    aki: input("procedure", "its imaginary part"),
    bkr: input("procedure", "the real part of the second factor, as a function of k"),
    bki: input("procedure", "its imaginary part"),
    k: output("integer", "the bound variable", { incidental: "work space" }),
    dr: output("real", "the real part of the starting value less the sum"),
    di: output("real", "its imaginary part"),
  },
});
