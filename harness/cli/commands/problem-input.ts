/** The files of a problem command, read and solved. */
import { InputError } from "../../../procedures/algol/errors.js";
import type { Progress, Selection } from "../../../procedures/drivers/types.js";
import type { Machine } from "../../../procedures/machines/machine.js";
import type { ParseOptions } from "../../files/parse.js";
import { readMatrix, readText, sourceOf } from "../../files/read.js";
import { solveFromData, type Inputs, type Solved, type Task } from "../../protocol/from-data.js";
import { solveProblem } from "../../protocol/problems.js";
import { progress } from "../terminal.js";

/** Paths, by the names of the problem's fields. */
export type Files = Partial<Record<keyof Inputs, string>>;

export interface InputFlags
  extends Pick<ParseOptions, "decimal" | "header" | "rowNames">, Selection {
  valuesOnly?: boolean;
  general?: boolean;
  aeq?: string;
  beq?: string;
  free?: number[];
}

/** A driver does not yield, so no timer can run: each new procedure is shown as it starts. */
function progressLine(): ((step: Progress) => void) | undefined {
  if (!process.stderr.isTTY) return undefined;
  let last = "";
  return ({ procedure, done, total }) => {
    const text = total === undefined ? `${procedure} …` : `${procedure}: ${done} of ${total}`;
    if (text !== last) progress((last = text));
  };
}

async function readInputs(files: Files, flags: InputFlags, machine: Machine): Promise<Inputs> {
  const { decimal, header, rowNames } = flags;
  const options = { decimal, header, rowNames, keepDigits: machine.name !== "ieee" };
  const inputs: Inputs = {};
  for (const [field, path] of Object.entries(files)) {
    if (path === undefined) continue;
    if (path !== "-") progress(`reading ${path} …`);
    const data = await readMatrix(path, options);
    progress();
    for (const note of data.notes) console.error(`handbook: note: ${note}`);
    inputs[field as keyof Inputs] = { ...data, source: sourceOf(path) };
  }
  return inputs;
}

/** A whole linear program, as the protocol has it. */
async function solveWholeProgram(path: string, machine: Machine): Promise<Solved> {
  const text = await readText(path);
  try {
    if (!text.trimStart().startsWith("{")) {
      throw new InputError("alone, it must be a JSON object with c, a and b; or give three files");
    }
    const request = JSON.parse(text.trim()) as Record<string, unknown>;
    const known = ["problem", "c", "a", "b", "aeq", "beq", "free"];
    const stray = Object.keys(request).find((key) => !known.includes(key));
    if (stray) throw new InputError(`a program has ${known.slice(1).join(", ")}, but no ${stray}`);
    return { problem: "lp", reply: solveProblem("lp", request, machine, progressLine()) };
  } catch (error) {
    if (!(error instanceof InputError || error instanceof SyntaxError)) throw error;
    throw new InputError(`${sourceOf(path)}: ${error.message}`);
  }
}

export async function solveFiles(
  task: Task,
  given: Files,
  flags: InputFlags,
  machine: Machine,
): Promise<Solved> {
  const { aeq, beq, free, general, index, interval, valuesOnly } = flags;
  const first = task === "lp" ? "c" : "a";
  const files: Files = { ...given, [first]: given[first] ?? "-", aeq, beq };
  try {
    if (task === "lp") {
      if (files.a && !files.b) throw new InputError("lp takes three files: c, a and b");
      if (!aeq !== !beq) throw new InputError("--aeq and --beq go together");
      if (!files.a && !aeq && !free) return await solveWholeProgram(files.c as string, machine);
    }
    if (general && files.b) throw new InputError("--general does not go with a second matrix");
    const inputs = await readInputs(files, flags, machine);
    const wanted = { general, free, index, interval, vectors: !valuesOnly };
    return solveFromData(task, inputs, { machine, ...wanted, progress: progressLine() });
  } finally {
    progress();
  }
}
