import path from "node:path";
import { build, type Plugin } from "esbuild";
import { links, type Copy, type Layer } from "../compiler/layers.js";
import { prelude } from "../compiler/prelude.js";
import type { Mapped } from "../compiler/translator.js";
import { relative } from "./files.js";

/** A module of the source, as a built module imports it. */
const beside = (file: string): string => `../${file.replace(/\.ts$/, ".js")}`;

/** Serves the translated files, and leaves the linked modules out. */
function layerPlugin(layer: Layer, copy: Copy, translated: ReadonlyMap<string, Mapped>): Plugin {
  const inside = (file: string): boolean =>
    translated.has(file) || file.startsWith("procedures/algol/");
  return {
    name: "layer",
    setup(bundler) {
      bundler.onResolve({ filter: /.*/ }, ({ kind, path: specifier, resolveDir }) => {
        if (kind === "entry-point") return undefined;
        const file = relative(path.resolve(resolveDir, specifier)).replace(/\.js$/, ".ts");
        if (links[file]) return { path: copy.linked ? beside(file) : links[file], external: true };
        if (inside(file)) return { path: path.resolve(file) };
        return { errors: [{ text: `the layer ${layer.name} cannot import ${specifier}` }] };
      });
      bundler.onLoad({ filter: /\.ts$/ }, ({ path: file }) => {
        const { code, map } = translated.get(relative(file)) ?? {};
        if (map === undefined) return undefined;
        const url = `data:application/json;base64,${Buffer.from(map).toString("base64")}`;
        return { contents: `${code}\n//# sourceMappingURL=${url}`, loader: "ts" };
      });
    },
  };
}

/** Turns a bundled module into a function from its imports to its exports, line for line. */
function asFactory(code: string): string {
  const body = code
    .replace(
      /^import \{([^}]*)\} from "(\w+)";$/gm,
      (_, names: string, link: string) =>
        `const {${names.replaceAll(" as ", ": ")}} = $links.${link};`,
    )
    .replace(/^import "\w+";$/gm, "")
    .replace(
      /^export \{([^}]*)\};$/m,
      (_, names: string) => `return {${names.replace(/([\w$]+) as (\w+)/g, "$2: $1")}};`,
    );
  const left = /^(import|export) .*/m.exec(body);
  if (left) throw new Error(`${left[0]}: a linked module must be imported and exported by name`);
  return `export default function ($links) {${body}return {};\n}\n`;
}

/** One copy of a layer, as a module in `folder`, and the names that it exports. */
export async function bundle(
  layer: Layer,
  copy: Copy,
  translated: ReadonlyMap<string, Mapped>,
  folder: string,
): Promise<Mapped & { names: string[] }> {
  const machine = copy.linked
    ? `import { machine as $machine } from "${beside("procedures/algol/this-machine.ts")}";`
    : "const $machine = $links.machine.machine;";
  const halt = copy.linked ? "" : "const $Halt = $links.errors.Halt;";
  const texts = [...translated.values()].map(({ code }) => code);
  const { outputFiles, metafile } = await build({
    entryPoints: [layer.entry],
    outfile: `${folder}/${layer.name}.js`,
    // The first line is left for the head of a function.
    banner: { js: `\n${machine}${halt}${prelude(texts.join("\n"))}` },
    bundle: true,
    format: "esm",
    charset: "utf8",
    sourcemap: "external",
    write: false,
    metafile: true,
    logLevel: "silent",
    tsconfigRaw: {},
    plugins: [layerPlugin(layer, copy, translated)],
  });
  const [map, code] = outputFiles.map(({ text }) => text);
  return {
    code: copy.linked ? code : asFactory(code),
    map,
    names: Object.values(metafile.outputs).flatMap(({ exports }) => exports),
  };
}
