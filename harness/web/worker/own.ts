/** A reader's own problem, solved as the command line would solve it, on each of two machines. */
import { Decimal } from "../../../procedures/machines/libraries.js";
import { HandbookError } from "../../../procedures/algol/errors.js";
import type { Progress } from "../../../procedures/drivers/types.js";
import { findMachine, type Machine } from "../../../procedures/machines/index.js";
import { parseMatrix } from "../../files/parse.js";
import { solveFromData, type Inputs, type Task } from "../../protocol/from-data.js";
import { digitsOf, partsOf, remarksOf, verdictOf, type Part } from "../../protocol/parts.js";

export interface OwnProblem {
  task: Task;
  /** What was pasted in each field, and what messages call it. */
  texts: { field: keyof Inputs; source: string; text: string }[];
  machines: string[];
}

export interface Answer {
  machine: string;
  /** Why there is no answer on this machine. */
  error?: string;
  notes: string[];
  remarks: [label: string, text: string][];
}

export interface Comparison {
  answers: Answer[];
  /** Each row has a figure for each machine. `size` counts the rows that are left out too. */
  tables: { title: string; size: number; rows: { name: string; figures: string[] }[] }[];
  /** Whether a vector's sign was changed to match the other machine's. */
  turned: boolean;
}

/** The most rows that one part of an answer is given on the page. */
const MOST_ROWS = 400;

type Solution = Answer & { parts: Part[] };

function solveOn(machine: Machine, problem: OwnProblem, say: (text: string) => void): Solution {
  const notes: string[] = [];
  const known = { machine: machine.name, notes };
  let last = "";
  const progress = ({ procedure, done, total }: Progress): void => {
    const text = `${machine.title}, ${procedure}${total === undefined ? "" : `: ${done} of ${total}`}`;
    if (text !== last) say((last = text));
  };
  try {
    const inputs: Inputs = {};
    for (const { field, source, text } of problem.texts) {
      const data = parseMatrix(text, { source, keepDigits: machine.name !== "ieee" });
      notes.push(...data.notes);
      inputs[field] = { ...data, source };
    }
    const solved = solveFromData(problem.task, inputs, { machine, progress });
    const remarks = remarksOf(solved, machine).filter(([label]) => label !== "Machine");
    return { ...known, error: verdictOf(solved), remarks, parts: partsOf(solved, machine) };
  } catch (error) {
    if (!(error instanceof HandbookError)) throw error;
    return { ...known, error: error.message, remarks: [], parts: [] };
  }
}

/** Whether column j of two sets of vectors point opposite ways. */
function opposed(a: Part, b: Part, j: number): boolean {
  const dot = (x: Part["im"], y: Part["im"]): number =>
    x && y ? x.reduce((sum, row, i) => sum + Number(row[j]) * Number(y[i][j]), 0) : 0;
  return dot(a.re, b.re) + dot(a.im, b.im) < 0;
}

/** The places of a part's figures, column after column. */
function* placesIn(
  { re }: Part,
  isComplex: boolean,
): Generator<{ name: string; i: number; j: number; half: "re" | "im" }> {
  for (let j = 0; j < re[0].length; j++) {
    for (let i = 0; i < re.length; i++) {
      const name = re[0].length > 1 ? `[${i + 1},${j + 1}]` : re.length > 1 ? `[${i + 1}]` : "";
      if (!isComplex) yield { name, i, j, half: "re" };
      else for (const half of ["re", "im"] as const) yield { name: `${name} ${half}`, i, j, half };
    }
  }
}

export function solveOwn(problem: OwnProblem, say: (text: string) => void): Comparison {
  const machines = problem.machines.map((name) => findMachine(name));
  const solutions = machines.map((machine) => solveOn(machine, problem, say));
  const { parts: leading = [] } = solutions.find(({ parts }) => parts.length > 0) ?? {};
  let turned = false;

  const tables = leading.map((lead, k) => {
    const parts: (Part | undefined)[] = solutions.map(({ parts }) => parts[k]);
    const isComplex = parts.some((part) => part?.im);
    const signIsFree = ["vectors", "u", "v"].includes(lead.key);
    const rows: Comparison["tables"][number]["rows"] = [];
    for (const { name, i, j, half } of placesIn(lead, isComplex)) {
      const figures = parts.map((part, m) => {
        if (!part) return "";
        const turn = signIsFree && opposed(lead, part, j);
        turned ||= turn;
        const value = new Decimal(String(part[half]?.[i][j] ?? 0));
        return (turn ? value.neg() : value).toExponential(digitsOf(machines[m]) - 1);
      });
      if (rows.push({ name, figures }) === MOST_ROWS) break;
    }
    const size = lead.re.length * lead.re[0].length * (isComplex ? 2 : 1);
    return { title: lead.title, size, rows };
  });
  const answers = solutions.map((solution) => ({ ...solution, parts: undefined }));
  return { answers, tables, turned };
}
