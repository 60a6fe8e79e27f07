/** The files of a problem command, read and solved. */
import { InputError } from "../../../procedures/algol/errors.js";
import type { Progress, Selection } from "../../../procedures/drivers/types.js";
import type { Machine } from "../../../procedures/machines/machine.js";
import { isMps, parseMps, type MpsProgram } from "../../files/mps/program.js";
import type { TableOptions } from "../../files/parse.js";
import { readMatrix, readText, sourceOf } from "../../files/read.js";
import { yardstick } from "../../protocol/comparison.js";
import { solveFromData, type Inputs, type Solved } from "../../protocol/from-data.js";
import type { Settings, Task } from "../../protocol/from-data.js";
import { solveMps } from "../../protocol/from-mps.js";
import { solveProblem } from "../../protocol/problems.js";
import { escaped } from "../../text/escape.js";
import { note, progress } from "../terminal.js";
import {
  requireRoom,
  roomFor,
  secondsFor,
  secondsForProgram,
  waitInWords,
} from "./problem-cost.js";

/** Paths, by the names of the problem's fields. */
export type Files = Partial<Record<keyof Inputs, string>>;

export interface InputFlags extends TableOptions, Selection {
  accurate?: boolean;
  compare?: boolean;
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

async function readInputs(
  task: Task,
  files: Files,
  flags: InputFlags,
  settings: Settings,
): Promise<Inputs> {
  const { decimal, header, rowNames } = flags;
  const keepDigits = settings.accurate || settings.machine.name !== "ieee";
  const options = { decimal, header, rowNames, keepDigits };
  const inputs: Inputs = {};
  for (const [field, path] of Object.entries(files)) {
    if (path === undefined) continue;
    if (path !== "-") progress(`reading ${path} …`);
    const data = await readMatrix(path, { ...options, room: roomFor(task, settings) });
    progress();
    data.notes.forEach(note);
    inputs[field as keyof Inputs] = { ...data, source: escaped(sourceOf(path)) };
  }
  return inputs;
}

function warnOfWait(seconds: number, { machine, accurate }: Settings): void {
  const wait = waitInWords(seconds);
  if (wait)
    note(
      `${accurate ? "to every digit" : `on ${machine.name}`}, a full problem of this size takes ${wait} here`,
    );
}

/** The protocol's request. */
function parseRequest(text: string): Record<string, unknown> {
  if (!text.trimStart().startsWith("{")) {
    throw new InputError(
      "alone, it must be MPS, or a JSON object with c, a and b; or give three files",
    );
  }
  const request = JSON.parse(text.trim()) as Record<string, unknown>;
  const known = ["problem", "c", "a", "b", "aeq", "beq", "free"];
  const stray = Object.keys(request).find((key) => !known.includes(key));
  if (stray) throw new InputError(`a program has ${known.slice(1).join(", ")}, but no ${stray}`);
  return request;
}

const lengthOf = (list: unknown): number => (Array.isArray(list) ? list.length : 0);

/** A whole linear program, in MPS or in JSON. */
async function solveWholeProgram(path: string, runs: Settings[]): Promise<Solved[]> {
  const settings = runs.at(-1)!;
  const options = { source: sourceOf(path), room: roomFor("lp", settings) };
  const text = await readText(path, options);
  const mps: MpsProgram | undefined = isMps(text) ? parseMps(text, options) : undefined;
  mps?.notes.forEach(note);
  try {
    const request = mps?.request ?? parseRequest(text);
    const rows = lengthOf(request.a) + lengthOf(request.aeq);
    warnOfWait(secondsForProgram(rows, lengthOf(request.c), settings), settings);
    return runs.map((run) => {
      if (mps) return solveMps(mps, run);
      const { accurate, machine, progress } = run;
      return {
        problem: "lp",
        reply: solveProblem("lp", { ...request, accurate }, machine, progress),
      };
    });
  } catch (error) {
    if (!(error instanceof InputError || error instanceof SyntaxError)) throw error;
    throw new InputError(escaped(`${options.source}: ${error.message}`), { cause: error });
  }
}

/** The answer; with `--compare`, the accurate one after it. */
export async function solveFiles(
  task: Task,
  given: Files,
  flags: InputFlags,
  machine: Machine,
): Promise<Solved[]> {
  const { accurate, compare, aeq, beq, free, general, index, interval, valuesOnly } = flags;
  const first = task === "lp" ? "c" : "a";
  const files: Files = { ...given, [first]: given[first] ?? "-", aeq, beq };
  const wanted = { general, free, index, interval, vectors: !valuesOnly };
  const runs: Settings[] = [{ machine, accurate, ...wanted, progress: progressLine() }];
  if (compare) runs.push({ ...runs[0], machine: yardstick(machine), accurate: true });
  // The last run is the one that needs the digits, the room and the time.
  const settings = runs.at(-1)!;
  try {
    if (task === "lp") {
      if (files.a && !files.b) throw new InputError("lp takes three files: c, a and b");
      if (!aeq !== !beq) throw new InputError("--aeq and --beq go together");
      if (!files.a && !aeq && !free) return await solveWholeProgram(files.c as string, runs);
    }
    if (general && files.b) throw new InputError("--general does not go with a second matrix");
    const inputs = await readInputs(task, files, flags, settings);
    requireRoom(task, inputs, settings);
    warnOfWait(secondsFor(task, inputs, settings), settings);
    return runs.map((run) => solveFromData(task, inputs, run));
  } finally {
    progress();
  }
}
