import { readFileSync } from "node:fs";
import ts from "typescript";
import { findMachine, machineNames } from "../../procedures/machines/index.js";
import { filesIn, write } from "./files.js";
import { compilerOptions, requireNoDiagnostics } from "../compiler/marked-types.js";

/** Writes dist/kdf9.js and its like: the library's exports, on one machine. */
export function writeMachineModules(names: readonly string[]): void {
  for (const machine of machineNames) {
    const source = ["ieee", "kdf9"].includes(machine)
      ? `import { library } from "./procedures/editions/${machine}.js";`
      : `import { edition } from "./procedures/editions/edition.js";\nconst library = edition("${machine}");`;
    write(`dist/${machine}.js`, `${source}\nexport const { ${names.join(", ")} } = library;\n`);
  }
}

/** What `real` is on a machine whose numbers do not fit a double. */
const wideTypes = `
/** Not a JavaScript number: make one with \`real()\`, compute with \`machine.add()\` and its like. */
export interface real { toString(): string; readonly wide: true }
export type integer = number;
`;

/** Writes the declarations of the public entry points, and of each machine's module. */
export function writeTypes(entries: readonly string[]): void {
  const program = ts.createProgram([...entries, "procedures/editions/built.d.ts"], {
    ...compilerOptions,
    declaration: true,
    emitDeclarationOnly: true,
    noCheck: true,
    rootDir: ".",
    outDir: "dist",
  });
  requireNoDiagnostics(program.emit().diagnostics);

  for (const file of filesIn("dist/procedures", ".d.ts")) {
    if (/\/(drivers|editions)\//.test(file)) continue;
    const text = file.endsWith("/algol/types.d.ts") ? wideTypes : readFileSync(file, "utf8");
    write(file.replace("dist/procedures", "dist/wide"), text);
  }
  for (const machine of machineNames) {
    const folder = findMachine(machine).fitsDouble ? "procedures" : "wide";
    write(`dist/${machine}.d.ts`, `export * from "./${folder}/index.js";\n`);
  }
}
