import { problemFamilies } from "../problems/families.js";
import { hardProblems } from "../problems/hard.js";
import type { Request } from "../types.js";
import { bookProblems, poseBookProblem } from "./book-problems.js";
import { draws, rounded, sourceFor, type Case, type Settings } from "./case.js";

/** The hard inputs, the book's matrices, then the seeded families from the smallest order up. */
export function problemCases(subject: string, settings: Settings): Case[] {
  const { precision } = settings;
  const posed = (id: string, request: Request): Case => ({
    id,
    subject,
    precision,
    request: rounded(request, precision),
  });
  const families = problemFamilies.filter(({ problem }) => problem === subject);
  const [easiest, ...seeded] = draws(settings).flatMap(({ n, name }) =>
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
