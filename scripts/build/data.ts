/** The modules under `#built/` that hold data. As modules, they load alike in Node and a browser. */
import { filesIn, read } from "./files.js";
import { listings } from "./listings.js";

export const dataModule = (data: unknown): string =>
  `export default () => JSON.parse(${JSON.stringify(JSON.stringify(data))});\n`;

/** Each tells `uses` of the files that it reads. */
export const data: Record<string, (uses: (file: string) => void) => Promise<unknown>> = {
  async "reference-data"(uses) {
    const files = filesIn("reference-data", ".json").filter((f) => !f.endsWith("schema.json"));
    files.forEach((file) => uses(file));
    return files.map((file) => {
      try {
        return JSON.parse(read(file));
      } catch (cause) {
        throw new Error(`${file}: ${(cause as Error).message}`, { cause });
      }
    });
  },
  listings,
};
