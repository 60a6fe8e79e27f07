/** `balance`, made to serve complex matrices and any range of elements. */
import { div, exponent, integerVector, matrix, radix, ref, round } from "../../algol/index.js";
import { scale, vector } from "../../algol/index.js";
import type { integer, Vector } from "../../algol/index.js";
import { balance, balbak } from "../../index.js";
import { list, most, table, type Parts } from "./arrays.js";
import { extent, NONE, scaled, sizes } from "./scaling.js";
import { amended, type Trail } from "./trail.js";

/** A matrix similar to A: `parts` × radix↑top, triangular outside rows low to hi. */
export interface Similar {
  parts: Parts;
  top: integer;
  low: integer;
  hi: integer;
  /** Component i of a vector of A is component place[i] of one of this, times radix↑shift[i]. */
  place?: Vector<integer>;
  shift?: Vector<integer>;
}

/**
 * `balance` is given only the sizes of the elements, and its similarity is then applied to A along
 * with the levelling. Levelling first would lose the small elements that balancing is to raise.
 */
export function balanced(a: Parts, trail: Trail): Similar {
  const n: integer = a[0].rows;
  const size = sizes(a);
  const range = extent([size]);
  const [low, hi, d] = [ref<integer>(), ref<integer>(), vector(n)];
  const centred = scaled(size, -div(range.top + range.bottom, 2));
  trail.use(balance)(n, radix, centred, low, hi, d, amended);

  // With its scale factors left out, balbak shows where each row has gone.
  const inside = (k: integer): boolean => k >= low.value && k <= hi.value;
  const rows = table(n, 1, (k) => k);
  balbak(n, low.value, hi.value, 1, list(n, (k) => (inside(k) ? 1 : d[k])), rows); // prettier-ignore
  const [place, shift] = [integerVector(n), integerVector(n)];
  for (let i: integer = 1; i <= n; i++) {
    place[i] = round(rows[i][1]);
    shift[i] = inside(place[i]) ? exponent(d[place[i]]) - 1 : 0;
  }

  let top: integer = NONE;
  for (let i: integer = 1; i <= n; i++) {
    for (let j: integer = 1; j <= n; j++) {
      if (size[i][j] !== 0) top = most(top, exponent(size[i][j]) + shift[j] - shift[i]);
    }
  }
  if (top === NONE) top = 0;
  const parts = a.map((part) => {
    const b = matrix(n, n);
    for (let i: integer = 1; i <= n; i++) {
      const [from, to] = [part[i], b[place[i]]];
      for (let j: integer = 1; j <= n; j++)
        to[place[j]] = scale(from[j], shift[j] - shift[i] - top);
    }
    return b;
  });
  return { parts, top, low: low.value, hi: hi.value, place, shift };
}
