/** Independent diagonal blocks, for a matrix whose elements no one scale factor suits. */
import { exponent, macheps, matrix, vector } from "../../algol/index.js";
import type { integer, Vector } from "../../algol/index.js";
import { larger, submatrix, type Parts } from "./arrays.js";
import { extent } from "./scaling.js";
import type { Measured, Routed } from "./trail.js";

/** Roots or singular values, in no order, with their vectors by columns if those are wanted. */
export interface Spectrum extends Measured {
  values: readonly Vector[];
  vectors: Parts;
}

/** The sets of subscripts that no element of any of the square matrices links. */
function components(matrices: Parts): integer[][] {
  const n: integer = matrices[0].rows;
  const left = new Set<integer>();
  for (let i: integer = 1; i <= n; i++) left.add(i);
  const found: integer[][] = [];
  for (const start of left) {
    const block: integer[] = [start];
    left.delete(start);
    for (const i of block) {
      for (const j of left) {
        if (matrices.every((a) => a[i][j] === 0 && a[j][i] === 0)) continue;
        block.push(j);
        left.delete(j);
      }
    }
    found.push(block.sort((i, j) => i - j));
  }
  return found;
}

/** Solves each block alone if the elements differ by more than the precision, and else the whole. */
export function byBlocks(
  matrices: Parts,
  solve: (matrices: Parts) => Routed<Spectrum>,
): Routed<Spectrum> {
  const n: integer = matrices[0].rows;
  const { top, bottom } = extent(matrices);
  const wide = n === matrices[0].columns && bottom - top < exponent(macheps);
  const blocks = wide ? components(matrices) : [];
  if (blocks.length <= 1) return solve(matrices);

  let whole: Routed<Spectrum> | undefined;
  for (const at of blocks) {
    const size: integer = at.length;
    const { values, vectors, residual, route } = solve(matrices.map((a) => submatrix(a, at)));
    const into = (whole ??= {
      values: values.map(() => vector(n)),
      vectors: vectors.map(() => matrix(n, n)),
      residual,
      route,
    });
    into.residual = larger(into.residual, residual);
    into.route = [...new Set([...into.route, ...route])];
    for (let j: integer = 1; j <= size; j++) {
      values.forEach((part, p) => (into.values[p][at[j - 1]] = part[j]));
      for (let i: integer = 1; i <= size; i++) {
        vectors.forEach((part, p) => (into.vectors[p][at[i - 1]][at[j - 1]] = part[i][j]));
      }
    }
  }
  return whole as Routed<Spectrum>;
}
