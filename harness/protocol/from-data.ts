/** From matrices read out of files, or pasted in, to the reply of a problem. */
import { HandbookError, InputError } from "../../procedures/algol/errors.js";
import { ArgumentError, toReal } from "../../procedures/drivers/input.js";
import { binaryLadder } from "../../procedures/drivers/longer.js";
import type { Progress, Selection } from "../../procedures/drivers/types.js";
import type { Machine } from "../../procedures/machines/machine.js";
import type { Entry, MatrixData } from "../files/parse.js";
import { solveProblem, type Replies } from "./problems.js";
import { isZero } from "../files/numerals.js";

/** The problems as a user names them: `eig` stands for the symmetric and Hermitian ones too. */
export type Task = Exclude<keyof Replies, "symmetric-eig" | "hermitian-eig">;

/** A matrix, and what messages call it. Read it with `keepDigits` for every machine but `ieee`. */
export type Input = MatrixData & { source: string };

/** By the names of the problem's fields. For `eig`, `b` is the B of Ax = λBx. */
export type Inputs = Partial<Record<"a" | "b" | "c" | "aeq" | "beq", Input>>;

/** `index` and `interval` are for `eig`, whose matrix must then be symmetric or Hermitian. */
export interface Settings extends Selection {
  machine: Machine;
  /** For `eig`: takes the unsymmetric route even for a symmetric matrix. */
  general?: boolean;
  /** For `eig` and `svd`: if false, the values alone are found. */
  vectors?: boolean;
  /** For `lp`: the free variables, numbered from 1. */
  free?: readonly number[];
  /** Every value right to its last place. The inputs must be read with `keepDigits`. */
  accurate?: boolean;
  progress?: (progress: Progress) => void;
}

export type Solved = {
  [Name in keyof Replies]: { problem: Name; reply: Replies[Name] };
}[keyof Replies] & {
  /** How an MPS file states its program. The reply's objective is then the file's own. */
  stated?: { maximise: boolean; constant: string; variables: string[] };
};

/** The imaginary part, unless it is all zero. */
const imaginary = (input?: Input): Entry[][] | undefined =>
  input?.im?.some((row) => !row.every(isZero)) ? input.im : undefined;

function realPart(input: Input | undefined, what: string): Entry[][] | undefined {
  if (!input || !imaginary(input)) return input?.re;
  throw new InputError(`${input.source} has complex entries, but ${what} takes only real ones`);
}

function isSymmetric({ rows, columns, re }: Input, machine: Machine): boolean {
  const same = (x: Entry, y: Entry): boolean =>
    x === y || machine.compare(toReal(machine, x), toReal(machine, y)) === 0;
  try {
    return rows === columns && re.every((row, i) => row.every((x, j) => same(x, re[j][i])));
  } catch (error) {
    // The driver will say which entry is at fault.
    if (error instanceof HandbookError) return false;
    throw error;
  }
}

/** A flat list is read as one row, but as a right-hand side it is meant for a column. */
function upright(b: Input | undefined, a: Input | undefined): Input | undefined {
  if (!b || b.rows !== 1 || b.columns !== a?.rows) return b;
  const turned = (part: Entry[][]): Entry[][] => part[0].map((x) => [x]);
  return { ...b, rows: b.columns, columns: 1, re: turned(b.re), im: b.im && turned(b.im) };
}

function flat(input: Input | undefined): Entry[] | undefined {
  if (!input || input.rows === 1 || input.columns === 1) return realPart(input, "lp")?.flat();
  const shape = `${input.rows} × ${input.columns}`;
  throw new InputError(`${input.source} must be one row or one column, but is ${shape}`);
}

function programOf({ a, b, c, aeq, beq }: Inputs, free: readonly number[] = []): object {
  const costs = flat(c);
  const stray = costs && free.find((j) => !(j >= 1 && j <= costs.length));
  if (costs && stray !== undefined) {
    throw new InputError(
      `variable ${stray} cannot be free: they are numbered 1 to ${costs.length}`,
    );
  }
  return {
    c: costs,
    a: realPart(a, "lp"),
    b: flat(b),
    aeq: realPart(aeq, "lp"),
    beq: flat(beq),
    free: costs?.map((_, j) => free.includes(j + 1)),
  };
}

function eigenproblemOf({ a, b }: Inputs, settings: Settings): [keyof Replies, object] {
  const { machine, general, vectors, index, interval } = settings;
  const exact = settings.accurate ? binaryLadder().at(-1)! : machine;
  const wanted = { vectors, index, interval };
  const chosen = index !== undefined || interval !== undefined;
  const ai = imaginary(a);
  if (b)
    return ["symmetric-eig", { a: realPart(a, "Ax = λBx"), b: realPart(b, "Ax = λBx"), ...wanted }];
  if (chosen && ai) return ["hermitian-eig", { a: a?.re, ai, ...wanted }];
  return a && (chosen || (!general && !ai && isSymmetric(a, exact)))
    ? ["symmetric-eig", { a: a.re, ...wanted }]
    : ["eig", { a: a?.re, ai, vectors, general }];
}

function requestOf(task: Task, inputs: Inputs, settings: Settings): [keyof Replies, object] {
  const { a, b } = inputs;
  switch (task) {
    case "lp":
      return [task, programOf(inputs, settings.free)];
    case "eig":
      return eigenproblemOf(inputs, settings);
    case "svd":
      return [task, { a: realPart(a, task), vectors: settings.vectors }];
    case "solve":
    case "inverse": {
      const sides = upright(b, a);
      return [task, { a: a?.re, ai: imaginary(a), b: sides?.re, bi: imaginary(sides) }];
    }
    default:
      return [task, { a: realPart(a, task), b: realPart(upright(b, a), task) }];
  }
}

/** Throws an `InputError` that names the source at fault, or a `NoAnswer`. */
export function solveFromData(task: Task, inputs: Inputs, settings: Settings): Solved {
  const [problem, request] = requestOf(task, inputs, settings);
  try {
    const reply = solveProblem(
      problem,
      { ...request, accurate: settings.accurate },
      settings.machine,
      settings.progress,
    );
    return { problem, reply } as Solved;
  } catch (error) {
    if (!(error instanceof ArgumentError)) throw error;
    const input = inputs[error.argument.replace(/i$/, "") as keyof Inputs];
    throw input ? new InputError(input.source + error.fault, { cause: error }) : error;
  }
}
