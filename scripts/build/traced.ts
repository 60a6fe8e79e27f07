/** `#built/traced`: every bare listing, instrumented, as a function of a machine and a probe. */
import path from "node:path";
import type { BareListing } from "../../harness/book/listing-types.js";
import { libraryLayer } from "../compiler/layers.js";
import { bundle } from "./bundle.js";
import { cached, cachedEach, tool } from "./cache.js";
import { bundler } from "./copies.js";
import { listings } from "./listings.js";
import { Sources, type File } from "./sources.js";

type Instrument = typeof import("../compiler/instrument.js");

/** The module is written for a place in `folder`. */
export async function tracedModule(folder: string, uses: (file: string) => void): Promise<string> {
  const { entry } = libraryLayer;
  const instrumenting = tool<Instrument>("scripts/compiler/instrument.ts");
  const [all, sources] = [await listings(uses), await Sources.from([entry])];
  const keyOf = ({ file, text }: BareListing): unknown[] => [
    instrumenting.version,
    text,
    sources.keyOf(sources.files.get(file) as File),
  ];
  const algol = sources.within(["procedures/algol/"]).map(({ text }) => text);

  return cached([bundler, all.map(keyOf), algol, folder], async () => {
    const instrumented = await cachedEach(all, keyOf, async (changed) =>
      (await instrumenting.load()).instrumenter(changed, sources.texts),
    );
    // Each takes the place of its source, so that one listing calls another.
    const texts = new Map(all.map(({ file }, k) => [file, instrumented[k]]));
    const imports = all.map(({ file, text }, k) => {
      const name = /^export function (\w+)/m.exec(text)?.[1];
      return `import { ${name} as p${k} } from "./${path.posix.relative("procedures", file)}";`;
    });
    const index = [
      ...imports,
      'export { procedure } from "./algol/index.js";',
      `export const bodies = { ${all.map(({ id }, k) => `"${id}": p${k}`).join(", ")} };`,
    ];
    texts.set(entry, index.join("\n"));
    const map = JSON.stringify({ version: 3, sources: [], mappings: "" });
    const mapped = new Map([...texts].map(([file, code]) => [file, { code, map }]));
    return (await bundle(libraryLayer, { arithmetic: "emulated" }, mapped, folder)).code;
  });
}
