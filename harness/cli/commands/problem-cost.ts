/** What a problem will ask of this computer, found out before the work is begun. */
import { totalmem } from "node:os";
import { getHeapStatistics } from "node:v8";
import { HandbookError, InputError } from "../../../procedures/algol/errors.js";
import { doubleDouble } from "../../../procedures/machines/double-double.js";
import type { Room } from "../../files/parse.js";
import { solveFromData, type Input, type Inputs } from "../../protocol/from-data.js";
import type { Settings, Task } from "../../protocol/from-data.js";
import { solveProblem } from "../../protocol/problems.js";

const MB = 2 ** 20;

/** The limit that V8 reports counts its young generation too, where no matrix stays. */
const HEAP = getHeapStatistics().heap_size_limit - 48 * MB;
const MEMORY = Math.min(totalmem(), process.constrainedMemory() || Infinity);
/** What the program itself takes. */
const PROGRAM = 20 * MB;

/** Why so many bytes do not fit in the heap and beside it, if they do not. */
function lack(task: Task, onHeap: number, beside: number): string | undefined {
  const needs = (bytes: number): string => `${task} needs ${Math.ceil(bytes / MB)} MB or more`;
  const [heap, all] = [PROGRAM + onHeap, PROGRAM + onHeap + beside];
  if (all > MEMORY) return `${needs(all)}, but there are ${Math.floor(MEMORY / MB)} MB of memory`;
  // The collector gives up before the heap is quite full.
  if (heap <= 0.9 * HEAP) return undefined;
  const wanted = Math.ceil((2 * heap) / (1024 * MB)) * 1024;
  return (
    `${needs(heap / 0.9)}, but Node's heap holds ${Math.floor(HEAP / MB)} MB; ` +
    `set NODE_OPTIONS=--max-old-space-size=${wanted}`
  );
}

function answerEntries(
  task: Task,
  m: number,
  n: number,
  { vectors, index, interval }: Settings,
): number {
  if (vectors === false || index || interval) return 0;
  if (task === "svd") return (m + n) * Math.min(m, n);
  return ["eig", "inverse", "cholesky"].includes(task) ? m * n : 0;
}

/**
 * The input and the answer are plain arrays of doubles. Every task was measured to hold three or
 * more copies of the input in the machine's own arrays. Doubles lie there beside the heap; a longer
 * real is an object on it. These are the least figures, so that what would fit is not refused.
 */
function lackFor(
  task: Task,
  input: number,
  answer: number,
  settings: Settings,
): string | undefined {
  const machine = settings.accurate ? doubleDouble : settings.machine;
  const [plain, own] = [8 * (input + answer), 3 * input];
  if (machine.fitsDouble) return lack(task, plain, 8 * own);
  return lack(task, plain + own * (10 - 2.6 * Math.log10(machine.epsilon)), 0);
}

/** For a reader, which can then refuse a file by the size that it declares. */
export function roomFor(task: Task, settings: Settings): Room {
  return {
    forMatrix: (m, n) => lackFor(task, m * n, answerEntries(task, m, n, settings), settings),
    forBytes: (bytes) => lack(task, bytes, 0),
  };
}

/** Once all the files are read, it is known whether the answer has imaginary parts. */
export function requireRoom(task: Task, inputs: Inputs, settings: Settings): void {
  const { a, b } = inputs;
  if (!a) return;
  const size = ({ rows, columns, im }: Input): number => rows * columns * (im ? 2 : 1);
  const input = Object.values(inputs).reduce((sum, each) => sum + size(each), 0);
  const complex = a.im || (task === "eig" && (settings.general || !looksSymmetric(a)));
  const solution = b && task !== "eig" && b.rows > 1 ? a.columns * b.columns : 0;
  const answer = (solution + answerEntries(task, a.rows, a.columns, settings)) * (complex ? 2 : 1);
  const why = lackFor(task, input, answer, settings);
  if (why) throw new InputError(`${a.source}: too large at ${a.rows} × ${a.columns}: ${why}`);
}

/** Numbers between -1 and 1, with no pattern that a procedure could profit by. */
const scatter = (i: number, j: number): number =>
  (Math.sin(i * 12.9898 + j * 78.233 + 1) * 43758) % 1;

function filled(m: number, n: number, entry: (i: number, j: number) => number): number[][] {
  return Array.from({ length: m }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j)));
}

