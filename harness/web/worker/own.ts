/** A reader's own problem: on each of two machines, and then to every digit, to mark theirs by. */
import { HandbookError } from "../../../procedures/algol/errors.js";
import type { Progress } from "../../../procedures/drivers/types.js";
import { findMachine, type Machine } from "../../../procedures/machines/index.js";
import { Decimal } from "../../../procedures/machines/libraries.js";
import { besideRemarks, compared, yardstick } from "../../protocol/comparison.js";
import type { Figure } from "../../protocol/comparison.js";
import type { Solved, Task } from "../../protocol/from-data.js";
import { accuracyOf, digitsOf, partsOf, remarksOf, verdictOf } from "../../protocol/parts.js";
import type { Part } from "../../protocol/parts.js";
import type { Value } from "../../protocol/problems.js";
import { read, type Notice, type Pasted } from "./reading.js";
import type { Tell } from "./tell.js";

export interface OwnProblem {
  task: Task;
  pasted: Pasted[];
  machines: string[];
}

export interface Cell {
  /** To the digits that are worth showing, with the position of the first wrong one. */
  text: string;
  wrong?: number;
}

type Halves<T> = { re: T[][]; im?: T[][] };

/** A part of an answer, as it is shown and, with every digit, as it is saved. */
export interface Sheet extends Pick<Part, "key" | "title" | "names">, Halves<Cell> {
  whole: Halves<number | string>;
}

export interface Answer {
  /** Absent in the accurate answer. */
  machine?: string;
  /** Why there is no answer. */
  error?: string;
  remarks: [label: string, text: string][];
  sheets: Sheet[];
}

export interface Outcome {
  notices: Notice[];
  /** One for each machine, and then the accurate one once it is found. None if a field is refused. */
  answers: Answer[];
}

function mapped<From, To>({ re, im }: Halves<From>, each: (x: From) => To): Halves<To> {
  const half = (rows: From[][]): To[][] => rows.map((row) => row.map(each));
  return { re: half(re), im: im && half(im) };
}

function sheetOf(part: Part, machine: Machine): Sheet {
  const { key, title, names } = part;
  const places = digitsOf(machine) - 1;
  const cell = (x: Value): Cell => ({ text: new Decimal(String(x)).toExponential(places) });
  const whole = mapped(part, (x) => (typeof x === "number" ? x : String(x)));
  return { key, title, names, ...mapped(part, cell), whole };
}

interface Run {
  machine: Machine;
  solved?: Solved;
  parts: Part[];
  answer: Answer;
}

/** Marks the run's digits, and lays out the accurate answer in that run's order and with its signs. */
function mark(run: Run, truth: Run): void {
  if (!run.solved || !truth.solved) return;
  const [, ...differences] = besideRemarks(run.solved, truth.solved);
  run.answer.remarks.push(...differences);
  for (const pair of compared(run.parts, truth.parts, run.machine)) {
    const rewrite = ({ answer }: Run, cell: (figure: Figure) => Cell): unknown =>
      Object.assign(
        answer.sheets.find(({ key }) => key === pair.key)!,
        mapped(pair, cell),
      );
    rewrite(run, ({ own, wrong }) => ({ text: own, wrong }));
    rewrite(truth, ({ accurate }) => ({ text: accurate }));
  }
}

export function own(problem: OwnProblem, tell: Tell<Outcome>): Outcome {
  const { notices, solve } = read(problem.task, problem.pasted);
  if (!solve) return { notices, answers: [] };

  const run = (machine: Machine, accurate = false): Run => {
    const on = accurate ? yardstick(machine) : machine;
    const who = accurate ? "The accurate answer" : machine.title;
    const progress = ({ procedure, done, total }: Progress): void =>
      tell.progress(`${who}, ${procedure}`, total === undefined ? "" : `${done} of ${total}`);
    const answer: Answer = {
      machine: accurate ? undefined : machine.name,
      remarks: [],
      sheets: [],
    };
    try {
      const solved = solve({ machine: on, accurate, progress });
      const parts = partsOf(solved, on);
      answer.error = verdictOf(solved);
      answer.sheets = parts.map((part) => sheetOf(part, machine));
      answer.remarks = accurate
        ? [accuracyOf(solved.reply)]
        : remarksOf(solved, on).filter(([label]) => label !== "Machine");
      return { machine, solved, parts, answer };
    } catch (error) {
      if (!(error instanceof HandbookError)) throw error;
      // The page finds the accurate answer unasked, and has no flags to advise.
      answer.error = error.message.replace(/: --accurate .*/, "");
      return { machine, parts: [], answer };
    }
  };

  const runs = [...new Set(problem.machines)].map((name) => run(findMachine(name)));
  const answers = runs.map(({ answer }) => answer);
  tell.interim({ notices, answers });

  // The longest machine comes last, so that the accurate figures have as many digits as any.
  runs.sort((a, b) => digitsOf(a.machine) - digitsOf(b.machine));
  const truth = run(runs.at(-1)!.machine, true);
  tell.progress("Marking the digits");
  for (const one of runs) mark(one, truth);
  return { notices, answers: [...answers, truth.answer] };
}
