/** Bundles the parts of the web edition, which `handbook report` puts into one page. */
import { readdirSync, readFileSync } from "node:fs";
import { build, type Metafile } from "esbuild";
import ts from "typescript";
import type { Licence, Parts, Source, Span } from "../../harness/web/content.js";
import { filesIn, write } from "./files.js";
import { layers } from "../compiler/layers.js";
import { BuildError } from "../compiler/marked-types.js";

/** These are shipped only as bundles. */
export const webFolders = ["harness/web/page/", "harness/web/worker/"];

const spanKinds: Partial<Record<ts.ClassificationType, Span[2]>> = {
  [ts.ClassificationType.keyword]: "keyword",
  [ts.ClassificationType.comment]: "comment",
  [ts.ClassificationType.stringLiteral]: "string",
};

function sourceOf(file: string): Source {
  const text = readFileSync(file, "utf8");
  const { spans: triples } = ts
    .createClassifier()
    .getEncodedLexicalClassifications(text, ts.EndOfLineState.None, false);
  const spans: Span[] = [];
  for (let k = 0; k < triples.length; k += 3) {
    const [start, length, type] = triples.slice(k, k + 3);
    const isAlgolType = ["real", "integer"].includes(text.slice(start, start + length));
    const kind = isAlgolType ? "keyword" : spanKinds[type as ts.ClassificationType];
    if (kind) spans.push([start, length, kind]);
  }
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
    if (!file) throw new BuildError(`${name} is bundled in the web edition, but has no licence`);
    return { name, version, text: readFileSync(`${folder}/${file}`, "utf8") };
  });
}

export async function buildWeb(): Promise<void> {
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
  const { folders } = layers.find(({ name }) => name === "library")!;
  const parts: Parts = {
    script: output("script.js"),
    worker: output("worker.js"),
    style: output("style.css"),
    sources: folders
      .flatMap((folder) => filesIn(folder, ".ts"))
      .filter((file) => !file.endsWith("/index.ts"))
      .map(sourceOf),
    licences: licencesOf(metafile),
  };
  write(
    "dist/built/web.js",
    `export default () => JSON.parse(${JSON.stringify(JSON.stringify(parts))});\n`,
  );
}
