/** What a reader has pasted, read as the command line reads its files. */
import { InputError } from "../../../procedures/algol/errors.js";
import { parseMps } from "../../files/mps/program.js";
import { DoubtError, inWords, parseMatrix } from "../../files/parse.js";
import type { Doubt, TableOptions } from "../../files/parse.js";
import { solveFromData } from "../../protocol/from-data.js";
import type { Inputs, Settings, Solved, Task } from "../../protocol/from-data.js";
import { solveMps } from "../../protocol/from-mps.js";

export type FieldName = keyof Inputs | "free" | "mps";

export interface Pasted {
  field: FieldName;
  /** What messages call it. */
  source: string;
  text: string;
  /** What the reader has chosen, where the text left a doubt. */
  options: TableOptions;
}

/** Something to be said beside a field, with the choices that would settle it. */
export interface Notice extends Doubt {
  field: FieldName;
  refused?: boolean;
}

export interface Read {
  notices: Notice[];
  /** Absent if a field is refused. */
  solve?: (settings: Settings) => Solved;
}

function variablesIn({ source, text }: Pasted): number[] {
  const words = text.split(/[\s,;]+/).filter(Boolean);
  if (words.every((word) => /^\d{1,9}$/.test(word))) return words.map(Number);
  throw new InputError(`${source}: give the variables' numbers, from 1, such as 1, 3`);
}

export function read(task: Task, pasted: readonly Pasted[]): Read {
  const notices: Notice[] = [];
  const inputs: Inputs = {};
  let free: number[] | undefined;
  let solve: Read["solve"] = (settings) => solveFromData(task, inputs, { ...settings, free });

  function take(one: Pasted): { notes: string[]; doubts?: Doubt[] } {
    const { field, source, text, options } = one;
    if (field === "free") {
      free = variablesIn(one);
      return { notes: [] };
    }
    if (field === "mps") {
      const program = parseMps(text, { source });
      solve = (settings) => solveMps(program, settings);
      return program;
    }
    const data = parseMatrix(text, { ...options, source, keepDigits: true });
    inputs[field] = { ...data, source };
    return data;
  }

  for (const one of pasted) {
    const { field } = one;
    try {
      const { notes, doubts = [] } = take(one);
      for (const note of notes) {
        const doubt = doubts.find((other) => inWords(other) === note);
        notices.push({ field, question: note, choices: [], ...doubt });
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const doubt = error instanceof DoubtError ? error.doubt : undefined;
      notices.push({ field, question: error.message, choices: [], ...doubt, refused: true });
    }
  }
  return notices.some(({ refused }) => refused) ? { notices } : { notices, solve };
}
