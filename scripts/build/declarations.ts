/** The declarations that the package ships. */
import path from "node:path";
import ts from "typescript";
import { compilerOptions, requireNoDiagnostics } from "../compiler/marked-types.js";

/** What `real` is on a machine whose numbers do not fit a double. */
const wideTypes = `
/** Not a JavaScript number: make one with \`real()\`, compute with \`machine.add()\` and its like. */
export interface real { toString(): string; readonly wide: true }
export type integer = number;
`;

/** The declarations of the entries, by path; and in dist/wide/, the procedures' for wide reals. */
export function declarationsOf(entries: readonly string[]): Record<string, string> {
  const program = ts.createProgram([...entries, "procedures/editions/built.d.ts"], {
    ...compilerOptions,
    declaration: true,
    emitDeclarationOnly: true,
    noCheck: true,
    rootDir: ".",
    outDir: "dist",
  });
  const files: Record<string, string> = {};
  const keep = (file: string, text: string): void =>
    void (files[path.relative(".", file).replaceAll(path.sep, "/")] = text);
  requireNoDiagnostics(program.emit(undefined, keep).diagnostics);

  for (const [file, text] of Object.entries(files)) {
    if (!/^dist\/procedures\/(?!drivers\/|editions\/)/.test(file)) continue;
    const isTypes = file.endsWith("/algol/types.d.ts");
    files[file.replace("dist/procedures", "dist/wide")] = isTypes ? wideTypes : text;
  }
  return files;
}
