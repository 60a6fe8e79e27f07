/** The modules under `#built/` that hold data. As modules, they load alike in Node and a browser. */
import path from "node:path";
import { filesIn, read } from "./files.js";
import { listings } from "./listings.js";

export const dataModule = (data: unknown): string =>
  `export default () => JSON.parse(${JSON.stringify(JSON.stringify(data))});\n`;

type Uses = (file: string) => void;

/** The JSON files that stand in the folder itself. */
const jsonIn = (folder: string) => async (uses: Uses) => {
  const files = filesIn(folder, ".json").filter(
    (file) => path.posix.dirname(file) === folder && !file.endsWith("schema.json"),
  );
  files.forEach((file) => uses(file));
  return files.map((file): unknown => {
    try {
      return JSON.parse(read(file));
    } catch (cause) {
      throw new Error(`${file}: ${(cause as Error).message}`, { cause });
    }
  });
};

/** Each tells `uses` of the files that it reads. */
export const data: Record<string, (uses: Uses) => Promise<unknown>> = {
  "reference-data": jsonIn("reference-data"),
  "true-values": jsonIn("reference-data/true-values"),
  listings,
};
