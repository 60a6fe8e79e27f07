/** A procedure's bare listing, and its other forms as differences from that. */
import path from "node:path";
import { structuredPatch } from "diff";
import { format } from "prettier";
import type { BareListing } from "../../harness/book/listing-types.js";
import { spansOf } from "./highlight.js";
import { Listing } from "./listing.js";
import { markedProgram } from "./marked-types.js";
import { bodyIn, Printer } from "./printer.js";

async function formatted(text: string): Promise<string> {
  const laidOut = await format(text, { parser: "babel-ts", printWidth: 100 });
  return laidOut.replace(/^ *\/\/ prettier-ignore\n| \/\/ prettier-ignore$/gm, "");
}

/** `texts` stand in for files, by path. */
export function deriver(
  files: readonly string[],
  texts?: Record<string, string>,
): (id: string, file: string) => Promise<BareListing> {
  const program = markedProgram(files, texts);
  const checker = program.getTypeChecker();
  return async (id, file) => {
    const body = bodyIn(checker, program.getSourceFile(path.resolve(file))!)!;
    const bare = new Listing(checker, body);
    const text = await formatted(new Printer(checker, body, bare).text);
    const differences: BareListing["differences"] = {};
    for (const form of ["asRun", "amended"] as const) {
      if (!bare.options.has(form)) continue;
      const other = new Printer(checker, body, bare, form).text;
      const { hunks } = structuredPatch(id, form, text, await formatted(other));
      if (hunks.length > 0) differences[form] = hunks;
    }
    return { id, file, text, spans: spansOf(text), differences };
  };
}
