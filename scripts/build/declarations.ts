/** The declarations that the package ships. */
import ts from "typescript";
import type { Heading } from "../../procedures/algol/heading.js";
import { compilerOptions, requireNoDiagnostics } from "../compiler/marked-types.js";
import { documented } from "./documentation.js";
import { relative } from "./files.js";

/** What `real` is on a machine whose numbers do not fit a double. */
const wideTypes = `
/** Not a JavaScript number: make one with \`real()\`, compute with \`machine.add()\` and its like. */
export interface real { toString(): string; readonly wide: true }
export type integer = number;
`;

const wideEditions = (names: readonly string[]): string => `
/** The names of the machines whose numbers do not fit a double. */
export type WideName = ${names.map((name) => JSON.stringify(name)).join(" | ")};
/** The procedures on such a machine. */
export type WideLibrary = typeof import("../../wide/index.js");
`;

/** The declarations of the entries, by path; and in dist/wide/, the procedures' for wide reals. */
export function declarationsOf(
  entries: readonly string[],
  headings: readonly (readonly [file: string, heading: Heading])[],
  wideNames: readonly string[],
): Record<string, string> {
  const program = ts.createProgram([...entries, "procedures/editions/built.d.ts"], {
    ...compilerOptions,
    declaration: true,
    emitDeclarationOnly: true,
    noCheck: true,
    rootDir: ".",
    outDir: "dist",
  });
  const files: Record<string, string> = {};
  const keep = (file: string, text: string): void => void (files[relative(file)] = text);
  requireNoDiagnostics(program.emit(undefined, keep).diagnostics);

  for (const [source, heading] of headings) {
    const file = `dist/${source.replace(/ts$/, "d.ts")}`;
    files[file] = documented(file, files[file], heading);
  }
  files["dist/procedures/editions/wide.d.ts"] = wideEditions(wideNames);

  for (const [file, text] of Object.entries(files)) {
    if (!/^dist\/procedures\/(?!drivers\/|editions\/)/.test(file)) continue;
    const isTypes = file.endsWith("/algol/types.d.ts");
    files[file.replace("dist/procedures", "dist/wide")] = isTypes ? wideTypes : text;
  }
  return files;
}
