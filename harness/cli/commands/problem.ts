import { resolve } from "node:path";
import { HandbookError, InputError, NoAnswer } from "../../../procedures/algol/errors.js";
import { ieee } from "../../../procedures/machines/ieee.js";
import type { Machine } from "../../../procedures/machines/machine.js";
import { requireWritable, savePieces } from "../../files/save.js";
import { formatOf, matrixPieces } from "../../files/write.js";
import {
  besideRemarks,
  compared,
  yardstick,
  type ComparedPart,
} from "../../protocol/comparison.js";
import type { Task } from "../../protocol/from-data.js";
import { jsonOf, partsOf, remarksOf, verdictOf, type Part } from "../../protocol/parts.js";
import type { MachineFlags } from "../define.js";
import { chosenMachine } from "../machine-flags.js";
import { matrixLines } from "../../text/matrix.js";
import { columns } from "../../text/columns.js";
import { comparisonLines } from "../../text/comparison.js";
import { escaped } from "../../text/escape.js";
import { note, print, printAll, printJson, printLongJson, styled } from "../terminal.js";
import { solveFiles, type Files, type InputFlags } from "./problem-input.js";

export type { Files };

type Destinations = Partial<Record<Part["key"], string>>;
type Flags = MachineFlags & InputFlags & Destinations & { json?: boolean };

/** A terminal is not sent a matrix with more elements than this. */
const MOST_SHOWN = 10_000;

const isStdout = (path?: string): boolean => path === "-" || path === "/dev/stdout";

/** Before the work is done, so that none is lost to a slip in a name. */
function checkDestinations({ out, vectors, u, v, json }: Flags): void {
  const paths = [out, vectors, u, v].filter((path) => path !== undefined);
  if (json && paths.some(isStdout)) throw new InputError("--json needs standard output to itself");
  if (new Set(paths.map((path) => resolve(path))).size < paths.length) {
    throw new InputError("each part of the answer needs a file of its own");
  }
  paths.forEach(requireWritable);
}

function save(part: Part, path: string, machine: Machine): Promise<void> {
  const format = formatOf(path);
  if (format === "npy" && !machine.fitsDouble)
    note(`${path} holds the nearest doubles, not every digit`);
  return savePieces(path, matrixPieces(part, format));
}

async function printPart(
  part: Part,
  path: string | undefined,
  machine: Machine,
  pair?: ComparedPart,
): Promise<void> {
  const title = styled("bold", part.title);
  const { isTTY, columns: width } = process.stdout;
  const [m, n] = [part.re.length, part.re[0].length];
  if (path !== undefined) return print(`${title}: written to ${escaped(path)}`, "");
  if (isTTY && m * n > MOST_SHOWN) {
    return print(`${title}: ${m} × ${n}, too large to show; --${part.key} FILE writes it`, "");
  }
  print(title);
  await printAll(
    pair
      ? comparisonLines(pair, machine)
      : matrixLines(part, machine, isTTY ? width || 80 : Infinity),
  );
  print("");
}

export async function problem(task: Task, files: Files, flags: Flags): Promise<void> {
  const machine = chosenMachine(flags) ?? ieee;
  checkDestinations(flags);
  const [solved, accurate] = await solveFiles(task, files, flags, machine).catch(
    (error: unknown) => {
      if (flags.json && error instanceof NoAnswer) printJson({ error: error.message });
      throw error;
    },
  );
  const parts = partsOf(solved, machine);
  for (const part of parts) {
    const path = flags[part.key];
    if (path !== undefined) await save(part, path, machine);
  }

  const remarks = columns([
    ...remarksOf(solved, machine),
    ...(accurate ? besideRemarks(solved, accurate) : []),
  ]);
  if (flags.json)
    await printLongJson({ ...jsonOf(solved), ...(accurate && { accurate: jsonOf(accurate) }) });
  else if (parts.some(({ key }) => isStdout(flags[key]))) console.error(remarks.join("\n"));
  else {
    const pairs = accurate ? compared(parts, partsOf(accurate, yardstick(machine)), machine) : [];
    for (const part of parts) {
      await printPart(
        part,
        flags[part.key],
        machine,
        pairs.find(({ key }) => key === part.key),
      );
    }
    if (pairs.length > 0) print("[ ] marks the first wrong digit.", "");
    print(...remarks);
  }
  const verdict = verdictOf(solved);
  if (verdict) throw new HandbookError(verdict);
  if (parts.length === 0 && (flags.out ?? flags.vectors) !== undefined) {
    throw new HandbookError("no eigenvalue lies in the interval, so nothing was written");
  }
}
