import { input, procedure, ref } from "../../../procedures/algol/index.js";
import { innerprod } from "../../../procedures/index.js";
import type { integer, real, Ref, Vector } from "../../../procedures/index.js";

function overVectors(
  l: integer,
  s: integer,
  u: integer,
  c1: real,
  c2: real,
  ak: Vector,
  bk: Vector,
  d1: Ref<real>,
  d2: Ref<real>,
): void {
  innerprod(l, s, u, c1, c2, (k) => ak[k], (k) => bk[k], ref<integer>(), d1, d2); // prettier-ignore
}

const factors = "real[max(l, u) * ((u - l) * s >= 0)]";
const visited = { reads: "(i - l) * s >= 0 && (u - i) * s >= 0 && (i - l) % s == 0" };
const inside = (name: string): string => `${name} >= 1 || (u - l) * s < 0`;
const { parameters } = innerprod.heading;

export default procedure(overVectors, {
  ...innerprod.heading,
  parameters: {
    l: input("integer", "the first k", { must: inside("l") }),
    s: parameters.s,
    u: input("integer", "the limit of k", { must: inside("u") }),
    c1: parameters.c1,
    c2: parameters.c2,
    ak: input(factors, "the first factors, for k from 1", visited),
    bk: input(factors, "the second factors, for k from 1", visited),
    d1: parameters.d1,
    d2: parameters.d2,
  },
});
