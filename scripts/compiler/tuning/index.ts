/** Passes that make translated code faster and change no bit of a result: docs/performance.md. */
import { readFileSync } from "node:fs";
import ts from "typescript";
import type { Kinds } from "../kinds.js";
import { turnMatrices } from "./columns.js";
import { inlineInnerprod } from "./innerprod.js";
import { makeKernels } from "./kernels.js";
import { pasteArithmetic } from "./paste.js";
import { holdRows } from "./rows.js";
import { all, asElement, parse } from "./syntax.js";
import { unswitch } from "./unswitch.js";
import { turnings } from "./turnings.js";
import { unroll } from "./unroll.js";
import { startAsNaN } from "./unset.js";

type Pass = (file: ts.SourceFile, matrices: ReadonlySet<string>) => string;

const kdf9 = "procedures/machines/kdf9.ts";
const storage: Pass[] = [
  inlineInnerprod,
  startAsNaN,
  (file) => turnMatrices(file, turnings),
  makeKernels,
  unswitch,
  holdRows,
];

/** By copy. `emulated` serves machines without flat storage too, and is left as translated. */
const passes: Record<string, Pass[]> = {
  native: [...storage, unroll],
  kdf9: [...storage, pasteArithmetic(parse(kdf9, readFileSync(kdf9, "utf8")))],
};

/** The names that are real matrices wherever the file gives them two subscripts. */
function matricesIn(source: ts.SourceFile, kinds: Kinds): Set<string> {
  const arrays = all(source, ts.isElementAccessExpression)
    .filter(asElement)
    .map(({ expression }) => (expression as ts.ElementAccessExpression).expression);
  const names = new Set(arrays.map((array) => array.getText()));
  for (const array of arrays) if (!kinds.isRealMatrix(array)) names.delete(array.getText());
  return names;
}

/** Tunes `text`, the translation of `source` for one copy of a layer. */
export function tune(
  name: string,
  text: string,
  source: ts.SourceFile,
  kinds: Kinds,
  copy: string,
): string {
  if (!passes[copy] || !text.includes("for (")) return text;
  const matrices = matricesIn(source, kinds);
  let file = parse(name, text);
  for (const pass of passes[copy]) {
    text = pass(file, matrices);
    if (text !== file.text) file = parse(name, text);
  }
  return text;
}
