/** Builds dist/. With --no-types it leaves out the declarations, which takes half the time. */
import { chmodSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { bundle } from "./bundle.js";
import { filesIn, write } from "./files.js";
import { Kinds } from "../compiler/kinds.js";
import { layers } from "../compiler/layers.js";
import { writeMachineModules, writeTypes } from "./machine-modules.js";
import { BuildError, markedProgram, requireNoDiagnostics } from "../compiler/marked-types.js";
import { translate } from "../compiler/translate.js";
import { tune } from "../compiler/tuning/index.js";
import { buildWeb, webFolders } from "./web.js";

const publicEntries = [
  "procedures/index.ts",
  "procedures/editions/index.ts",
  "procedures/drivers/index.ts",
  "harness/conformance/index.ts",
];

async function buildLayers(): Promise<void> {
  const program = markedProgram(layers.map(({ entry }) => entry));
  const kinds = new Kinds(program.getTypeChecker());
  for (const layer of layers) {
    const files = layer.folders
      .flatMap((folder) => filesIn(folder, ".ts"))
      .flatMap((name) => {
        const file = program.getSourceFile(path.resolve(name));
        return file ? [{ name, file }] : [];
      });
    requireNoDiagnostics(
      files.flatMap(({ file }) => [
        ...program.getSyntacticDiagnostics(file),
        ...program.getSemanticDiagnostics(file),
      ]),
    );
    for (const [copy, arithmetic] of Object.entries(layer.copies)) {
      const translated = new Map(
        files.map(({ name, file }) => [
          name,
          tune(name, translate(file, kinds, arithmetic), file, kinds, copy),
        ]),
      );
      const { code, names } = await bundle(layer, translated);
      write(`dist/built/${layer.name}.${copy}.js`, code);
      if (layer.name === "library") writeMachineModules(names);
    }
  }
}

/** The rest of the source needs only its types stripped. */
async function buildPlainModules(): Promise<void> {
  const built = [...layers.flatMap(({ folders }) => folders), ...webFolders, "procedures/index.ts"];
  await build({
    entryPoints: [...filesIn("procedures", ".ts"), ...filesIn("harness", ".ts")].filter(
      (file) => !file.endsWith(".d.ts") && !built.some((folder) => file.startsWith(folder)),
    ),
    outbase: ".",
    outdir: "dist",
    format: "esm",
    charset: "utf8",
    logLevel: "silent",
  });
  chmodSync("dist/harness/cli/main.js", 0o755);
}

/** As a module, so that it loads alike in Node and in a browser. */
function buildReferenceData(): void {
  const data: unknown[] = filesIn("reference-data", ".json")
    .filter((file) => !file.endsWith("schema.json"))
    .map((file) => JSON.parse(readFileSync(file, "utf8")));
  write(
    "dist/built/reference-data.js",
    `export default () => JSON.parse(${JSON.stringify(JSON.stringify(data))});\n`,
  );
}

try {
  rmSync("dist", { recursive: true, force: true });
  await buildLayers();
  await buildPlainModules();
  buildReferenceData();
  await buildWeb();
  if (!process.argv.includes("--no-types")) writeTypes(publicEntries);
} catch (error) {
  if (!(error instanceof BuildError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
