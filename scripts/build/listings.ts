import type { BareListing } from "../../harness/book/listing-types.js";
import { libraryLayer } from "../compiler/layers.js";
import { cachedEach, tool, versionOf } from "./cache.js";
import { Sources, type File } from "./sources.js";

/** The id in a file's heading, if it is a procedure's file. */
export const idIn = ({ text }: File): string | undefined =>
  /^export default procedure\([^]*?\bid: "(.*?)"/m.exec(text)?.[1];

/** The bare listing of every procedure. */
export async function listings(uses: (file: string) => void): Promise<BareListing[]> {
  const { entry, folders } = libraryLayer;
  const deriving = tool<typeof import("../compiler/bare.js")>("scripts/compiler/bare.ts");
  const sources = await Sources.from([entry]);
  const own = new Set(sources.within(folders));
  for (const { name } of own) uses(name);

  const tools = [deriving.version, versionOf("prettier"), versionOf("diff")];
  const keyOf = ({ name }: File): unknown[] => [
    tools,
    sources.behind(name).filter((file) => own.has(file)),
  ];
  return cachedEach([...own].filter(idIn), keyOf, async (changed) => {
    const names = changed.map(({ name }) => name);
    const derive = (await deriving.load()).deriver(names, sources.texts);
    return (file) => derive(idIn(file)!, file.name);
  });
}
