/** Passes that make translated code faster and change no bit of a result: docs/performance.md. */
import remapping from "@jridgewell/remapping";
import type ts from "typescript";
import type { Copy } from "../layers.js";
import type { Mapped } from "../translator.js";
import { transposeMatrices } from "./columns.js";
import { inlineInnerprod } from "./innerprod.js";
import { makeKernels } from "./kernels.js";
import { mapOfMarks, marked } from "./marks.js";
import { pasteArithmetic } from "./paste.js";
import { markPure } from "./pure.js";
import { holdRows } from "./rows.js";
import { parse } from "./syntax.js";
import { unswitch } from "./unswitch.js";
import { transposable } from "./transposable.js";
import { unroll } from "./unroll.js";
import { startAsNaN } from "./unset.js";

type Pass = (file: ts.SourceFile, matrices: ReadonlySet<string>) => string;

const storage: Pass[] = [
  inlineInnerprod,
  startAsNaN,
  (file) => transposeMatrices(file, transposable),
  makeKernels,
  unswitch,
  holdRows,
];

/** The passes for a machine, given the text of its file. */
export function passesFor(tuning: Copy["tuning"], machine: string): Pass[] {
  if (tuning === "ieee") return [...storage, unroll, markPure];
  return [...storage, pasteArithmetic(parse(`procedures/machines/${tuning}.ts`, machine))];
}

/** Tunes a translated file. The map still leads to the source, statement by statement. */
export function tune(name: string, given: Mapped, matrices: string[], passes: Pass[]): Mapped {
  let file = parse(name, marked(parse(name, given.code)));
  for (const pass of passes) {
    const text = pass(file, new Set(matrices));
    if (text !== file.text) file = parse(name, text);
  }
  return { code: file.text, map: remapping([mapOfMarks(file), given.map], () => null).toString() };
}
