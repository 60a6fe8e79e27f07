import path from "node:path";
import ts from "typescript";

/** A fault in the source, with its place. */
export class BuildError extends Error {
  override name = "BuildError";

  static at(node: ts.Node, message: string): BuildError {
    const file = node.getSourceFile();
    const { line } = file.getLineAndCharacterOfPosition(node.getStart());
    const text = node.getText().split("\n")[0];
    return new BuildError(`${path.relative(".", file.fileName)}:${line + 1}: ${text}: ${message}`);
  }
}

/**
 * To users `real` and `integer` are both `number`. The build gives them a mark that the checker
 * carries through variables, elements and calls: an integer may stand for a real, but not the reverse.
 */
const markedTypes = `
  export type real = number & { readonly algol?: "real" | "integer" };
  export type integer = number & { readonly algol?: "integer" };
`;

export const compilerOptions: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  lib: ["lib.es2023.d.ts"],
  module: ts.ModuleKind.NodeNext,
  types: [],
  strict: true,
  skipLibCheck: true,
};

/** The source with marked types. `texts` stand in for files, by path. */
export function markedProgram(
  entries: readonly string[],
  texts: Readonly<Record<string, string>> = {},
): ts.Program {
  const all = Object.entries({ ...texts, "procedures/algol/types.ts": markedTypes });
  const replaced = new Map(all.map(([file, text]) => [path.resolve(file), text]));
  const host = ts.createCompilerHost(compilerOptions, true);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
  host.readFile = (file) => replaced.get(path.resolve(file)) ?? ts.sys.readFile(file);
  return ts.createProgram(
    entries.map((entry) => path.resolve(entry)),
    compilerOptions,
    host,
  );
}

/** What a name stands for, through any imports. */
export function symbolOf(checker: ts.TypeChecker, name: ts.Node): ts.Symbol | undefined {
  const symbol = ts.isShorthandPropertyAssignment(name.parent)
    ? checker.getShorthandAssignmentValueSymbol(name.parent)
    : checker.getSymbolAtLocation(name);
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** Where the value that a name stands for is declared. */
export const declarationOf = (checker: ts.TypeChecker, name: ts.Node): ts.Declaration | undefined =>
  symbolOf(checker, name)?.valueDeclaration;

export function requireNoDiagnostics(diagnostics: readonly ts.Diagnostic[]): void {
  if (diagnostics.length === 0) return;
  throw new BuildError(
    ts.formatDiagnostics(diagnostics, {
      getCanonicalFileName: (file) => file,
      getCurrentDirectory: ts.sys.getCurrentDirectory,
      getNewLine: () => "\n",
    }),
  );
}
