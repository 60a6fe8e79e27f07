/** Systems for the least squares procedures of I/8 and I/9. */
import { columnOf, list, norm, table, transpose, type Dense } from "../oracles/dense.js";
import { product } from "../oracles/residuals.js";
import { Source } from "./random.js";

export interface System {
  a: Dense;
  b: Dense;
}

/** A is of full rank, and no solution is zero or nearly so, which the listings cannot bear. */
export function overdetermined(source: Source, n: number, sides: number): System {
  const a = source.fullRank(n + source.integer(0, 3), n);
  const columns = list(sides, () => {
    const b = source.vector(a.length);
    const seen = norm(product([b], a));
    return seen > (norm(a) * norm(b)) / 64 ? b : columnOf(a, 0);
  });
  return { a, b: transpose(columns) };
}

/** A square system whose first rows are light, by that share of the digits: only refinement meets them. */
export function lightRows(source: Source, n: number, light: number, share: number): System {
  const weight = 2 ** Math.round(share * Math.log2(source.macheps));
  const weighted = (m: Dense): Dense =>
    m.map((row, i) => row.map((x) => (i < light ? x * weight : x)));
  return { a: weighted(source.fullRank(n)), b: weighted(source.matrix(n, 2)) };
}

/**
 * A square system that is light beyond all the digits, but for one element in each of its first rows.
 * Only reflections that begin with the columns of those elements keep the light rows apart.
 */
export function heavyColumns(source: Source, n: number, heavy: number[]): System {
  const weight = 2 ** Math.round(1.1 * Math.log2(source.macheps));
  const [light, sides] = [source.positiveDefinite(n), source.matrix(n, 1)];
  const order = [...heavy, ...list(n, (j) => j).filter((j) => !heavy.includes(j))];
  return {
    a: table(n, n, (i, j) => light[i][order.indexOf(j)] * (j === heavy[i] ? 1 : weight)),
    b: sides.map(([x], i) => [x * (i < heavy.length ? 1 : weight)]),
  };
}
