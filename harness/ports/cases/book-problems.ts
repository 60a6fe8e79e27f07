/** The book's matrices as problems, with the printed values that their answers should give. */
import { findExamples } from "../../book/contributions.js";
import type { Outputs } from "../../examples/given.js";
import type { Dense } from "../maths/dense.js";
import type { Problem, ProblemName } from "../problems/problem.js";
import { recordedCalls } from "./recording.js";

/** The fields of every problem's reply, for those that have been judged sound. */
interface Reply {
  re: number[];
  im: number[];
  values: number[];
  s: number[];
  x: Dense;
}

export interface BookProblem {
  example: string;
  problem: ProblemName;
  /** The request's matrices, from the arguments of the example's first call. */
  pose(args: Record<string, Dense>): object;
  /** The reply under the names of the example's series. */
  printed?(reply: Reply): Outputs;
}

export const bookProblems: readonly BookProblem[] = [
  {
    example: "I/1:inverse-by-columns",
    problem: "inverse",
    pose: ({ a }) => ({ a }),
    printed: ({ x }) => ({ x }),
  },
];

export function poseBookProblem({ example, problem, pose }: BookProblem): Problem {
  const [{ args }] = recordedCalls(findExamples(example)[0], "double");
  return { problem, ...pose(args as Record<string, Dense>) } as Problem;
}
