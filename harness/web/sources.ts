import { posix } from "node:path";
import { cellsOf, describeProcedure } from "../book/describe.js";
import { listingOf } from "../book/listings.js";
import { headings } from "../book/procedures.js";
import type { Procedure, Source } from "./content.js";

function importsOf({ file, text }: Source): string[] {
  return [...text.matchAll(/^import (?!type )[^;]*"(\.[^"]*)\.js";/gm)].map(([, specifier]) =>
    posix.join(posix.dirname(file), `${specifier}.ts`),
  );
}

/** Every procedure, with its bare listing, its file and the files behind that one. */
export function proceduresWith(sources: readonly Source[]): Procedure[] {
  const byFile = new Map(sources.map((source) => [source.file, source]));
  const files = headings.map(({ id }) => listingOf(id).file);
  return headings.map((heading, k) => {
    const file = files[k];
    // The set grows as it is walked. Another procedure has a page of its own, and is not followed.
    const needed = new Set([file]);
    for (const next of needed) {
      if (next !== file && files.includes(next)) continue;
      for (const other of importsOf(byFile.get(next)!)) if (byFile.has(other)) needed.add(other);
    }
    needed.delete(file);
    const description = describeProcedure(heading);
    return {
      ...description,
      cells: description.parameters.filter(({ role }) => role !== "exit").map(cellsOf),
      file,
      listing: listingOf(heading.id),
      calls: headings.filter((_, j) => needed.has(files[j])).map(({ id }) => id),
      helpers: [...needed].filter((other) => !files.includes(other)),
    };
  });
}
