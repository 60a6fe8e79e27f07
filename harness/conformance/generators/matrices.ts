/** Matrices with a known structure. Every element fits 24 bits, so single precision keeps it. */
import {
  diagonal,
  list,
  scaled,
  table,
  transpose,
  unit,
  zeros,
  type Dense,
} from "../oracles/dense.js";
import { product } from "../oracles/residuals.js";
import { families, Source } from "./random.js";

export type Make = (source: Source, n: number) => Dense;

const whole = (source: Source, rows: number, columns: number, most = 3): Dense =>
  table(rows, columns, () => source.integer(-most, most));

/** A maker for each family of elements. */
export function ofEachFamily(make: Make): Record<string, Make> {
  return Object.fromEntries(
    families.map((family): [string, Make] => [
      family,
      (source, n) => make(new Source(source.integer(0, 2 ** 30), family, source.machine), n),
    ]),
  );
}

export const permutation: Make = (source, n) => source.shuffled(unit(n));

/** Of rank below min(rows, columns). */
export function deficient(source: Source, rows: number, columns: number = rows): Dense {
  const most = Math.min(rows, columns) - 1;
  if (most === 0) return zeros(rows, columns);
  const rank = source.integer(1, most);
  return product(whole(source, rows, rank), whole(source, rank, columns));
}

export const zerosAndOnes = (source: Source, rows: number, columns: number = rows): Dense =>
  table(rows, columns, () => Number(source.random() < 0.4));

/** Rows and columns scaled by powers of 2, up to 2^±reach; the columns inversely, if `similar`. */
export function badlyScaled(source: Source, a: Dense, reach: number, similar = false): Dense {
  const rows = a.map(() => 2 ** source.integer(-reach, reach));
  const columns = a[0].map((_, j) => (similar ? 1 / rows[j] : 2 ** source.integer(-reach, reach)));
  return a.map((row, i) => row.map((x, j) => x * rows[i] * columns[j]));
}

/** Hides a matrix of whole numbers by elementary similarities, which keep it whole. */
function disguised(source: Source, form: Dense): Dense {
  const a = form.map((row) => [...row]);
  const order = source.shuffled(list(a.length, (i) => i));
  order.slice(1).forEach((i, k) => {
    const [j, sign] = [order[source.integer(0, k)], source.pick([-1, 1])];
    a[i] = a[i].map((x, column) => x + sign * a[j][column]);
    for (const row of a) row[j] -= sign * row[i];
  });
  return a;
}

export const jordanBlock: Make = (source, n) => {
  const [root, side] = [source.integer(-2, 2), source.pick([-1, 1])];
  return table(n, n, (i, j) => (i === j ? root : Number(j === i + side)));
};

/** Jordan blocks of order up to 3, disguised. */
export const defective: Make = (source, n) => {
  const roots = list(n, () => source.integer(-3, 3));
  const block = (i: number): number => Math.floor(i / 3);
  const form = table(n, n, (i, j) =>
    i === j ? roots[block(i)] : Number(j === i + 1 && block(i) === block(j)),
  );
  return disguised(source, form);
};

const fewRoots = (source: Source, n: number): number[] => list(n, () => source.pick([-2, 1, 3]));

/** Multiple roots with a full set of vectors. */
export const repeated: Make = (source, n) => disguised(source, diagonal(fewRoots(source, n)));

/** Likewise, and symmetric: the similarity is a multiple of a reflection. */
export const repeatedSymmetric: Make = (source, n) => {
  const w = list(n, () => source.pick([-1, 1]));
  const reflection = table(n, n, (i, j) => (i === j ? n : 0) - 2 * w[i] * w[j]);
  return product(product(reflection, diagonal(fewRoots(source, n))), reflection);
};

/** I + 2^-20 E. */
export const clustered = (e: Dense): Dense =>
  e.map((row, i) => row.map((x, j) => Number(i === j) + Math.round(4 * x) * 2 ** -20));

export const companion: Make = (source, n) =>
  table(n, n, (i, j) => (i === 0 ? source.integer(-4, 4) : Number(i === j + 1)));

export const skew: Make = (source, n) => {
  const a = source.matrix(n);
  return table(n, n, (i, j) => (i < j ? a[i][j] : i > j ? -a[j][i] : 0));
};

export const triangular: Make = (source, n) =>
  table(n, n, (i, j) => (i <= j ? source.integer(-4, 4) : 0));

export const gram = (a: Dense): Dense => product(transpose(a), a);

/** Far from 1, to find tolerances that are absolute; squares are still within single range. */
export const rescaled = (make: Make): Record<string, Make> => ({
  huge: (source, n) => scaled(make(source, n), 2 ** 50),
  tiny: (source, n) => scaled(make(source, n), 2 ** -50),
});

/** Fills the unread lower triangle with rubbish, to catch a port that reads it. */
export const upperOnly = (a: Dense, rows: number = a.length): Dense =>
  table(rows, a.length, (i, j) => (j >= i ? a[i][j] : 99));

/** A matrix of the source's family, with a diagonal that makes repeated roots unlikely. */
export function separated(source: Source, n: number): Dense {
  const a = source.matrix(n);
  if (source.family !== "sparse" && source.family !== "integers") return a;
  return table(n, n, (i, j) =>
    i === j ? (source.integer(-63, 63) / 64 + (i + 1) / 1024) * source.scale : a[i][j],
  );
}
