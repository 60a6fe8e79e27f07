/** Householder's method, for a matrix whose columns are independent. */
import { matrix, type Matrix } from "../../algol/index.js";
import { leastSquaresSolution } from "../../index.js";
import { REFINED, singular } from "./factors.js";
import { applied, type Scaling } from "./scaling.js";
import { throughScaling } from "./sides.js";
import { decompose, significant } from "./singular-values.js";
import type { Trail } from "./trail.js";

/** The procedure's own test of rank can be fooled, so the singular values decide it first. */
export function byReflections(a: Matrix, b: Matrix, scaling: Scaling, trail: Trail): Matrix {
  const { rows: m, columns: n } = a;
  const level = applied(a, scaling);
  if (significant(level, decompose(level, trail, false).q).rank < n) throw singular();
  return throughScaling(b, 1, scaling, trail, (sides) => {
    const x = matrix(n, sides.columns);
    const options = { amended: true, asRun: true }; // As run, it accumulates its inner products.
    trail.use(leastSquaresSolution)(level, x, sides, m, n, sides.columns, REFINED, undefined, options); // prettier-ignore
    return x;
  });
}
