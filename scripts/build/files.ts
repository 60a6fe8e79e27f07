import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";

/** The files below a folder whose names end so, with forward slashes. */
export function filesIn(folder: string, ending: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(ending))
    .map((file) => path.posix.join(folder, file.replaceAll(path.sep, "/")))
    .sort();
}

/** A path from the project's root, with forward slashes on every system. */
export const relative = (file: string): string =>
  path.relative(".", file).replaceAll(path.sep, "/");

export const read = (file: string): string => readFileSync(file, "utf8");

/** Whole or not at all, since another process may be reading. */
export function write(file: string, text: string): void {
  mkdirSync(path.dirname(file), { recursive: true });
  const draft = `${file}.${process.pid}.draft`;
  writeFileSync(draft, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
  renameSync(draft, file);
}
