/** The judges of solve, lstsq, inverse, cholesky, det and lp. */
import { ldexp } from "../../../procedures/machines/doubles.js";
import { shownBy, worstOf, type Checks } from "../judging/checks.js";
import { besideList, besideMatrix, label, shown, single, type Label } from "../judging/evidence.js";
import { embedded } from "../oracles/complex.js";
import {
  asColumn,
  columnOf,
  dot,
  list,
  norm,
  table,
  transpose,
  unit,
  width,
  zeros,
  type Dense,
} from "../oracles/dense.js";
import { exactRank, rankAndDeterminant } from "../oracles/exact.js";
import { solution } from "../oracles/inverse.js";
import {
  holds,
  product,
  productRatio,
  ratio,
  THRESHOLD,
  worstPlace,
} from "../oracles/residuals.js";
import { levelled, magnitude, shifted } from "../oracles/scaling.js";
import { inequalities, optimum } from "../oracles/simplex.js";
import { singularValues, triplets } from "../oracles/singular-values.js";
import { choleskyFactor } from "../oracles/symmetric.js";
import type { Evidence } from "../types.js";
import { readList, readMatrix, readNumber, type Answer, type Posed } from "./problem.js";
import { mayBeIndefinite } from "./symmetric.js";

/** Each right-hand side is judged alone, so that a large one cannot hide a small one. */
const eachColumn = (x: Dense, b: Dense, judge: (x: number[], b: number[]) => number): number[] =>
  list(width(b), (j) => judge(columnOf(x, j), columnOf(b, j)));

