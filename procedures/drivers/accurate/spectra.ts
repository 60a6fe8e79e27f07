/** When eigenvalues, singular values and their vectors are settled. */
import type { Vector } from "../../algol/arrays.js";
import { exactRank, zeroRoots } from "../modular.js";
import type { Place, Rows } from "../types.js";
import type { Kind, Run } from "./ladder.js";
import type { Step, Value } from "./step.js";

/** A real number as one part, a complex one as two. */
type Parts = Value[];

interface Spectrum {
  /** The fields that hold the parts of the values, and those that hold vectors by columns. */
  values: string[];
  vectors: string[];
  /** Rounding errors are relative to the largest of these entries, or of the values. */
  entries: (Rows | undefined)[];
  /** How many values are exactly zero. */
  zeros(): number;
}

/** Two roots that share so many leading bits may be one defective root, split by rounding. */
const NEAR = 10;

const valuesOf = (run: Run, { values }: Spectrum): Parts[] =>
  (run[values[0]] as Value[]).map((_, j) => values.map((part) => (run[part] as Value[])[j]));

function matricesOf(vectors: unknown): Value[][][] {
  return Array.isArray(vectors) ? [vectors] : Object.values(vectors as object);
}

const columnOf = (vectors: unknown, j: number): Parts[] => {
  const matrices = matricesOf(vectors);
  return matrices[0].map((_, i) => matrices.map((rows) => rows[i][j]));
};

function times([a, b]: Parts, [c, d]: Parts, { long: { add, mul, sub } }: Step): Parts {
  return b === undefined ? [mul(a, c)] : [sub(mul(a, c), mul(b, d)), add(mul(a, d), mul(b, c))];
}

/** For each root, the nearest of the others that is not yet taken. Rounding may change their order. */
function partners(roots: Parts[], others: Parts[], step: Step): number[] {
  if (roots.every((root) => root.length === 1)) return roots.map((_, j) => j);
  const free = new Set(others.keys());
  return roots.map((root) => {
    const distances = [...free].map((k) => ({ k, distance: step.distance(root, others[k]) }));
    const { k } = distances.reduce((a, b) => (b.distance < a.distance ? b : a));
    free.delete(k);
    return k;
  });
}

/** The size of the distance from each root to its nearest neighbour. */
const gapsOf = (roots: Parts[], step: Step): number[] =>
  roots.map((root, j) =>
    roots.reduce(
      (gap, other, k) => (k === j ? gap : Math.min(gap, step.distance(root, other))),
      Infinity,
    ),
  );

/** Whether two vectors have one direction. Clears those elements of `vectors` that are mere noise. */
function settleVector(vectors: unknown, j: number, other: Parts[], step: Step): boolean {
  const own = columnOf(vectors, j);
  const sizes = own.map((x) => step.largest(x));
  const k = sizes.reduce((top, size, i) => (size > sizes[top] ? i : top), 0);
  const scale = sizes[k] + step.largest(other[k]);
  return own.every((x, i) => {
    // A tiny element that both runs have is no noise.
    const shared = Math.abs(sizes[i] - step.largest(other[i])) < 0.01;
    matricesOf(vectors).forEach((rows) => {
      const beside = shared ? sizes[i] : sizes[k];
      if (step.isNegligible(rows[i][j], beside)) rows[i][j] = step.long.zero;
    });
    return step.agrees(
      step.distance(times(x, other[k], step), times(other[i], own[k], step)),
      scale,
    );
  });
}

function scaleOf(roots: Parts[], { entries }: Spectrum, step: Step): number {
  const rows = entries.flatMap((a) => Array.from(a ?? []));
  const largest = Math.max(step.largest(roots.flat()), step.largestEntry(rows));
  return largest + Math.log2(rows[0]?.length ?? 1);
}

