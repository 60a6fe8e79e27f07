/** Brings dist/ up to date with the source. With --no-types it leaves out the declarations. */
import { existsSync, rmSync, statSync } from "node:fs";
import { dropOldEntries } from "./cache.js";
import { filesIn, read, write } from "./files.js";
import { digestOfInputs, isFresh, removeStamp, writeStamp } from "./stamp.js";

async function build(types: boolean): Promise<void> {
  const inputs = digestOfInputs();
  const dist = await import("./dist.js");
  const steps = {
    "translating the procedures": dist.translatedModules,
    "compiling the rest": dist.plainModules,
    "gathering the data": dist.dataModules,
    "bundling the web edition": dist.webModule,
    ...(types && { "writing the declarations": dist.declarations }),
  };
  removeStamp();
  const made = new Set<string>();
  for (const [doing, step] of Object.entries(steps)) {
    if (process.env.npm_config_loglevel !== "silent") console.error(`build: ${doing}`);
    for (const [file, text] of Object.entries(await step())) {
      if (!existsSync(file) || read(file) !== text) write(file, text);
      made.add(file);
    }
  }
  for (const file of filesIn("dist", ""))
    if (!made.has(file) && statSync(file).isFile()) rmSync(file);
  writeStamp({ inputs, types, files: [...made] });
  dropOldEntries();
}

try {
  const types = !process.argv.includes("--no-types");
  if (!isFresh(types)) await build(types);
} catch (error) {
  // A fault in the source is told with its place, and needs no stack.
  if (!(error instanceof Error) || !(error.name === "BuildError" || "errors" in error)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
