/** Matrices for the reductions to Hessenberg form, and for the iterations on it. */
import type { Source } from "../generators/random.js";
import { zeros, type Dense } from "../oracles/dense.js";
import type { Block } from "../oracles/reductions.js";
import { cyclic } from "./named.js";

/** The whole matrix half the time; otherwise any block that `balance` could leave. */
export function someBlock(source: Source, n: number): Block {
  if (source.random() < 0.5) return { n, k: 1, l: n };
  const margin = (): number => source.integer(0, Math.ceil(n / 4));
  const [k, l] = [1 + margin(), n - margin()];
  return k < l ? { n, k, l } : { n, k: 1, l: 0 };
}

/** A matrix that is upper triangular outside the block. */
export const blockMatrix = (source: Source, { n, k, l }: Block): Dense =>
  source.matrix(n).map((row, i) => row.map((x, j) => (i > j && (j < k - 1 || i >= l) ? 0 : x)));

/** As sent to a procedure that must not read below the subdiagonal. */
export const unsetBelow = (h: Dense): Dense =>
  h.map((row, i) => row.map((x, j) => (j < i - 1 ? null : x))) as Dense;

function withSubdiagonal(source: Source, elements: number[]): Dense {
  const h = source.hessenberg(elements.length + 1);
  elements.forEach((x, j) => (h[j + 1][j] *= x));
  return h;
}

/** Real Hessenberg matrices for the branches of an iteration that random ones seldom take. */
export const awkward: Record<string, (source: Source) => Dense> = {
  "exceptional shift": () => cyclic(4),
  "exceptional shift off the origin": () => cyclic(3).map((row, i) => row.with(i, 2)),
  "exceptional shift below a split": (source) =>
    source
      .hessenberg(6)
      .map((row, i) => (i < 2 ? row : [0, 0, ...cyclic(4)[i - 2].with(i - 2, 3)])),
  "negligible subdiagonal element": (source) =>
    withSubdiagonal(source, [1, 1, source.macheps / 64, 1, 1]),
  "two small subdiagonal elements": (source) => {
    const small = 2 ** Math.floor(0.6 * Math.log2(source.macheps));
    return withSubdiagonal(source, [1, 1, small, small, 1, 1]);
  },
  "triangular, with a repeated root": () => [
    [2, 1, 3],
    [0, -1, 1],
    [0, 0, 2],
  ],
  "exact shifts": () => [
    [1, 0, 0, 0],
    [1, 2, 0, 0],
    [0, 1, 3, 0],
    [0, 0, 1, 4],
  ],
  "real pair with equal diagonal": () => [
    [1, 4],
    [1, 1],
  ],
  "a real root equal to the diagonal of a pair": () => [
    [1, -2, 1],
    [2, 1, 3],
    [0, 0, 1],
  ],
  "two equal complex pairs": () => [
    [1, -2, 1, 3],
    [2, 1, -1, 2],
    [0, 0, 1, -2],
    [0, 0, 2, 1],
  ],
};

/** The double shift stalls on this, so that the iteration must end by its limit. */
// prettier-ignore
export const stalling: Dense = [[0, 1, 0, 0], [1, 0, 2 ** -20, 0], [0, -(2 ** -20), 0, 1], [0, 0, 1, 0]];

export const stallingReal: typeof awkward = { "the limit on iterations": () => stalling };

/** The single shift stalls on this: a cycle whose elements are far out of balance. */
export const stallingComplex = {
  name: "the limit on iterations",
  parts: () => ({
    hr: cyclic(4).map((row, i) =>
      row.map((x) => x && (i === 0 ? 1 : (i === 3 ? 1 : -1) * 2 ** -30)),
    ),
    hi: zeros(4),
  }),
};

/** For the back substitution of hqr2, in which each of these makes one term of a divisor zero. */
// prettier-ignore
export const zeroTerms: typeof awkward = {
  "back substitution from a zero root": () => [[0, 1], [0, 5]],
  "back substitution between pairs of one real part": () => [[1, -2, 1, 3], [2, 1, -1, 2], [0, 0, 1, -3], [0, 0, 3, 1]],
  "back substitution with an imaginary determinant": () => [[4, -3, 1, 3], [3, 4, -1, 2], [0, 0, 0, -5], [0, 0, 5, 0]],
  "back substitution with the norm on the diagonal": () => [[-3, 0, 0], [0, 0, 0], [0, 0, 0]],
};

/** Only the moduli of a bulge's elements can tell that it is not zero. */
// prettier-ignore
export const cancelling: typeof awkward = {
  "a bulge whose elements cancel": () => [[1, 1, 1, 1], [2, -1, 1, -1], [0, 1, 1, 1], [0, 0, 2, -1]],
};

/** Complex matrices on which a wrong sign or part does harm. On most it only costs a few iterations. */
// prettier-ignore
export const mixedParts = Object.entries({
  "a shift from a complex square root": { hr: [[2, -1], [1, 2]], hi: [[0, -1], [2, 1]] },
  "a shift from the nearer root": { hr: [[0, 0], [1, -1]], hi: [[-1, 2], [0, 1]] },
  "a shift from a defective block": { hr: [[-1, 0], [-1, -1]], hi: [[-1, 0], [2, -1]] },
  "a last row that is not small": { hr: [[-1, 2, 2], [-1, 1, -1], [0, 2, 1]], hi: [[0, -1, 0], [0, 1, 0], [0, 0, 2]] },
  "a subdiagonal element whose parts cancel": { hr: [[-1, 1, 1], [-1, -1, -1], [0, -1, 1]], hi: [[0, -1, 2], [0, -1, 1], [0, -1, 1]] },
  "a norm from the imaginary parts": { hr: zeros(2), hi: [[0, 3], [0, 0]] },
}).map(([name, parts]) => ({ name: `mixed parts, ${name}`, parts: () => parts }));

/** The same as complex matrices: real, and imaginary. */
export const awkwardComplex = Object.entries(awkward).flatMap(([name, make]) =>
  ["real", "imaginary"].map((part) => ({
    name: `${name}, ${part}`,
    parts(source: Source): { hr: Dense; hi: Dense } {
      const h = make(source);
      return part === "real" ? { hr: h, hi: zeros(h.length) } : { hr: zeros(h.length), hi: h };
    },
  })),
);

export function realCase(source: Source, n: number): Block & { a: Dense } {
  const block = someBlock(source, n);
  return { ...block, a: blockMatrix(source, block) };
}

export function complexCase(source: Source, n: number): Block & { ar: Dense; ai: Dense } {
  const block = someBlock(source, n);
  return { ...block, ar: blockMatrix(source, block), ai: blockMatrix(source, block) };
}

/** A zero column, then tied pivots and a zero multiplier. */
export const gaps: Block & { a: Dense } = {
  n: 5,
  k: 1,
  l: 5,
  a: [
    [1, 2, 3, 4, 5],
    [0, 3, 1, -2, 1],
    [0, 2, 5, 1, -1],
    [0, 0, 1, 2, 3],
    [0, -2, 4, 1, 1],
  ],
};
