/** What dist/ was built from, so that it is built again only after a change. */
import { existsSync, readFileSync, rmSync, statSync } from "node:fs";
import { digest } from "./cache.js";
import { filesIn, read, write } from "./files.js";

const STAMP = "dist/.stamp";
const folders = ["procedures", "harness", "reference-data", "scripts/build", "scripts/compiler"];

export const inputs = (): string[] =>
  [...folders.flatMap((folder) => filesIn(folder, "")), "package.json", "package-lock.json"].filter(
    (file) => statSync(file, { throwIfNoEntry: false })?.isFile(),
  );

export const digestOfInputs = (): string =>
  digest(inputs().map((file) => [file, readFileSync(file, "latin1")]));

interface Stamp {
  inputs: string;
  types: boolean;
  files: string[];
}

export function isFresh(types: boolean): boolean {
  if (!existsSync(STAMP)) return false;
  const stamp: Stamp = JSON.parse(read(STAMP));
  return (
    (stamp.types || !types) && stamp.inputs === digestOfInputs() && stamp.files.every(existsSync)
  );
}

export const removeStamp = (): void => rmSync(STAMP, { force: true });
export const writeStamp = (stamp: Stamp): void => write(STAMP, JSON.stringify(stamp));
