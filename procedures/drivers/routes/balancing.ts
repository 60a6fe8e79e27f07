/** `balance`, made to serve complex matrices and any range of elements. */
import {
  div,
  exponent,
  integerVector,
  macheps,
  matrix,
  radix,
  ref,
  round,
} from "../../algol/index.js";
import { scale, tol, vector } from "../../algol/index.js";
import type { integer, Matrix, Vector } from "../../algol/index.js";
import { balance, balbak } from "../../index.js";
import { list, most, subscripts, table, type Parts } from "./arrays.js";
import { paired, roughShifts, topOfLine } from "./rough-balancing.js";
import { extent, NONE, scaled, sizes } from "./scaling.js";
import { amended, attempt, type Trail } from "./trail.js";

/** A matrix similar to A: `parts` × radix↑top, triangular outside rows low to hi. */
export interface Similar {
  parts: Parts;
  top: integer;
  low: integer;
  hi: integer;
  /** Whether the rows differ much in size. The largest then come first. */
  graded?: boolean;
  /** Component i of a vector of A is component place[i] of one of this, times radix↑shift[i]. */
  place?: Vector<integer>;
  shift?: Vector<integer>;
}

/** About how far the exponents may go either way from 0. */
const REACH: integer = most(-exponent(tol), 8);

/** The shifted sizes about 1, the smallest raised so that `balance` takes none of them for zero. */
function withinReach(size: Matrix, shift: Vector<integer>): Matrix {
  const all = subscripts(size.rows);
  const top = all.reduce((e, k) => most(e, topOfLine(size, shift, "row", k, all.filter((j) => j !== k))), NONE); // prettier-ignore
  const half: integer = div(REACH, 2);
  return table(size.rows, size.rows, (i, j) => {
    if (i === j) return 0;
    const e: integer = exponent(size[i][j]);
    return scale(size[i][j], most(e + shift[j] - shift[i] - top + half, -half) - e);
  });
}

type Balance = Required<Pick<Similar, "low" | "hi" | "place" | "shift">>;

/** What `balance` does to `size`, which it destroys. It adds to the shifts that have been made. */
function byBalance(size: Matrix, shift: Vector<integer>, trail: Trail): Balance {
  const n: integer = size.rows;
  const [low, hi, d] = [ref<integer>(), ref<integer>(), vector(n)];
  trail.use(balance)(n, radix, size, low, hi, d, amended);

  // With its scale factors left out, balbak shows where each row has gone.
  const inside = (k: integer): boolean => k >= low.value && k <= hi.value;
  const rows = table(n, 1, (k) => k);
  balbak(n, low.value, hi.value, 1, list(n, (k) => (inside(k) ? 1 : d[k])), rows); // prettier-ignore
  const place = integerVector(n);
  for (let i: integer = 1; i <= n; i++) {
    place[i] = round(rows[i][1]);
    if (inside(place[i])) shift[i] += exponent(d[place[i]]) - 1;
  }
  return { low: low.value, hi: hi.value, place, shift };
}

/**
 * The `top` that suits the rows low to hi, or as nearly as the isolated roots allow. `balance` does
 * not scale the isolated rows and columns, so here they are, wherever they would dwarf the rest.
 */
function settleIsolated(size: Matrix, { low, hi, place, shift }: Balance): integer {
  const order = subscripts(size.rows).sort((i, j) => place[i] - place[j]);
  const block = order.slice(low - 1, hi);
  let top: integer = NONE;
  for (const k of block) top = most(top, topOfLine(size, shift, "row", k, block));
  let diagonal: integer = NONE;
  for (const k of order) diagonal = most(diagonal, topOfLine(size, shift, "row", k, [k]));
  if (top === NONE) top = diagonal === NONE ? extent([size]).top : diagonal;
  top = most(top, diagonal - div(REACH, 2));

  const ceiling: integer = most(top, diagonal) + div(REACH, 4);
  for (let p: integer = hi + 1; p <= size.rows; p++) {
    const k: integer = order[p - 1];
    shift[k] -= most(0, topOfLine(size, shift, "column", k, order.slice(low - 1, p - 1)) - ceiling);
  }
  for (let p: integer = low - 1; p >= 1; p--) {
    const k: integer = order[p - 1];
    shift[k] += most(0, topOfLine(size, shift, "row", k, order.slice(p)) - ceiling);
  }
  return top;
}

