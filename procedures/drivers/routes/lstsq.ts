/** Least squares solutions of least norm: section 6 of the introduction to Part I. */
import { NoAnswer } from "../../algol/errors.js";
import { exponent, integerVector, matrix } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";
import { column, list, most, norm, relative, remainder, sum } from "./arrays.js";
import { subscripts, times, transposeTimes } from "./arrays.js";
import { worstColumn } from "./checks.js";
import { byReflections } from "./full-rank.js";
import { leastInUnits } from "./least-norm.js";
import { applied, extent, fit, unscaled, type Scaling } from "./scaling.js";
import { throughScaling } from "./sides.js";
import { decompose, decomposeBackwards, significant } from "./singular-values.js";
import { realMethods } from "./solve.js";
import type { Measured, Routed, Trail } from "./trail.js";

interface Fit {
  x: Matrix;
  rank: integer;
}

/** A scaling of the rows with one of the columns too, unless those are within a factor of about 16. */
function withColumns(a: Matrix, { rows }: Scaling): Scaling | undefined {
  const both = fit(a, { rows, columns: integerVector(a.columns) }, "columns", "max");
  return subscripts(a.columns).some((j) => -both.columns[j] >= exponent(16)) ? both : undefined;
}

/** X = A⁺B, refined once. Gives nothing if the rank is below `needed`. */
function byPseudoInverse(
  a: Matrix,
  b: Matrix,
  scaling: Scaling,
  needed: integer,
  trail: Trail,
  method: typeof decomposeBackwards = decompose,
): Fit | undefined {
  const level = applied(a, scaling);
  const { q, u, v } = method(level, trail);
  const { noise, rank } = significant(level, q);
  if (rank < needed) return undefined;
  // What is least in the scaled unknowns is not so in the user's.
  const unequal = subscripts(a.columns).some((j) => scaling.columns[j] !== scaling.columns[1]);
  const shortest =
    unequal && rank < a.columns ? leastInUnits(level, q, v, noise, scaling.columns) : undefined;
  const inverted = (side: Vector): Vector => {
    const c = transposeTimes(u, side);
    const y = times(v, list(v.columns, (k) => (q[k] > noise ? c[k] / q[k] : 0))); // prettier-ignore
    return shortest ? shortest(y) : y;
  };
  const x = throughScaling(b, 1, scaling, trail, (sides) => {
    const y = matrix(a.columns, sides.columns);
    for (let j: integer = 1; j <= sides.columns; j++) {
      const side = column(sides, j);
      const first = inverted(side);
      const second = sum(first, inverted(remainder(level, first, side)));
      for (let i: integer = 1; i <= y.rows; i++) y[i][j] = second[i];
    }
    return y;
  });
  return { x, rank };
}

/** ‖Aᵀ(b - Ax)‖ / (‖A‖ (‖A‖ ‖x‖ + ‖b‖)), of the worst column. */
function normalResidual(whole: Matrix, x: Matrix, b: Matrix): real {
  return worstColumn([whole], [x], [b], ([a], size, [x], [b]) =>
    relative(norm(transposeTimes(a, remainder(a, x, b))), size * (size * norm(x) + norm(b))),
  );
}

export function lstsq(a: Matrix, b: Matrix, trail: Trail): Routed<Measured & Fit> {
  const { rows: m, columns: n } = a;
  const full: integer = m < n ? m : n;
  // At full rank the columns of a tall matrix, or the rows of a wide one, may be scaled at will.
  const free = fit(a, unscaled(a), m < n ? "rows" : "columns", "max");
  // Otherwise the rows may not, since that would change what is least about the residual.
  const uniform = unscaled(a);
  const { top } = extent([a]);
  for (let i: integer = 1; i <= m; i++) uniform.rows[i] = top;
  const atFullRank = (m < n && withColumns(a, free)) || free;
  const atAnyRank = withColumns(a, uniform);

  let deficient = false;
  const unique = (solve: () => Matrix | undefined) => (): Fit | undefined => {
    try {
      const x = solve();
      return x && { x, rank: full };
    } catch (error) {
      if (!(error instanceof NoAnswer && error.reason === "singular")) throw error;
      deficient = true;
      return undefined;
    }
  };
  const direct =
    m === n
      ? realMethods().map((method) => unique(() => method(a, b, trail)))
      : [unique(() => (m > n ? byReflections(a, b, free, trail) : undefined))];
  const methods = [
    ...direct,
    () => (deficient ? undefined : byPseudoInverse(a, b, atFullRank, full, trail)),
    () => atAnyRank && byPseudoInverse(a, b, atAnyRank, 0, trail),
    () => byPseudoInverse(a, b, uniform, 0, trail),
    () => byPseudoInverse(a, b, uniform, 0, trail, decomposeBackwards),
  ];
  return trail.first(
    most(m, n),
    methods.map((method) => () => {
      const found = method();
      return found && { ...found, residual: normalResidual(a, found.x, b) };
    }),
  );
}
