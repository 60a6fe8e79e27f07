/** Bundles the parts of the web edition, which `handbook report` puts into one page. */
import { readdirSync, readFileSync } from "node:fs";
import { build, type Metafile } from "esbuild";
import type { Licence, Parts, Source } from "../../harness/web/content.js";
import { cached, tool } from "./cache.js";
import { filesIn, read } from "./files.js";
import { libraryLayer } from "../compiler/layers.js";

/** These are shipped only as bundles. */
export const webFolders = ["harness/web/page/", "harness/web/worker/"];

const highlight = tool<typeof import("../compiler/highlight.js")>("scripts/compiler/highlight.ts");

async function sourceOf(file: string): Promise<Source> {
  const text = read(file);
  const spans = await cached([highlight.version, text], async () =>
    (await highlight.load()).spansOf(text),
  );
  return { file, text, spans };
}

/** The licence of this package, and of every other that has gone into the bundles. */
function licencesOf({ inputs }: Metafile): Licence[] {
  const folders = Object.keys(inputs).flatMap(
    (file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? [],
  );
  return [...new Set([".", ...folders.sort()])].map((folder) => {
    const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    if (!file) throw new Error(`${name} is bundled in the web edition, but has no licence`);
    return { name, version, text: readFileSync(`${folder}/${file}`, "utf8") };
  });
}

export async function buildWeb(): Promise<Parts> {
  const { outputFiles, metafile } = await build({
    entryPoints: {
      script: "harness/web/page/main.ts",
      worker: "harness/web/worker/main.ts",
      style: "harness/web/page/styles/index.css",
    },
    outdir: "dist",
    bundle: true,
    minify: true,
    format: "iife",
    charset: "utf8",
    legalComments: "none",
    loader: { ".woff2": "dataurl" },
    write: false,
    metafile: true,
    logLevel: "silent",
  });
  const output = (name: string): string => outputFiles.find((f) => f.path.endsWith(name))!.text;
  const { folders } = libraryLayer;
  const files = folders.flatMap((f) => filesIn(f, ".ts")).filter((f) => !f.endsWith("/index.ts"));
  return {
    script: output("script.js"),
    worker: output("worker.js"),
    style: output("style.css"),
    sources: await Promise.all(files.map(sourceOf)),
    licences: licencesOf(metafile),
  };
}
