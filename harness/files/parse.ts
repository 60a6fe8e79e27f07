import { InputError } from "../../procedures/algol/errors.js";
import { type Choice, DoubtError } from "./doubts.js";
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

/** Whether a choice leads to a matrix, at once or by further choices. Each settles one of three options. */
function helps(text: string, options: ParseOptions, choice: Choice): boolean {
  const chosen: ParseOptions = { ...options, ...choice.options };
  try {
    read(text, chosen);
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const further: Choice[] = error instanceof DoubtError ? error.doubt.choices : [];
    return further.some((next) => helps(text, chosen, next));
  }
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
    if (!(error instanceof DoubtError)) throw error;
    const { question } = error.doubt;
    const choices: Choice[] = error.doubt.choices.filter((each) => helps(text, options, each));
    throw choices.length > 0 ? new DoubtError({ question, choices }) : new InputError(question);
  }
}
