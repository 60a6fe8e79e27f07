/** From the files of the source to their translations. */
import path from "node:path";
import MagicString from "magic-string";
import ts from "typescript";
import { Kinds } from "./kinds.js";
import type { Arithmetic } from "./layers.js";
import { markedProgram, requireNoDiagnostics } from "./marked-types.js";
import { translate } from "./translate.js";
import { all, asElement } from "./tuning/syntax.js";

/** Code, and its source map as JSON. */
export interface Mapped {
  code: string;
  map: string;
}

export interface Translations extends Record<Arithmetic, Mapped> {
  /** The names that are real matrices wherever the file gives them two subscripts. */
  matrices: string[];
}

function matricesIn(source: ts.SourceFile, kinds: Kinds): string[] {
  const arrays = all(source, ts.isElementAccessExpression)
    .filter(asElement)
    .map(({ expression }) => (expression as ts.ElementAccessExpression).expression);
  const names = new Set(arrays.map((array) => array.getText()));
  for (const array of arrays) if (!kinds.isRealMatrix(array)) names.delete(array.getText());
  return [...names];
}

/** Checks the files' types, and translates each. `texts` stand in for files, by path. */
export function translator(
  files: readonly string[],
  texts?: Record<string, string>,
): (file: string) => Translations {
  const program = markedProgram(files, texts);
  const kinds = new Kinds(program.getTypeChecker());
  return (name) => {
    const file = program.getSourceFile(path.resolve(name)) as ts.SourceFile;
    requireNoDiagnostics(program.getSyntacticDiagnostics(file));
    requireNoDiagnostics(program.getSemanticDiagnostics(file));
    const edited = (arithmetic: Arithmetic): Mapped => {
      const text = new MagicString(file.text);
      translate(text, file, kinds, arithmetic);
      const options = { source: path.basename(name), hires: "boundary" } as const;
      const map = text.generateMap({ ...options, includeContent: true });
      return { code: text.toString(), map: map.toString() };
    };
    return {
      native: edited("native"),
      emulated: edited("emulated"),
      matrices: matricesIn(file, kinds),
    };
  };
}
