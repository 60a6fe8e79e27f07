/** What `options.amended` adds to II/9. */
import { macheps } from "../../algol/index.js";
import type { integer, real } from "../../algol/index.js";

/** The precision mc, unless its search ran on because the machine rounds to odd. */
export function credible(mc: real): real {
  return mc < macheps / 4 ? macheps : mc;
}

/** The limit k on a block of Chebyshev steps, which come in pairs. */
export function atLeastOnePair(k: integer): integer {
  return k < 2 ? 2 : k;
}

/** The factor s by which an error must still fall, held to what the precision can show. */
export function attainable(s: real, mc: real): real {
  return s > 1 / mc ? 1 / mc : s;
}
