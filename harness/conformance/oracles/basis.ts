/** What a basis of a linear program implies, and the errors in that which rounding explains. */
import { columnOf, list, norm, type Dense } from "./dense.js";
import { inverse } from "./inverse.js";
import { innerProduct, product, ratio, worst } from "./residuals.js";

/** In lp's numbering of the variables from 0: column m of `a` is empty, and c[m] is a constant. */
export interface Tableau {
  a: Dense;
  b: number[];
  c: number[];
  kinds: number[];
}

export interface Vertex {
  costs: number[];
  /** An error in the reduced cost of k, as a ratio. */
  costRatio(k: number, error: number): number;
  objective: number;
  objectiveError: number;
  infeasibility: number;
  dualInfeasibility: number;
  /** The sign of the pivot with which k would enter at i; 0 if rounding may decide. */
  pivotSign(i: number, k: number): number;
  feasibleAt(i: number): boolean;
}

export function vertexOf({ a, b, c, kinds }: Tableau, basis: number[], eps: number): Vertex {
  const [m, size] = [a.length, c.length];
  // Columns of length 1 keep the scale of A out of the condition number.
  const lengths = list(size, (k) => norm(columnOf(a, k)) || 1);
  const back = inverse(a.map((row) => basis.map((k) => row[k] / lengths[k])));
  const error = m * m * eps * norm(back) ** 2;
  const tableau = product(back, a).map((row, i) => row.map((x) => x / lengths[basis[i]]));
  const x = back.map((row) => innerProduct(row, b));
  const prices = basis.map((k) => c[k]);
  const costs = list(size, (k) => c[k] - innerProduct(prices, columnOf(tableau, k)));
  const priceSize = norm(basis.map((k) => c[k] / lengths[k]));
  const costRatio = (k: number, wrong: number): number =>
    ratio(wrong, error * (priceSize * lengths[k] + Math.abs(c[k])));
  return {
    costs,
    costRatio,
    objective: c[m] + basis.reduce((sum, k, i) => sum + (c[k] * x[i]) / lengths[k], 0),
    objectiveError: error * (Math.abs(c[m]) + priceSize * norm(b)),
    infeasibility: ratio(worst(x.map((y, i) => (kinds[basis[i]] < 0 ? 0 : -y))), error * norm(b)),
    dualInfeasibility: worst(costs.map((y, k) => (kinds[k] > 0 && y < 0 ? costRatio(k, y) : 0))),
    pivotSign: (i, k) =>
      Math.abs(tableau[i][k]) * lengths[basis[i]] > 1000 * error * lengths[k]
        ? Math.sign(tableau[i][k])
        : 0,
    feasibleAt: (i) => x[i] >= 0,
  };
}
