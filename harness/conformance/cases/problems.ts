import { problemFamilies } from "../problems/families.js";
import { hardProblems } from "../problems/hard.js";
import { hasVectors } from "../problems/problem.js";
import type { Request } from "../types.js";
import { bookProblems, poseBookProblem } from "./book-problems.js";
import { draws, rounded, sourceFor, type Case, type Settings } from "./case.js";

/** Beyond this order the exact simplex method takes too long. */
const LARGEST_PROGRAM = 33;

/** The hard inputs, the book's matrices, then the seeded families from the smallest order up. */
export function problemCases(subject: string, settings: Settings): Case[] {
  const { precision, valuesOnly } = settings;
  const extra = valuesOnly && hasVectors(subject) && { vectors: false };
  const posed = (id: string, request: Request): Case => ({
    id,
    subject,
    precision,
    request: { ...rounded(request, precision), ...extra },
  });
  const families = problemFamilies.filter(({ problem }) => problem === subject);
  const [easiest, ...seeded] = draws(
    settings,
    subject === "lp" ? LARGEST_PROGRAM : undefined,
  ).flatMap(({ n, name }) =>
    families.map((family) => {
      const id = `${subject}/${family.name}/${name}`;
      return posed(id, family.generate(sourceFor(id, "uniform", precision), n));
    }),
  );
  return [
    // The first reply is given time for the port to start, so a hang on it would be a long one.
    easiest,
    ...Object.entries(hardProblems)
      .filter(([, { problem }]) => problem === subject)
      .map(([name, request]) => posed(`${subject}/hard/${name}`, request)),
    ...bookProblems
      .filter(({ problem }) => problem === subject)
      .map((entry) => ({
        ...posed(`${subject}/example/${entry.example}`, poseBookProblem(entry)),
        example: entry.example,
      })),
    ...seeded,
  ];
}