/** A full matrix that no task finds hard or trivial: positive definite, if it is to be symmetric. */
function sample(like: Input, rows: number, columns: number, symmetric: boolean): Input {
  const part = (entry: typeof scatter): number[][] => filled(rows, columns, entry);
  const re = symmetric
    ? part((i, j) => (i === j ? 2 * Math.sqrt(rows) : scatter(Math.min(i, j), Math.max(i, j))))
    : part(scatter);
  const hermitian = (i: number, j: number): number =>
    Math.sign(i - j) * scatter(Math.max(i, j), Math.min(i, j));
  const im = like.im && part(symmetric ? hermitian : (i, j) => scatter(j + 1, i));
  return { ...like, rows, columns, re, im };
}

const looksSymmetric = ({ rows, columns, re }: Input): boolean =>
  rows === columns && re.every((row, i) => row.every((x, j) => j >= i || x === re[j][i]));

/** A short trial is mostly start-up, and a long one is a wait of its own. */
const TRIAL_SECONDS = { least: 0.2, most: 2 };
const WORTH_A_WORD = 120;

/** Solves a smaller problem, whose sizes are the `scaled` ones. */
type Trial = (scaled: (size: number) => number) => void;

/**
 * The processor time that a full problem of m × n takes here, or 0 if it is surely short. Like
 * problems of growing size are timed, and the last is scaled as m n min(m, n).
 */
function extrapolated(m: number, n: number, { machine, accurate }: Settings, trial: Trial): number {
  const least = accurate || !machine.fitsDouble ? 1e5 : machine.name === "ieee" ? 1e8 : 1e7;
  if (m * n * Math.min(m, n) < least) return 0;
  let seconds = Infinity;
  for (let ratio = 12 / Math.min(m, n); ratio <= 0.5; ratio *= 1.5) {
    const start = process.cpuUsage();
    try {
      trial((size) => Math.ceil(size * ratio));
    } catch (error) {
      // The problem itself will be refused, with its own sizes in the message.
      if (error instanceof HandbookError) return 0;
      throw error;
    }
    const taken = process.cpuUsage(start).user / 1e6;
    // Start-up swells the first estimates. Once it no longer counts, two in a row agree.
    const settled = taken > TRIAL_SECONDS.least && taken / ratio ** 3 > 0.7 * seconds;
    seconds = taken / ratio ** 3;
    if (settled || taken > TRIAL_SECONDS.most || seconds < WORTH_A_WORD / 2) break;
  }
  return seconds < Infinity ? seconds : 0;
}

export function secondsFor(task: Task, inputs: Inputs, settings: Settings): number {
  const { a, b, c, aeq } = inputs;
  if (c) return secondsForProgram((a?.rows ?? 0) + (aeq?.rows ?? 0), c.rows * c.columns, settings);
  if (!a) return 0;
  const { machine, general, vectors, accurate } = settings;
  const chosen = settings.index !== undefined || settings.interval !== undefined;
  const symmetric = chosen || looksSymmetric(a);
  return extrapolated(a.rows, a.columns, settings, (scaled) => {
    const [m, n] = [scaled(a.rows), scaled(a.columns)];
    const sides = b && sample(b, m, b.rows === 1 ? 1 : scaled(b.columns), task === "eig");
    const index: Settings["index"] = chosen ? [1, 1] : undefined;
    solveFromData(
      task,
      { a: sample(a, m, n, symmetric), b: sides },
      { machine, general, vectors, index, accurate },
    );
  });
}

/** The trial has positive costs and an interior point that is not the origin, so both phases run. */
export function secondsForProgram(m: number, n: number, settings: Settings): number {
  const { machine, accurate } = settings;
  return extrapolated(m, n, settings, (scaled) => {
    const a = filled(scaled(m), scaled(n), scatter);
    const b = a.map((row) => row.reduce((sum, x) => sum + x, 0.1));
    solveProblem("lp", { c: a[0].map((_, j) => 2 + scatter(j, -1)), a, b, accurate }, machine);
  });
}

/** Undefined for a wait that needs no warning. */
export function waitInWords(seconds: number): string | undefined {
  if (seconds < WORTH_A_WORD) return undefined;
  const minutes = seconds / 60;
  const [amount, unit] =
    minutes < 120
      ? [minutes, "minutes"]
      : minutes < 2880
        ? [minutes / 60, "hours"]
        : [minutes / 1440, "days"];
  return `about ${Number(amount.toPrecision(1))} ${unit}`;
}
