/** The steps of the build. Each gives files of dist/, by path. */
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import type { Checked } from "../../procedures/algol/procedure.js";
import { findMachine, machineNames } from "../../procedures/machines/index.js";
import { layers, libraryLayer } from "../compiler/layers.js";
import { cached, tool } from "./cache.js";
import { makeCopy } from "./copies.js";
import { data, dataModule } from "./data.js";
import { filesIn, relative } from "./files.js";
import { idIn } from "./listings.js";
import { Sources } from "./sources.js";
import { tracedModule } from "./traced.js";
import { buildWeb, webFolders } from "./web.js";

export type Files = Record<string, string>;

const publicEntries = [
  "procedures/index.ts",
  "procedures/editions/index.ts",
  "procedures/drivers/index.ts",
  "harness/conformance/index.ts",
];

/** dist/kdf9.js and its like: the library's exports, on one machine. */
function machineModule(machine: string, names: readonly string[]): string {
  if (machine === "ieee") return 'export * from "./built/library.native.js";\n';
  const source =
    machine === "kdf9"
      ? 'import { library } from "./procedures/editions/kdf9.js";'
      : `import { edition } from "./procedures/editions/edition.js";\nconst library = edition("${machine}");`;
  return `${source}\nexport const { ${names.join(", ")} } = library;\n`;
}

export async function translatedModules(): Promise<Files> {
  const files: Files = {};
  for (const layer of layers) {
    const sources = await Sources.from([layer.entry]);
    for (const [name, copy] of Object.entries(layer.copies)) {
      const { code, map, names } = await makeCopy(sources, layer, copy, "dist/built");
      const file = `${layer.name}.${name}.js`;
      files[`dist/built/${file}`] = `${code}//# sourceMappingURL=${file}.map\n`;
      files[`dist/built/${file}.map`] = map;
      if (!copy.linked) continue;
      for (const machine of machineNames)
        files[`dist/${machine}.js`] = machineModule(machine, names);
    }
  }
  files["dist/built/traced.js"] = await tracedModule("dist/built", () => {});
  return files;
}

/** The rest of the source needs only its types stripped. */
export async function plainModules(): Promise<Files> {
  const built = [...layers.flatMap(({ folders }) => folders), ...webFolders, "procedures/index.ts"];
  const { outputFiles } = await build({
    entryPoints: [...filesIn("procedures", ".ts"), ...filesIn("harness", ".ts")].filter(
      (file) => !file.endsWith(".d.ts") && !built.some((folder) => file.startsWith(folder)),
    ),
    outbase: ".",
    outdir: "dist",
    format: "esm",
    charset: "utf8",
    sourcemap: true,
    write: false,
    logLevel: "silent",
  });
  return Object.fromEntries(outputFiles.map((file) => [relative(file.path), file.text]));
}

export async function dataModules(): Promise<Files> {
  const files: Files = {};
  for (const [name, make] of Object.entries(data))
    files[`dist/built/${name}.js`] = dataModule(await make(() => {}));
  return files;
}

/** It bundles what the steps above have written. */
export async function webModule(): Promise<Files> {
  return { "dist/built/web.js": dataModule(await buildWeb()) };
}

export async function declarations(): Promise<Files> {
  const emitter = tool<typeof import("./declarations.js")>("scripts/build/declarations.ts");
  const sources = await Sources.from(publicEntries);
  const signatures = [...sources.files].map(([name, { signature }]) => [name, signature]);
  const library: Record<string, Partial<Checked>> = await import(
    pathToFileURL("dist/ieee.js").href
  );
  const byId = new Map(Object.values(library).map(({ heading }) => [heading?.id, heading]));
  const headings = sources.within(libraryLayer.folders).flatMap((file) => {
    const heading = byId.get(idIn(file));
    return heading ? [[file.name, heading] as const] : [];
  });
  const wide = machineNames.filter((name) => !findMachine(name).fitsDouble);
  const files = await cached([emitter.version, signatures, headings, wide], async () =>
    (await emitter.load()).declarationsOf(publicEntries, headings, wide),
  );
  for (const machine of machineNames) {
    const folder = wide.includes(machine) ? "wide" : "procedures";
    files[`dist/${machine}.d.ts`] = `export * from "./${folder}/index.js";\n`;
  }
  return files;
}
