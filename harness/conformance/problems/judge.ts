import { asDoubles } from "../generators/random.js";
import { ratiosIn, shownBy, type Checks, type Ratios } from "../judging/checks.js";
import { embedded } from "../oracles/complex.js";
import { holds } from "../oracles/residuals.js";
import { levelled } from "../oracles/scaling.js";
import { judgeEig } from "./eigen.js";
import {
  judgeCholesky,
  judgeDeterminant,
  judgeInverse,
  judgeLeastSquares,
  judgeProgram,
  judgeSolve,
  mayBeSingular,
} from "./linear.js";
import { Malformed, type Answer, type Posed, type Problem, type ProblemName } from "./problem.js";
import { judgeHermitian, judgeSvd, judgeSymmetric, mayBeIndefinite } from "./symmetric.js";

type Judge<Request> = (request: Request, reply: Answer, eps: number) => Checks;

const judges: { [Name in ProblemName]: Judge<Posed<Name>> } = {
  eig: judgeEig,
  "symmetric-eig": judgeSymmetric,
  "hermitian-eig": judgeHermitian,
  svd: judgeSvd,
  solve: judgeSolve,
  lstsq: judgeLeastSquares,
  inverse: judgeInverse,
  cholesky: judgeCholesky,
  det: judgeDeterminant,
  lp: judgeProgram,
};

/** Whether the problem is within the threshold of one that has no answer. */
function mayBeRefused(request: Problem, eps: number): boolean {
  switch (request.problem) {
    case "solve":
      return mayBeSingular(request.ai ? embedded(request.a, request.ai) : request.a, eps);
    case "inverse":
      return mayBeSingular(request.a, eps);
    case "cholesky":
      return mayBeIndefinite(levelled(request.a), eps);
    case "symmetric-eig":
      return request.b !== undefined && mayBeIndefinite(levelled(request.b), eps);
    default:
      return false;
  }
}

/**
 * Judges any reply to a problem, an error too, by the mathematics alone. A sound reply has every
 * ratio below `THRESHOLD`. `eps` is the precision of whoever answered.
 */
export function examineProblem(request: Problem, reply: object, eps: number): Checks {
  const answer = asDoubles<Answer>(reply);
  if ("error" in answer) return { "there is no answer": holds(mayBeRefused(request, eps)) };
  try {
    return (judges[request.problem] as Judge<Problem>)(request, answer, eps);
  } catch (error) {
    if (error instanceof Malformed) return { [error.message]: shownBy(Infinity, error.evidence) };
    throw error;
  }
}

/** The same, without the evidence. */
export const judgeProblem = (request: Problem, reply: object, eps: number): Ratios =>
  ratiosIn(examineProblem(request, reply, eps));
