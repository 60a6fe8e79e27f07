import { readFileSync } from "node:fs";
import path from "node:path";

/** Where some text first stands in a file of Part II, as a stack trace has it: `hqr.ts:12`. */
export function lineOf(file, text) {
  const lines = readFileSync(`procedures/eigenproblem/${file}`, "utf8").split("\n");
  return `${path.basename(file)}:${lines.findIndex((line) => line.includes(text)) + 1}`;
}
