/** The commands that solve a user's own problem. It must stay light: `--help` loads it. */
import { InvalidArgumentError, Option, type Command } from "commander";
import type { Task } from "../protocol/from-data.js";
import type { Files } from "./commands/problem.js";
import { withExamples, withMachine } from "./define.js";

function variableNumbers(text: string, before: number[] = []): number[] {
  if (/^\d{1,9}(,\d{1,9})*$/.test(text)) return [...before, ...text.split(",").map(Number)];
  throw new InvalidArgumentError("It must be the variables' numbers, from 1, such as 1,3.");
}

function placesOfRoots(text: string): number[] {
  const [, first, last = first] = /^(\d{1,9})(?:(?:[,:-]|\.\.)(\d{1,9}))?$/.exec(text) ?? [];
  if (first) return [Number(first), Number(last)];
  throw new InvalidArgumentError("It must be the first and the last, from 1, such as 1,3.");
}

/** The driver reads the numerals, on its machine. */
function endsOfInterval(text: string): (string | null)[] {
  const ends = text.split(/[,:]/).map((end) => end.trim());
  const none = [/^(-inf(inity)?)?$/i, /^(\+?inf(inity)?)?$/i];
  if (ends.length === 2) return ends.map((end, k) => (none[k].test(end) ? null : end));
  throw new InvalidArgumentError("It must be the two ends, such as -1,2.5 or 0,inf.");
}

const valuesOnly = (...conflicts: string[]): Option =>
  new Option("--values-only", "leave out the vectors, which is faster").conflicts(conflicts);

interface Declaration {
  description: string;
  /** Each as its syntax and its meaning, under the name of the field that it fills. */
  files: Partial<Record<keyof Files, [string, string]>>;
  /** What `--out` writes. */
  out: string;
  options?: Option[];
  examples: string[];
}

const matrix = (what: string): [string, string] => ["[a]", `${what} (default: standard input)`];
const system = {
  a: ["<a>", "the matrix; - is standard input"],
  b: ["<b>", "the right-hand sides by columns, or one as a row"],
} satisfies Declaration["files"];

const declarations = (): Record<Task, Declaration> => ({
  eig: {
    description: "eigenvalues and eigenvectors of a matrix, or of Ax = λBx",
    files: {
      a: matrix("a square matrix, real or complex"),
      b: ["[b]", "a positive definite B; A must then be symmetric"],
    },
    out: "the eigenvalues",
    options: [
      new Option("--vectors <file>", "write the eigenvectors, by columns"),
      new Option("--general", "take the unsymmetric route even for a symmetric matrix"),
      valuesOnly("vectors"),
      new Option(
        "--index <first,last>",
        "of a symmetric or Hermitian matrix, only these eigenvalues, from 1 for the least",
      )
        .argParser(placesOfRoots)
        .conflicts(["general", "interval"]),
      new Option("--interval <from,to>", "or only those with from ≤ λ < to")
        .argParser(endsOfInterval)
        .conflicts("general"),
    ],
    examples: [
      "handbook eig a.csv --machine kdf9",
      "handbook eig k.mtx m.mtx --vectors modes.csv",
      "handbook eig a.csv --index 1,3 --values-only",
    ],
  },
  svd: {
    description: "singular value decomposition",
    files: { a: matrix("a real matrix of any shape") },
    out: "the singular values",
    options: [
      new Option("--u <file>", "write U"),
      new Option("--v <file>", "write V"),
      valuesOnly("u", "v"),
    ],
    examples: ["handbook svd a.csv --out s.csv --u u.csv --v v.csv"],
  },
  solve: {
    description: "solve AX = B, real or complex, with iterative refinement",
    files: system,
    out: "the solution",
    examples: ["handbook solve a.csv b.csv --machine decimal --digits 50"],
  },
  lstsq: {
    description: "least squares solution of least norm, for any shape and rank",
    files: system,
    out: "the solution",
    examples: ["handbook lstsq a.csv b.csv"],
  },
  inverse: {
    description: "inverse of a matrix",
    files: { a: matrix("a square matrix, real or complex") },
    out: "the inverse",
    examples: ["handbook inverse a.csv --out inverse.mtx"],
  },
  det: {
    description: "determinant, however large or small",
    files: { a: matrix("a real square matrix") },
    out: "the determinant",
    examples: ['echo "[1 2; 3 4]" | handbook det'],
  },
  cholesky: {
    description: "Cholesky factor of a symmetric positive definite matrix",
    files: { a: matrix("the matrix") },
    out: "the factor",
    examples: ["handbook cholesky a.csv --out l.csv"],
  },
  lp: {
    description: "linear program: minimise c·x subject to Ax ≤ b and x ≥ 0",
    files: {
      c: [
        "[c]",
        "the costs; or, alone, the whole program in MPS or as a JSON object (default: standard input)",
      ],
      a: ["[a]", "the matrix of the inequalities"],
      b: ["[b]", "their bounds"],
    },
    out: "x",
    options: [
      new Option("--aeq <file>", "the matrix of the equations"),
      new Option("--beq <file>", "their right-hand sides"),
      new Option("--free <list>", "the variables that may be negative, such as 1,3").argParser(
        variableNumbers,
      ),
    ],
    examples: [
      "handbook lp afiro.mps.gz",
      "handbook lp c.csv a.csv b.csv --free 2",
      `echo '{"c":[-1,-2],"a":[[1,1]],"b":[4]}' | handbook lp`,
    ],
  },
});

function withReading(command: Command): Command {
  const decimal = new Option(
    "--decimal <mark>",
    "the decimal mark, where a table leaves it in doubt",
  );
  return command
    .addOption(decimal.choices(["point", "comma"]))
    .option("--header", "the first row of each table holds names")
    .option("--no-header", "it holds numbers")
    .option("--row-names", "the first column of each table holds names")
    .option("--no-row-names", "it holds numbers");
}

export function addProblemCommands(handbook: Command): void {
  for (const [task, { description, files, out, options = [], examples }] of Object.entries(
    declarations(),
  )) {
    const command = handbook.command(task).description(description);
    for (const [syntax, meaning] of Object.values(files)) command.argument(syntax, meaning);
    withMachine(command, "ieee")
      .option("--accurate", "make every value right to its last place, in longer arithmetic")
      .addOption(
        new Option("--compare", "print the accurate answer beside the machine's").conflicts(
          "accurate",
        ),
      )
      .option("--json", "print JSON")
      .option(
        "--out <file>",
        `write ${out}: .csv, .tsv, .json, .mtx or .npy, with .gz or not; - is standard output`,
      );
    for (const option of options) command.addOption(option);
    withExamples(withReading(command), ...examples).action(async () => {
      const paths = Object.fromEntries(Object.keys(files).map((key, k) => [key, command.args[k]]));
      await (await import("./commands/problem.js")).problem(task as Task, paths, command.opts());
    });
  }
}
