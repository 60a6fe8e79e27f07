/** The judges of solve, lstsq, inverse, cholesky, det and lp. */
import { ldexp } from "../../../procedures/machines/doubles.js";
import { embedded } from "../oracles/complex.js";
import {
  asColumn,
  columnOf,
  dot,
  list,
  norm,
  transpose,
  unit,
  width,
  zeros,
  type Dense,
} from "../oracles/dense.js";
import { exactRank, rankAndDeterminant } from "../oracles/exact.js";
import { holds, product, productRatio, ratio, THRESHOLD } from "../oracles/residuals.js";
import { levelled, magnitude, shifted } from "../oracles/scaling.js";
import { inequalities, optimum } from "../oracles/simplex.js";
import { singularValues, triplets } from "../oracles/singular-values.js";
import type { Ratios } from "../procedures/trial.js";
import { readList, readMatrix, readNumber, type Answer, type Posed } from "./problem.js";

/** Each right-hand side is judged alone, so that a large one cannot hide a small one. */
function worstColumn(x: Dense, b: Dense, judge: (x: number[], b: number[]) => number): number {
  return Math.max(0, ...list(width(b), (j) => judge(columnOf(x, j), columnOf(b, j))));
}

/** Whether a change of A within the threshold makes it singular. */
export function mayBeSingular(a: Dense, eps: number): boolean {
  const level = levelled(a);
  return Math.min(...singularValues(level)) <= THRESHOLD * a.length * eps * norm(level);
}

/** AX = B with A and B scaled to about 1. */
function levelledSystem(a: Dense, x: Dense, b: Dense): [Dense, Dense, Dense] {
  return [levelled(a), shifted(x, magnitude(a) - magnitude(b)), levelled(b)];
}

export function judgeSolve(request: Posed<"solve">, reply: Answer, eps: number): Ratios {
  const [n, r] = [request.a.length, width(request.b)];
  const real = readMatrix(reply.x, "x", n, r);
  const [a, x, b] =
    request.ai || request.bi
      ? levelledSystem(
          embedded(request.a, request.ai ?? zeros(n)),
          [...real, ...readMatrix(reply.xi, "xi", n, r)],
          [...request.b, ...(request.bi ?? zeros(n, r))],
        )
      : levelledSystem(request.a, real, request.b);
  return { "AX − B": worstColumn(x, b, (x, b) => productRatio(a, asColumn(x), asColumn(b), eps)) };
}

export function judgeLeastSquares(request: Posed<"lstsq">, reply: Answer, eps: number): Ratios {
  const [m, n] = [request.a.length, width(request.a)];
  const sent = readMatrix(reply.x, "x", n, width(request.b));
  const [a, x, b] = levelledSystem(request.a, sent, request.b);
  const allowed = Math.max(m, n) * eps * norm(a);
  const residual = (x: number[], b: number[]): Dense => product(a, asColumn(x), asColumn(b));
  const kept = triplets(a).slice(0, exactRank(a));
  const least = kept.at(-1)?.sigma ?? Infinity;

  /** The distance from the solution of least norm, against Wedin's bound. */
  function distance(x: number[], b: number[]): number {
    const weights = kept.map(({ u, sigma }) => dot(u, b) / sigma);
    const best = list(n, (i) => kept.reduce((sum, { v }, k) => sum + weights[k] * v[i], 0));
    const sensitivity = (norm(best) + norm(residual(best, b)) / least) / least;
    return ratio(norm(x.map((xi, i) => xi - best[i])), allowed * sensitivity);
  }
  const normal = (x: number[], b: number[]): number =>
    ratio(norm(product(transpose(a), residual(x, b))), allowed * (norm(a) * norm(x) + norm(b)));
  // Where the rank is in doubt at this precision, so is the solution of least norm.
  const clearRank = least > THRESHOLD * allowed;
  return {
    "Aᵀ(AX − B)": worstColumn(x, b, normal),
    ...(clearRank && { "X − A⁺B": worstColumn(x, b, distance) }),
  };
}

/** A sound method makes one of the two residuals small, not always both. */
export function judgeInverse({ a }: Posed<"inverse">, reply: Answer, eps: number): Ratios {
  const n = a.length;
  const [left, right] = [levelled(a), shifted(readMatrix(reply.x, "x", n, n), magnitude(a))];
  return {
    "AX − I or XA − I": Math.min(
      productRatio(left, right, unit(n), eps),
      productRatio(right, left, unit(n), eps),
    ),
  };
}

export function judgeCholesky(request: Posed<"cholesky">, reply: Answer, eps: number): Ratios {
  const [n, k] = [request.a.length, -Math.round(magnitude(request.a) / 2)];
  const [a, l] = [shifted(request.a, 2 * k), shifted(readMatrix(reply.l, "l", n, n), k)];
  return {
    "L is lower triangular": holds(l.every((row, i) => norm(row.slice(i + 1)) === 0)),
    "L has a positive diagonal": holds(l.every((row, i) => row[i] > 0)),
    "LLᵀ − A": ratio(norm(product(l, transpose(l), a)), n * eps * norm(a)),
  };
}

/** A change of δ in A moves the determinant by about δ times all singular values but the least. */
export function judgeDeterminant({ a }: Posed<"det">, reply: Answer, eps: number): Ratios {
  const mantissa = readNumber(reply.mantissa, "mantissa");
  const exponent = readNumber(reply.exponent, "exponent");
  const exact = rankAndDeterminant(a);
  const level = levelled(a);
  const delta = a.length * eps * norm(level);
  if (delta === 0) return { determinant: holds(mantissa === 0) };
  const logAllowed = singularValues(level)
    .slice(0, -1)
    .reduce((sum, sigma) => sum + Math.log2(sigma + delta), Math.log2(delta));
  const k = Math.round(logAllowed) + a.length * magnitude(a);
  const error =
    ldexp(mantissa, Math.round(exponent) - k) - ldexp(exact.mantissa, exact.exponent - k);
  return {
    "the exponent is whole": holds(Number.isInteger(exponent)),
    determinant: ratio(error, 2 ** (logAllowed - Math.round(logAllowed))),
  };
}

export function judgeProgram(request: Posed<"lp">, reply: Answer, eps: number): Ratios {
  const best = optimum(request);
  const status = { [`the status is ${best.status}`]: holds(reply.status === best.status) };
  if (best.status !== "optimal" || reply.status !== "optimal") return status;

  const { c, free = [] } = request;
  const [a, b] = inequalities(request);
  const x = readList(reply.x, "x", c.length);
  const length = Math.max(norm(x), norm(best.x), norm(b) / norm(a) || 0);
  const allowed = (a.length + c.length) * eps * (Number.isFinite(length) ? length : norm(x));
  const excess = product(a, asColumn(x), asColumn(b)).map(([r]) => Math.max(0, r));
  const [[cost]] = c.length > 0 ? product([c], asColumn(x)) : [[0]];
  const costAllowed = allowed * (norm(c) + norm(best.multipliers) * norm(a));
  return {
    ...status,
    "x ≥ 0": ratio(norm(x.map((xj, j) => (free[j] ? 0 : Math.min(0, xj)))), allowed),
    "Ax ≤ b": ratio(norm(excess), allowed * norm(a)),
    "c·x − the minimum": ratio(cost - best.objective, costAllowed),
    "objective − c·x": ratio(readNumber(reply.objective, "objective") - cost, costAllowed),
  };
}