function unsettled(spectrum: Spectrum, long: Run, short: Run | undefined, step: Step): Place[] {
  const roots = valuesOf(long, spectrum);
  const others = short ? valuesOf(short, spectrum) : [];
  const comparable = others.length === roots.length;
  const partner = comparable ? partners(roots, others, step) : [];
  const scale = scaleOf(roots, spectrum, step);
  const clear = (part: string, j: number): void => {
    (long[part] as Value[])[j] = step.long.zero;
  };

  let gaps = gapsOf(roots, step);
  function settle(root: Parts, j: number): boolean {
    if (!comparable) return false;
    const [other, size] = [others[partner[j]], step.largest(root)];
    const mayBeDefective = root.length === 2 && gaps[j] < size - NEAR;
    if (!step.resolves(size, scale)) return false;
    if (!step.agrees(step.distance(root, other), size, mayBeDefective)) return false;
    // The lesser part of a complex root has digits of its own, unless it is lost beside the greater.
    return root.every((x, p) => {
      if (step.agrees(step.distance([x], [other[p]]), step.size(x), mayBeDefective)) return true;
      if (step.size(x) > Math.max(step.noise(scale), size - 2 * step.wanted)) return false;
      clear(spectrum.values[p], j);
      return true;
    });
  }
  const open = new Set([...roots.keys()].filter((j) => !settle(roots[j], j)));

  // If as many roots are zero as are left, and those are small, they are the ones.
  const small = [...open].every((j) => step.largest(roots[j]) <= scale - step.wanted - NEAR);
  const zeros = new Set(open.size > 0 && small && open.size === spectrum.zeros() ? open : []);
  for (const j of zeros) {
    spectrum.values.forEach((part) => clear(part, j));
    open.delete(j);
  }
  if (zeros.size > 0) gaps = gapsOf(valuesOf(long, spectrum), step);

  const places: Place[] = [...open].flatMap((row) =>
    spectrum.values.map((part) => ({ part, row })),
  );
  for (const part of spectrum.vectors.filter((part) => long[part] !== undefined)) {
    roots.forEach((root, column) => {
      // A repeated value, and a singular value of zero, leave the vectors a choice.
      const repeated =
        gaps[column] <= (zeros.has(column) ? -Infinity : step.largest(root) - step.wanted);
      const free = repeated || (zeros.has(column) && spectrum.vectors.length === 2);
      const settled =
        !open.has(column) &&
        (free ||
          (comparable &&
            settleVector(long[part], column, columnOf(short![part], partner[column]), step)));
      if (!settled) places.push({ part, column });
    });
  }
  return places;
}

const kindOf = (spectrum: Spectrum): Kind => ({
  parts: [...spectrum.values, ...spectrum.vectors],
  unsettled: (long, short, step) => unsettled(spectrum, long, short, step),
});

/** Real parts that differed only in their rounding errors are now equal, and the order is made again. */
const reorder: Kind["finish"] = (result, _long, _step, job) => {
  const keys = [result.re, result.im].map((part) => [0, ...(part as Value[])] as Vector);
  const order = job.ascending(keys).map((j) => j - 1);
  const lines = [result.re, result.im, ...matricesOf(result.vectors ?? {}).flat()] as Value[][];
  for (const line of lines) order.map((j) => line[j]).forEach((x, j) => (line[j] = x));
  for (const place of result.unsettled!) {
    const axis = place.row === undefined ? "column" : "row";
    place[axis] = order.indexOf(place[axis]!);
  }
};

export const roots = (a: Rows, ai?: Rows): Kind => ({
  ...kindOf({
    values: ["re", "im"],
    vectors: ["vectors"],
    entries: [a, ai],
    zeros: () => zeroRoots(a, ai),
  }),
  finish: reorder,
});

/** Of a symmetric or Hermitian matrix, or of Ax = λBx. */
export const realRoots = (a: Rows, { ai, b }: { ai?: Rows; b?: Rows }): Kind =>
  kindOf({
    values: ["values"],
    vectors: ["vectors"],
    entries: b ? [] : [a, ai],
    zeros: () => a.length - exactRank(a, ai),
  });

export const singularValues = (a: Rows): Kind =>
  kindOf({
    values: ["s"],
    vectors: ["u", "v"],
    entries: [a],
    zeros: () => Math.min(a.length, a[0].length) - exactRank(a),
  });
