/** Chosen roots of a symmetric matrix, and their vectors: section 3.2 of the introduction to Part II. */
import {
  exponent,
  halt,
  integerVector,
  macheps,
  matrix,
  ref,
  shortRange,
} from "../../algol/index.js";
import { scale, vector } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";
import { bisect, trbak1, tristurm } from "../../index.js";
import { copyOf, frobenius, larger, list, submatrix, subscripts, table } from "./arrays.js";
import type { Spectrum } from "./blocks.js";
import { lossOfOrthogonality, spectralResidual } from "./checks.js";
import { grading, inOrderGiven } from "./grading.js";
import { levelled, normalise, orient } from "./scaling.js";
import { symmetricEig } from "./symmetric.js";
import { amended, epsilon, type Routed, type Trail } from "./trail.js";
import { countBelow, reduced, rootsResidual, type Tridiagonal } from "./tridiagonal.js";

/** Roots `first` to `last`, counted from the least; or those with from ≤ λ < to, where given. */
export type Choice = { first: integer; last: integer } | { from?: real; to?: real };

export interface Chosen extends Spectrum {
  /** The place of the least of them among all the roots. */
  first: integer;
}

/** The places that a choice stands for, given the number of roots below any bound. */
function places(choice: Choice, n: integer, below: (x: real) => integer): [integer, integer] {
  if ("first" in choice) return [choice.first, choice.last];
  const { from, to } = choice;
  return [from === undefined ? 1 : below(from) + 1, to === undefined ? n : below(to)];
}

const ascending = (x: Vector, count: integer): integer[] =>
  subscripts(count).sort((i, j) => (isBelow(x[i], x[j]) ? -1 : isBelow(x[j], x[i]) ? 1 : 0));

/** KDF9 compares by subtraction, which can overflow between numbers of opposite signs. */
const isBelow = (x: real, y: real): boolean => (x < 0 === y < 0 ? x < y : x < 0);

/** The chosen part of a whole real spectrum. */
export function selected<T extends Spectrum>(all: T, choice: Choice): T & Chosen {
  const [x] = all.values;
  const n: integer = x.length - 1;
  const order = ascending(x, n);
  const below = (bound: real): integer => order.filter((j) => isBelow(x[j], bound)).length;
  const [first, last] = places(choice, n, below);
  const kept = order.slice(first - 1, last);
  return {
    ...all,
    values: [list(kept.length, (j) => x[kept[j - 1]])],
    vectors: all.vectors.map((v) => table(n, kept.length, (i, j) => v[i][kept[j - 1]])),
    first,
  };
}

/** The vectors of T for the roots x, which start at place `first`. Their neighbours may come too. */
function vectorsOf(t: Tridiagonal, x: Vector, first: integer, margin: real, trail: Trail): Matrix {
  const [n, count]: integer[] = [t.d.length - 1, x.length - 1];
  const [lb, ub]: real[] = [x[1] - margin, x[count] + margin];
  const skipped: integer = first - 1 - countBelow(t, lb);
  const room: integer = countBelow(t, ub + margin) - countBelow(t, lb - margin);
  const [m, root, vec] = [ref<integer>(room), vector(room), matrix(n, room)];
  const [b, beta] = [copyOf(t.e), copyOf(t.e2)];
  // It is content with a residual of some n times the precision that it is told.
  const precision: real = shortRange ? macheps : macheps / n;
  trail.use(tristurm)(n, lb, ub, precision, macheps * margin, t.d, b, beta, m, root, vec, integerVector(room), undefined, amended); // prettier-ignore
  if (skipped < 0 || skipped + count > m.value) halt("the counts of the roots disagree");
  const order = ascending(root, m.value);
  return table(n, count, (i, j) => vec[i][order[skipped + j - 1]]);
}

export function chosenEig(
  given: Matrix,
  choice: Choice,
  trail: Trail,
  vectors = true,
): Routed<Chosen> {
  const n: integer = given.rows;
  const { parts, top } = levelled([given]);
  const { order, steep } = grading(parts[0]);

  const byBisection = (): Chosen | undefined => {
    // Inverse iteration cannot tell apart the small roots of a steeply graded matrix.
    if (steep) return undefined;
    const a = order ? submatrix(parts[0], order) : parts[0];
    const size: real = frobenius([a]);
    if (size === 0) return undefined;
    const t = reduced(a, trail);
    const [first, last] = places(choice, n, (bound) => {
      if (bound !== 0 && exponent(bound) - top > exponent(size)) return bound < 0 ? 0 : n;
      return countBelow(t, scale(bound, -top));
    });
    const count: integer = last - first + 1;
    if (count <= 0) {
      const residual = rootsResidual(a, t, vector(0), 0, first);
      return { values: [vector(0)], vectors: vectors ? [matrix(n, 0)] : [], residual, first };
    }
    const found = vector(last);
    const eps1: real = epsilon * epsilon;
    trail.use(bisect)(t.d, copyOf(t.e), copyOf(t.e2), n, first, last, eps1, macheps / 4, ref<real>(), ref<integer>(), found, amended); // prettier-ignore
    const x = list(count, (j) => found[first + j - 1]);
    const values = [list(count, (j) => trail.restore(x[j], top))];
    const enclosed = rootsResidual(a, t, values[0], -top, first);
    if (!vectors) return { values, vectors: [], residual: enclosed, first };

    const y = vectorsOf(t, x, first, 8 * epsilon * size, trail);
    trail.use(trbak1)(n, 1, count, t.reflections, t.e, y, amended);
    const z = inOrderGiven(y, order);
    normalise([z]);
    orient([z]);
    const residual = larger(spectralResidual(parts, values, -top, [z]), enclosed);
    return { values, vectors: [z], residual, loss: lossOfOrthogonality(z), first };
  };
  return trail.first(n, [byBisection, () => selected(symmetricEig(given, trail, vectors), choice)]);
}
