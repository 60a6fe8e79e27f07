import { input, machine, output, procedure } from "../../algol/index.js";
import type { integer, real, Ref } from "../../algol/index.js";

/**
 * I/2. Adds to c1 + c2 the products ak × bk for k = l, l + s, … until u, in double length. The
 * sum is d1 + d2, with d1 its rounded value; passing them on as c1 and c2 continues it.
 *
 * ak and bk are called by name (Jensen's device): each is a function that is given the current k.
 * The book leaves the body to machine code; here it is the machine's accumulator.
 */
export function innerprod(
  l: integer,
  s: integer,
  u: integer,
  c1: real,
  c2: real,
  ak: (k: integer) => real,
  bk: (k: integer) => real,
  k: Ref<integer>,
  d1: Ref<real>,
  d2: Ref<real>,
): void {
  const sum = machine.accumulator(c1, c2);
  for (k.value = l; s > 0 ? k.value <= u : k.value >= u; k.value += s)
    sum.add(ak(k.value), bk(k.value));
  d1.value = sum.high();
  d2.value = sum.low();
}

export default procedure(innerprod, {
  id: "I/2:innerprod",
  purpose: "Inner product, accumulated in double length",
  parameters: {
    l: input("integer", "the first k"),
    s: input("integer", "the step of k", { must: "s != 0" }),
    u: input("integer", "the limit of k"),
    c1: input("real", "the high half of the starting value"),
    c2: input("real", "its low half"),
    ak: input("procedure", "the first factor, as a function of k"),
    bk: input("procedure", "the second factor, as a function of k"),
    k: output("integer", "the bound variable", { incidental: "work space" }),
    d1: output("real", "the sum, rounded"),
    d2: output("real", "the remainder, rounded"),
  },
});
