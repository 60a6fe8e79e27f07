/**
 * Lets Vite, and so vitest, run the source as it stands. `#built/*` is translated when it is first
 * imported, and is not tuned. `virtual:dist` brings dist/ up to date, for a test that runs what is
 * shipped; `virtual:dist/types` adds the declarations.
 */
import { spawnSync } from "node:child_process";
import path from "node:path";
import type { Plugin } from "vite";
import { layers } from "../compiler/layers.js";
import { makeCopy } from "./copies.js";
import { data, dataModule } from "./data.js";
import { read } from "./files.js";
import { Sources } from "./sources.js";
import { inputs, isFresh } from "./stamp.js";
import { tracedModule } from "./traced.js";

/** No such folder exists. The modules stand in it as they do in dist/built/. */
const FOLDER = "built";

function buildIfStale(types: boolean): void {
  if (isFresh(types)) return;
  const args = ["--import", "tsx", "scripts/build/main.ts", ...(types ? [] : ["--no-types"])];
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  if (status !== 0) throw new Error(`the build failed:\n${stderr}`);
}

export function builtFromSource(): Plugin {
  const prefix = `${path.resolve(FOLDER).replaceAll(path.sep, "/")}/`;
  return {
    name: "built-from-source",
    enforce: "pre",

    resolveId(id) {
      // What is shipped must be there before it can be found.
      if (/^(wilkinson-reinsch\b|(\.\.\/)+dist\/)/.test(id)) buildIfStale(false);
      if (id.startsWith(prefix)) return id;
      if (id.startsWith(`/${FOLDER}/`)) return prefix + id.slice(FOLDER.length + 2);
      if (id === "virtual:dist") return `${prefix}dist.js`;
      if (id === "virtual:dist/types") return `${prefix}dist-types.js`;
      // Untuned, it is the same text.
      if (id === "#built/library.kdf9") id = "#built/library.emulated";
      return id.startsWith("#built/") ? `${prefix}${id.slice("#built/".length)}.js` : undefined;
    },

    async load(id) {
      if (!id.startsWith(prefix)) return;
      const name = path.basename(id, ".js");
      const uses = (file: string): void => this.addWatchFile(path.resolve(file));
      if (Object.hasOwn(data, name)) return dataModule(await data[name](uses));
      if (name === "traced") return tracedModule(FOLDER, uses);
      if (["dist", "dist-types", "web"].includes(name)) {
        inputs().forEach((file) => uses(file));
        buildIfStale(name === "dist-types");
        return name === "web" ? read("dist/built/web.js") : "export {};";
      }
      const [layerName, copyName] = name.split(".");
      const layer = layers.find((candidate) => candidate.name === layerName);
      const copy = layer?.copies[copyName];
      if (!copy) throw new Error(`the build makes no #built/${name}`);
      const sources = await Sources.from([layer.entry]);
      for (const file of sources.files.keys()) uses(file);
      const { code, map } = await makeCopy(sources, layer, { ...copy, tuning: undefined }, FOLDER);
      return { code, map };
    },
  };
}