/** X beside A⁻¹B; or, where there is none, AX beside B. */
function besideSolution(name: Label, [a, x, b]: Dense[], eps: number, j?: number): Evidence {
  if (mayBeSingular(a, eps)) return besideMatrix(label("AX"), product(a, x), b, j);
  return besideMatrix(name, x, solution(a, b), j);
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

export function judgeSolve(request: Posed<"solve">, reply: Answer, eps: number): Checks {
  const [n, r] = [request.a.length, width(request.b)];
  const real = readMatrix(reply.x, "x", n, r);
  const given: [Dense, Dense, Dense] =
    request.ai || request.bi
      ? [
          embedded(request.a, request.ai ?? zeros(n)),
          [...real, ...readMatrix(reply.xi, "xi", n, r)],
          [...request.b, ...(request.bi ?? zeros(n, r))],
        ]
      : [request.a, real, request.b];
  const [a, x, b] = levelledSystem(...given);
  const name: Label = (i, j) => (i < n ? label("x")(i, j) : label("xi")(i - n, j));
  const ratios = eachColumn(x, b, (x, b) => productRatio(a, asColumn(x), asColumn(b), eps));
  return { "AX − B": worstOf(ratios, (j) => besideSolution(name, given, eps, j)) };
}

export function judgeLeastSquares(request: Posed<"lstsq">, reply: Answer, eps: number): Checks {
  const [m, n] = [request.a.length, width(request.a)];
  const sent = readMatrix(reply.x, "x", n, width(request.b));
  const [a, x, b] = levelledSystem(request.a, sent, request.b);
  const allowed = Math.max(m, n) * eps * norm(a);
  const residual = (x: number[], b: number[]): Dense => product(a, asColumn(x), asColumn(b));
  const all = triplets(a).slice(0, Math.min(m, n));
  const kept = all.every(({ sigma }) => sigma > allowed) ? all : all.slice(0, exactRank(a));
  const least = kept.at(-1)?.sigma ?? Infinity;

  function shortest(b: number[]): number[] {
    const weights = kept.map(({ u, sigma }) => dot(u, b) / sigma);
    return list(n, (i) => kept.reduce((sum, { v }, k) => sum + weights[k] * v[i], 0));
  }
  function beside(j: number): Evidence {
    const best = shifted(
      transpose(transpose(b).map(shortest)),
      magnitude(request.b) - magnitude(request.a),
    );
    return besideMatrix(label("x"), sent, best, j);
  }
  /** The distance from the solution of least norm, against Wedin's bound. */
  function distance(x: number[], b: number[]): number {
    const best = shortest(b);
    const sensitivity = (norm(best) + norm(residual(best, b)) / least) / least;
    return ratio(norm(x.map((xi, i) => xi - best[i])), allowed * sensitivity);
  }
  const normal = (x: number[], b: number[]): number =>
    ratio(norm(product(transpose(a), residual(x, b))), allowed * (norm(a) * norm(x) + norm(b)));
  // Where the rank is in doubt at this precision, so is the solution of least norm.
  const clearRank = least > THRESHOLD * allowed;
  return {
    "Aᵀ(AX − B)": worstOf(eachColumn(x, b, normal), beside),
    ...(clearRank && { "X − A⁺B": worstOf(eachColumn(x, b, distance), beside) }),
  };
}

/** A sound method makes one of the two residuals small, not always both. */
export function judgeInverse({ a }: Posed<"inverse">, reply: Answer, eps: number): Checks {
  const n = a.length;
  const x = readMatrix(reply.x, "x", n, n);
  const [left, right] = [levelled(a), shifted(x, magnitude(a))];
  const smaller = Math.min(
    productRatio(left, right, unit(n), eps),
    productRatio(right, left, unit(n), eps),
  );
  return {
    "AX − I or XA − I": shownBy(smaller, () => besideSolution(label("x"), [a, x, unit(n)], eps)),
  };
}

export function judgeCholesky(request: Posed<"cholesky">, reply: Answer, eps: number): Checks {
  const [n, k] = [request.a.length, -Math.round(magnitude(request.a) / 2)];
  const sent = readMatrix(reply.l, "l", n, n);
  const [a, l] = [shifted(request.a, 2 * k), shifted(sent, k)];
  const beside = (): Evidence =>
    mayBeIndefinite(a, eps)
      ? besideMatrix(label("LLᵀ"), product(sent, transpose(sent)), request.a)
      : besideMatrix(label("l"), sent, shifted(choleskyFactor(a), -k));
  return {
    "L is lower triangular": shownBy(holds(l.every((row, i) => norm(row.slice(i + 1)) === 0)), () =>
      besideMatrix(
        label("l"),
        sent,
        table(n, n, (i, j) => (j > i ? 0 : sent[i][j])),
      ),
    ),
    "L has a positive diagonal": worstOf(
      l.map((row, i) => holds(row[i] > 0)),
      (i) => single(label("l")(i, i), shown(sent[i][i]), "above 0"),
    ),
    "LLᵀ − A": shownBy(ratio(norm(product(l, transpose(l), a)), n * eps * norm(a)), beside),
  };
}

/** A change of δ in A moves the determinant by about δ times all singular values but the least. */
export function judgeDeterminant({ a }: Posed<"det">, reply: Answer, eps: number): Checks {
  const mantissa = readNumber(reply.mantissa, "mantissa");
  const exponent = readNumber(reply.exponent, "exponent");
  const exact = rankAndDeterminant(a);
  const level = levelled(a);
  const delta = a.length * eps * norm(level);
  const written = (x: number, k: number): string =>
    Math.abs(k) < 900 ? shown(x * 2 ** k) : `${x} × 2^${k}`;
  const beside = (): Evidence =>
    single(
      "mantissa × 2^exponent",
      written(mantissa, exponent),
      written(exact.mantissa, exact.exponent),
      "the determinant",
    );
  if (delta === 0) return { determinant: shownBy(holds(mantissa === 0), beside) };
  const logAllowed = singularValues(level)
    .slice(0, -1)
    .reduce((sum, sigma) => sum + Math.log2(sigma + delta), Math.log2(delta));
  const k = Math.round(logAllowed) + a.length * magnitude(a);
  const error =
    ldexp(mantissa, Math.round(exponent) - k) - ldexp(exact.mantissa, exact.exponent - k);
  return {
    "the exponent is whole": shownBy(holds(Number.isInteger(exponent)), () =>
      single("exponent", shown(exponent), "an integer"),
    ),
    determinant: shownBy(ratio(error, 2 ** (logAllowed - Math.round(logAllowed))), beside),
  };
}

export function judgeProgram(request: Posed<"lp">, reply: Answer, eps: number): Checks {
  const best = optimum(request);
  const status = {
    [`the status is ${best.status}`]: shownBy(holds(reply.status === best.status), () =>
      single("status", shown(reply.status), shown(best.status)),
    ),
  };
  if (best.status !== "optimal" || reply.status !== "optimal") return status;

  const { c, free = [] } = request;
  const [a, b] = inequalities(request);
  const x = readList(reply.x, "x", c.length);
  const length = Math.max(norm(x), norm(best.x), norm(b) / norm(a) || 0);
  const allowed = (a.length + c.length) * eps * (Number.isFinite(length) ? length : norm(x));
  const excess = product(a, asColumn(x), asColumn(b)).map(([r]) => Math.max(0, r));
  const [[cost]] = c.length > 0 ? product([c], asColumn(x)) : [[0]];
  const costAllowed = allowed * (norm(c) + norm(best.multipliers) * norm(a));
  const negative = x.map((xj, j) => (free[j] ? 0 : Math.max(0, -xj)));
  const objective = readNumber(reply.objective, "objective");
  function violated(): Evidence {
    const [i, m, { beq = [] }] = [worstPlace(excess), request.b.length, request];
    if (i < m)
      return single(label("ax")(i), shown(dot(a[i], x)), `at most ${b[i]}`, `row ${i + 1} of a`);
    const k = (i - m) % beq.length;
    return single(label("aeq x")(k), shown(dot(a[m + k], x)), shown(beq[k]), `row ${k + 1} of aeq`);
  }
  const beside = (): Evidence => {
    const { values } = besideList(label("x"), x, best.x);
    return {
      where: "c·x",
      values: [...single("c·x", shown(cost), shown(best.objective)).values, ...values],
    };
  };
  return {
    ...status,
    "x ≥ 0": shownBy(ratio(norm(negative), allowed), () => {
      const j = worstPlace(negative);
      return single(label("x")(j), shown(x[j]), "0 or more");
    }),
    "Ax ≤ b": shownBy(ratio(norm(excess), allowed * norm(a)), violated),
    "c·x − the minimum": shownBy(ratio(cost - best.objective, costAllowed), beside),
    "objective − c·x": shownBy(ratio(objective - cost, costAllowed), () =>
      single("objective", shown(objective), shown(cost)),
    ),
  };
}
