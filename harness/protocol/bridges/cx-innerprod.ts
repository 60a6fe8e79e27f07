import { procedure, ref } from "../../../procedures/algol/index.js";
import { cxInnerprod } from "../../../procedures/index.js";
import type { integer, real, Ref, Vector } from "../../../procedures/index.js";
import innerprod from "./innerprod.js";

function overVectors(
  l: integer,
  s: integer,
  u: integer,
  cr: real,
  ci: real,
  akr: Vector,
  aki: Vector,
  bkr: Vector,
  bki: Vector,
  dr: Ref<real>,
  di: Ref<real>,
): void {
  cxInnerprod(l, s, u, cr, ci, (k) => akr[k], (k) => aki[k], (k) => bkr[k], (k) => bki[k], ref<integer>(), dr, di); // prettier-ignore
}

const { l, s, u, ak } = innerprod.heading.parameters;
const { cr, ci, dr, di } = cxInnerprod.heading.parameters;

export default procedure(overVectors, {
  ...cxInnerprod.heading,
  parameters: {
    l,
    s,
    u,
    cr,
    ci,
    akr: { ...ak, meaning: "the real parts of the first factors, for k from 1" },
    aki: { ...ak, meaning: "their imaginary parts" },
    bkr: { ...ak, meaning: "the real parts of the second factors, for k from 1" },
    bki: { ...ak, meaning: "their imaginary parts" },
    dr,
    di,
  },
});
