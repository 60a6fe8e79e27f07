/** What can be checked, and the cases for each. */
import { InputError } from "../../../procedures/algol/errors.js";
import { contributionOf, simplified } from "../../book/order.js";
import { headings, lookUpHeading } from "../../book/procedures.js";
import { problemNames, type ProblemName } from "../problems/problem.js";
import type { Selection } from "../types.js";
import { levels, type Case, type Settings } from "./case.js";
import { problemCases } from "./problems.js";
import { procedureCases, trials } from "./procedures.js";

const procedures = headings.map(({ id }) => id).filter((id) => trials.has(id));

export const subjects: readonly string[] = [...problemNames, ...procedures];

export const isProblem = (subject: string): subject is ProblemName =>
  problemNames.includes(subject as ProblemName);

/** "svd" is the problem; the procedure of that name is "I/10:svd". */
function subjectsNamed(name: string): readonly string[] {
  const wanted = simplified(name);
  if (wanted === "problems") return problemNames;
  if (wanted === "procedures") return procedures;
  if (isProblem(wanted)) return [wanted];
  const heading = lookUpHeading(name);
  const found = heading
    ? [heading.id]
    : procedures.filter((id) => simplified(contributionOf(id)) === wanted);
  if (found.length > 0) return found;
  throw new InputError(
    `there is no problem, procedure or contribution "${name}"; the problems are ${problemNames.join(", ")}, and handbook list names the procedures`,
  );
}

export function chosenSubjects(only: readonly string[] | undefined): readonly string[] {
  if (only === undefined) return subjects;
  if (!Array.isArray(only)) throw new InputError('only must be a list of names, such as ["eig"]');
  const chosen = new Set(only.flatMap(subjectsNamed));
  return subjects.filter((subject) => chosen.has(subject));
}

export function settingsOf({
  seed = 1,
  level = "quick",
  precision = "double",
  valuesOnly = false,
}: Selection): Settings {
  if (!Number.isSafeInteger(seed) || seed < 0) throw new InputError("seed must be a whole number");
  if (!Object.hasOwn(levels, level)) throw new InputError("level must be quick, thorough or large");
  if (!["double", "single"].includes(precision))
    throw new InputError("precision must be double or single");
  return { seed, level, precision, valuesOnly };
}

export function casesOf(subject: string, selection: Selection = {}): Case[] {
  return (isProblem(subject) ? problemCases : procedureCases)(subject, settingsOf(selection));
}

/** Each subject's cases are made when their turn comes. A bad selection is refused at once. */
export function allCases(selection: Selection): Iterable<Case> {
  const [chosen, settings] = [chosenSubjects(selection.only), settingsOf(selection)];
  return {
    *[Symbol.iterator]() {
      for (const subject of chosen) yield* casesOf(subject, settings);
    },
  };
}
