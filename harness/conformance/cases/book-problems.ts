/** The book's matrices as problems, with the printed values that their answers should give. */
import { findExamples } from "../../book/contributions.js";
import type { Outputs } from "../../tables/given.js";
import type { Dense } from "../oracles/dense.js";
import type { Problem, ProblemName } from "../problems/problem.js";
import { recordedCalls } from "./recording.js";

/** The fields of every problem's reply, for those that have been judged sound. */
interface Reply {
  re: number[];
  im: number[];
  values: number[];
  s: number[];
  x: Dense;
  mantissa: number;
  exponent: number;
}

export interface BookProblem {
  example: string;
  problem: ProblemName;
  /** The request's matrices, from the arguments of the example's first call. */
  pose(args: Record<string, Dense>): object;
  /** The reply under the names of the example's series. */
  printed?(reply: Reply): Outputs;
}

type Form = Omit<BookProblem, "example">;

const of = (form: Form, ...examples: string[]): BookProblem[] =>
  examples.map((example) => ({ example, ...form }));

const roots = ({ re, im }: Reply): Outputs => ({ wr: re, wi: im });
const onlyA = ({ a }: Record<string, Dense>): object => ({ a });

/** Where roots are too sensitive for every sound method to give the printed ones, none are held. */
export const bookProblems: readonly BookProblem[] = [
  ...of({ problem: "inverse", pose: onlyA, printed: ({ x }) => ({ x }) }, "I/1:inverse-by-columns"),
  ...of({ problem: "cholesky", pose: onlyA }, "I/1:determinants"),
  ...of(
    {
      problem: "det",
      pose: onlyA,
      printed: ({ mantissa, exponent }) => ({ d1: mantissa * 2 ** (exponent - 52) }),
    },
    "I/2:determinant",
  ),
  ...of(
    {
      problem: "solve",
      pose: ({ a }) => ({ a, b: a.map((_, i) => [Number(i === 0)]) }),
      printed: ({ x }) => ({ x1: x.flat() }),
    },
    "I/2:first-column",
  ),
  ...of(
    {
      problem: "symmetric-eig",
      pose: ({ a, b }) => (b ? { a, b } : { a }),
      printed: ({ values }) => ({ d: values }),
    },
    "II/3:table-1-a",
    "II/3:table-1-b",
    "II/3:table-3",
  ),
  ...of(
    { problem: "eig", pose: ({ h }) => ({ a: h }), printed: roots },
    "II/14:table-1",
    "II/14:table-4",
  ),
  // Not table 3: balancing raises its residual so near to the threshold that luck would decide.
  ...of({ problem: "eig", pose: ({ h }) => ({ a: h }) }, "II/14:table-2"),
  ...of(
    { problem: "eig", pose: onlyA, printed: roots },
    "II/15:table-5",
    "II/15:table-6",
    "II/15:table-7",
  ),
  ...of({ problem: "eig", pose: onlyA }, "II/15:table-8"),
  ...of(
    { problem: "eig", pose: ({ ar, ai }) => ({ a: ar, ai }), printed: roots },
    "II/15:table-1",
    "II/15:table-2",
    "II/15:table-4",
  ),
  ...of(
    { problem: "eig", pose: ({ hr, hi }) => ({ a: hr, ai: hi }), printed: roots },
    "II/16:matrix",
  ),
  ...of({ problem: "eig", pose: onlyA }, "II/12:example-2", "II/12:example-4"),
  ...of({ problem: "svd", pose: onlyA, printed: ({ s }) => ({ values: s }) }, "I/10:tables-1-2"),
  ...of({ problem: "svd", pose: ({ ab }) => ({ a: ab }) }, "I/10:cluster", "I/10:table-4"),
  ...of({ problem: "lstsq", pose: ({ a, b }) => ({ a, b }) }, "I/8:example-1", "I/8:example-2"),
  ...of(
    {
      problem: "lstsq",
      pose: ({ ab }) => ({ a: ab.map((row) => row.slice(0, 5)), b: ab.map((row) => row.slice(5)) }),
      printed: ({ x }) => ({ x }),
    },
    "I/10:table-3",
  ),
];

export function poseBookProblem({ example, problem, pose }: BookProblem): Problem {
  const [{ args }] = recordedCalls(findExamples(example)[0], "double");
  return { problem, ...pose(args as Record<string, Dense>) } as Problem;
}
