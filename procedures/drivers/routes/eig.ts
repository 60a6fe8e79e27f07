/** The unsymmetric eigenproblem: sections 8.1 and 10.1 of the introduction to Part II. */
import { copy, type integer } from "../../algol/index.js";
import { list, table, type Parts } from "./arrays.js";
import { balanced, type Similar } from "./balancing.js";
import { byBlocks, type Spectrum } from "./blocks.js";
import { spectralResidual, traceResidual } from "./checks.js";
import { byElimination, byLr, byNormReduction, byRealForm } from "./eig-methods.js";
import { byReflections, withoutVectors, type Method } from "./eig-methods.js";
import { mendVectors } from "./inverse-iteration.js";
import { levelColumns, levelled, normalise, orient } from "./scaling.js";
import { isGood, type Routed, type Trail } from "./trail.js";

/** The residual after `elmhes` grows faster than n ε, and beyond this order may fail the check. */
const MOST_BY_ELIMINATION: integer = 500;

function solveBlock(a: Parts, trail: Trail, wanted: boolean): Routed<Spectrum> {
  const n: integer = a[0].rows;
  const level = levelled(a);
  const plain = (): Similar => ({ parts: level.parts.map(copy), top: level.top, low: 1, hi: n });

  const by =
    (method: Method, balancing = false) =>
    (): Spectrum => {
      const similar = balancing ? balanced(a, trail) : plain();
      const { low, hi, top, place, shift } = similar;
      const intact = method === withoutVectors ? levelled(similar.parts) : undefined;
      const found = method(similar, trail);
      const values = found.roots.map((part) => list(n, (j) => trail.restore(part[j], top)));
      // An isolated root is an element of A, however small.
      for (let i: integer = 1; place && i <= n; i++) {
        if (place[i] < low || place[i] > hi) a.forEach((part, p) => (values[p][place[i]] = part[i][i])); // prettier-ignore
      }
      if (intact) {
        const residual = traceResidual(intact.parts, values, -top - intact.top);
        return { values, vectors: [], residual };
      }

      const vectors = found.vectors.map((v) => (place ? table(n, n, (i, j) => v[place[i]][j]) : v));
      levelColumns(vectors, shift);
      normalise(vectors);
      orient(vectors);
      let residual = spectralResidual(level.parts, values, -level.top, vectors);
      // Balancing gives the small roots their digits, but can spoil the vectors.
      if (balancing && !isGood(residual, n)) {
        mendVectors(level.parts, values, -level.top, vectors, trail);
        residual = spectralResidual(level.parts, values, -level.top, vectors);
      }
      return { values, vectors: wanted ? vectors : [], residual };
    };
  const alone = wanted ? [] : [by(withoutVectors, true)];
  const direct = n <= MOST_BY_ELIMINATION ? [by(byElimination, true)] : [];
  // It can spoil the roots too, so the later routes go without it.
  const routes =
    a.length === 1
      ? [...direct, by(byReflections, true), by(byReflections), by(byLr)]
      : [by(byLr, true), by(byLr), by(byRealForm)];
  return trail.first(n, [...alone, ...routes, by(byNormReduction)]);
}

export function eig(a: Parts, trail: Trail, vectors = true): Routed<Spectrum> {
  return byBlocks(a, (block) => solveBlock(block, trail, vectors));
}
