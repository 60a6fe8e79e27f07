/** Makes a copy of a layer, with no more work than the changes to the source call for. */
import type { Copy, Layer } from "../compiler/layers.js";
import type { Mapped, Translations } from "../compiler/translator.js";
import type * as Tuning from "../compiler/tuning/index.js";
import { bundle } from "./bundle.js";
import { cached, cachedEach, digest, tool, versionOf } from "./cache.js";
import { read } from "./files.js";
import type { File, Sources } from "./sources.js";

const translating = tool<typeof import("../compiler/translator.js")>(
  "scripts/compiler/translator.ts",
);
const tuning = tool<typeof Tuning>("scripts/compiler/tuning/index.ts");
export const bundler = [tool("scripts/build/bundle.ts").version, versionOf("esbuild")];

async function translated(sources: Sources, files: File[]): Promise<Map<string, Translations>> {
  const all = await cachedEach(
    files,
    (file) => [translating.version, sources.keyOf(file)],
    async (changed) => {
      const names = changed.map(({ name }) => name);
      const translate = (await translating.load()).translator(names, sources.texts);
      return ({ name }) => translate(name);
    },
  );
  return new Map(files.map(({ name }, k) => [name, all[k]]));
}

function tuner(machine: Copy["tuning"]) {
  const text = read(`procedures/machines/${machine}.ts`);
  let passes: ReturnType<typeof Tuning.passesFor> | undefined;
  return (name: string, given: Mapped, matrices: string[]): Promise<Mapped> =>
    cached([tuning.version, text, name, given, matrices], async () => {
      const { passesFor, tune } = await tuning.load();
      return tune(name, given, matrices, (passes ??= passesFor(machine, text)));
    });
}

/** `sources` must hold the layer's entry. The module is written for a place in `folder`. */
export function makeCopy(
  sources: Sources,
  layer: Layer,
  copy: Copy,
  folder: string,
): ReturnType<typeof bundle> {
  const files = sources.within(layer.folders);
  const rest = sources.within([layer.entry, "procedures/algol/"]).map(({ text }) => text);
  const tools = [translating.version, bundler];
  if (copy.tuning) tools.push(tuning.version, read(`procedures/machines/${copy.tuning}.ts`));
  const inputs = digest([files.map((file) => sources.keyOf(file)), rest]);
  return cached([tools, inputs, layer, copy, folder], async () => {
    const tune = copy.tuning && tuner(copy.tuning);
    const texts = new Map<string, Mapped>();
    for (const [name, { matrices, [copy.arithmetic]: text }] of await translated(sources, files))
      texts.set(name, tune ? await tune(name, text, matrices) : text);
    return bundle(layer, copy, texts, folder);
  });
}