const blockOf = ({ low, hi, place }: Balance): integer[] =>
  subscripts(place.length - 1).filter((i) => place[i] >= low && place[i] <= hi);

/**
 * `balance` ignores the diagonal. Where that outweighs the rest, as in Frank's matrix, scaling
 * makes no row or column smaller, and can only make the roots more sensitive. It is then undone.
 */
function undoIfIdle(size: Matrix, found: Balance): void {
  const [block, none] = [blockOf(found), integerVector(size.rows)];
  const top = (shift: Vector<integer>, k: integer): integer =>
    most(topOfLine(size, shift, "row", k, block), topOfLine(size, shift, "column", k, block));
  if (block.every((k) => found.shift[k] === 0)) return;
  if (block.every((k) => top(none, k) <= top(found.shift, k) + 1)) found.shift = none;
}

/** Rows whose exponents differ by less than this are left in their order. */
const GRADED: integer = div(-exponent(macheps), 8) + 1;

/** The QR and LR methods keep the small roots of a graded matrix if its large elements come first. */
function putLargeFirst(size: Matrix, found: Balance): boolean {
  const { low, hi, place, shift } = found;
  const block = blockOf(found);
  const tops = integerVector(size.rows);
  for (const k of block) tops[k] = topOfLine(size, shift, "row", k, block);
  block.sort((i, j) => tops[j] - tops[i] || place[i] - place[j]);
  if (low >= hi || tops[block[0]] - tops[block[hi - low]] < GRADED) return false;
  // What is left of a poor scaling is no grading: the diagonal and the products a[k][j] a[j][k] tell.
  const invariant = block.map((k) => block.reduce((e, j) => most(e, paired(size, k, j)), NONE));
  const largest: integer = invariant.reduce((e, f) => most(e, f));
  if (largest !== NONE && invariant.every((e) => largest - e < GRADED)) return false;
  block.forEach((k, p: integer) => (place[k] = low + p));
  return true;
}

/**
 * `balance` is given only the sizes of the elements, and its similarity is then applied to A along
 * with the levelling. Levelling first would lose the small elements that balancing is to raise.
 */
export function balanced(a: Parts, trail: Trail): Similar {
  const n: integer = a[0].rows;
  const size = sizes(a);
  const range = extent([size]);
  const centred = (): Matrix => scaled(size, -div(range.top + range.bottom, 2));
  let found =
    range.top - range.bottom > REACH
      ? undefined
      : attempt(() => byBalance(centred(), integerVector(n), trail));
  // With scale factors far from 1, it may have stalled or come to the end of the range.
  const far = (e: integer): boolean => 2 * most(e, -e) > -most(exponent(tol), exponent(macheps));
  if (!found || subscripts(n).some((i) => found && far(found.shift[i]))) {
    const shift = roughShifts(size);
    found = byBalance(withinReach(size, shift), shift, trail);
  }
  undoIfIdle(size, found);
  const graded = putLargeFirst(size, found);
  const top: integer = settleIsolated(size, found);
  const { place, shift } = found;
  const parts = a.map((part) => {
    const b = matrix(n, n);
    for (let i: integer = 1; i <= n; i++) {
      const [from, to] = [part[i], b[place[i]]];
      for (let j: integer = 1; j <= n; j++)
        to[place[j]] = scale(from[j], shift[j] - shift[i] - top);
    }
    return b;
  });
  return { parts, top, graded, ...found };
}
