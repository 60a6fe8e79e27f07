import { InputError } from "../../procedures/algol/errors.js";
import { type Choice, DoubtError, type TableOptions } from "./doubts.js";
import { FORMS } from "./forms/index.js";
import { normalise } from "./lines.js";
import { Page } from "./page.js";
import { type MatrixData, type ParseOptions, Reading } from "./reading.js";
import { withoutPrompts } from "./session.js";
import { readTable } from "./table/table.js";

export { DoubtError, inWords } from "./doubts.js";
export type { Choice, DecimalMark, Doubt, TableOptions } from "./doubts.js";
export { LIMITS } from "./reading.js";
export type { Entry, MatrixData, ParseOptions, Room } from "./reading.js";

function read(text: string, options: ParseOptions): MatrixData {
  const reading: Reading = new Reading(options);
  const page: Page = new Page(withoutPrompts(text, reading), reading);
  for (const form of FORMS) {
    const matrix: MatrixData | undefined = form.read(page, reading);
    if (matrix) return matrix;
  }
  return readTable(page.text, reading);
}

function refusal(text: string, options: ParseOptions): InputError | undefined {
  try {
    read(text, options);
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

const includes = ({ options }: Choice, part: Choice): boolean =>
  Object.entries(part.options).every(([key, x]) => options[key as keyof TableOptions] === x);

/**
 * Tries the choices of a refusal, and keeps those that give a matrix. One that leads to a further
 * doubt is joined with what settles that; there are only three options, so this soon ends.
 */
function tried(error: InputError, text: string, options: ParseOptions): InputError {
  if (!(error instanceof DoubtError)) return error;
  const { question } = error.doubt;
  const faults: InputError[] = [];
  const good: Choice[] = error.doubt.choices.flatMap((choice) => {
    const chosen: ParseOptions = { ...options, ...choice.options };
    const next: InputError | undefined = refusal(text, chosen);
    if (!next) return [choice];
    const fault: InputError = tried(next, text, chosen);
    faults.push(fault);
    return (fault instanceof DoubtError ? fault.doubt.choices : []).map((further) => ({
      options: { ...choice.options, ...further.options },
      meaning: `${choice.meaning} and ${further.meaning}`,
    }));
  });
  const choices: Choice[] = good.filter(
    (choice, k) =>
      !good.some((other, j) => includes(choice, other) && (j < k || !includes(other, choice))),
  );
  if (choices.length > 0) return new DoubtError({ question, choices });
  // If every way out meets the same line's fault, that is the thing to mend.
  const [first, ...others] = faults.map(({ message }) => /, line \d+:/.exec(message)?.[0]);
  return first && others.length > 0 && others.every((place) => place === first)
    ? faults[0]
    : new InputError(question);
}

/**
 * Reads a matrix in any of the forms of docs/files.md, or throws an `InputError`. If an option
 * would lift the refusal, it is a `DoubtError`, whose choices have each been tried.
 */
export function parseMatrix(input: string, options: ParseOptions = {}): MatrixData {
  const text: string = normalise(input);
  try {
    return read(text, options);
  } catch (error) {
    throw error instanceof InputError ? tried(error, text, options) : error;
  }
}
