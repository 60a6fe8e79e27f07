import path from "node:path";
import { build, type Plugin } from "esbuild";
import { links, type Layer } from "../compiler/layers.js";
import { BuildError } from "../compiler/marked-types.js";
import { prelude } from "../compiler/translate.js";

const relative = (file: string): string => path.relative(".", file).replaceAll(path.sep, "/");

/** Serves the translated files, and leaves the linked modules out. */
function layerPlugin(layer: Layer, translated: ReadonlyMap<string, string>): Plugin {
  const inside = (file: string): boolean =>
    translated.has(file) || file.startsWith("procedures/algol/");
  return {
    name: "layer",
    setup(bundler) {
      bundler.onResolve({ filter: /.*/ }, ({ kind, path: specifier, resolveDir }) => {
        if (kind === "entry-point") return undefined;
        const file = relative(path.resolve(resolveDir, specifier)).replace(/\.js$/, ".ts");
        if (links[file]) return { path: links[file], external: true };
        if (inside(file)) return { path: path.resolve(file) };
        return { errors: [{ text: `the layer ${layer.name} cannot import ${specifier}` }] };
      });
      bundler.onLoad({ filter: /\.ts$/ }, ({ path: file }) => {
        const contents = translated.get(relative(file));
        return contents === undefined ? undefined : { contents, loader: "ts" };
      });
    },
  };
}

/** Turns a bundled module into a function from its imports to its exports. */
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
  if (left)
    throw new BuildError(`${left[0]}: a linked module must be imported and exported by name`);
  return `export default function ($links) {${prelude(body)}\n${body}return {};\n}\n`;
}

/** One copy of a layer, as the text of a module, and the names that it exports. */
export async function bundle(
  layer: Layer,
  translated: ReadonlyMap<string, string>,
): Promise<{ code: string; names: string[] }> {
  const { outputFiles, metafile } = await build({
    entryPoints: [layer.entry],
    bundle: true,
    format: "esm",
    charset: "utf8",
    write: false,
    metafile: true,
    logLevel: "silent",
    tsconfigRaw: {},
    plugins: [layerPlugin(layer, translated)],
  });
  return {
    code: asFactory(outputFiles[0].text),
    names: Object.values(metafile.outputs)[0].exports,
  };
}
