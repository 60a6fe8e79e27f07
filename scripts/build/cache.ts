/** Work that is kept in .cache/, under a digest of all that went into it. It may be deleted. */
import { createHash } from "node:crypto";
import { existsSync, readdirSync, rmSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { read, write } from "./files.js";

const FOLDER = ".cache";
const LIFE_IN_DAYS = 14;

export const digest = (parts: readonly unknown[]): string =>
  createHash("sha1").update(JSON.stringify(parts)).digest("hex");

const entry = (key: readonly unknown[]): string => `${FOLDER}/${digest(key)}.json`;

export async function cached<T>(key: readonly unknown[], make: () => T | Promise<T>): Promise<T> {
  const file = entry(key);
  if (existsSync(file)) return JSON.parse(read(file));
  const made = await make();
  write(file, JSON.stringify(made));
  return made;
}

/** The same for many items. One maker serves all that are missing, and none is made if none is. */
export async function cachedEach<Item, T>(
  items: readonly Item[],
  keyOf: (item: Item) => readonly unknown[],
  makerFor: (missing: Item[]) => Promise<(item: Item) => T | Promise<T>>,
): Promise<T[]> {
  const keys = items.map(keyOf);
  const missing = items.filter((_, k) => !existsSync(entry(keys[k])));
  let maker: ReturnType<typeof makerFor> | undefined;
  const all: T[] = [];
  for (const [k, item] of items.entries())
    all.push(await cached(keys[k], async () => (await (maker ??= makerFor(missing)))(item)));
  return all;
}

export function dropOldEntries(): void {
  const oldest = Date.now() - LIFE_IN_DAYS * 86_400_000;
  for (const file of readdirSync(FOLDER).map((name) => `${FOLDER}/${name}`)) {
    const made = statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    if (made < oldest) rmSync(file, { force: true, recursive: true });
  }
}

export const versionOf = (name: string): string =>
  createRequire(path.resolve("package.json"))(`${name}/package.json`).version;

/** A part of the compiler. It is loaded only if there is work for it, since TypeScript is large. */
export interface Tool<Module> {
  /** A digest of its code, for the keys of what it makes. */
  readonly version: string;
  load(): Promise<Module>;
}

/** Node would search all of TypeScript for its exports, if it were imported and not required. */
const requiringTypeScript = (code: string): string =>
  'import { createRequire as $require } from "node:module";\n' +
  code.replace(
    /^import (\w+) from "typescript";$/gm,
    'const $1 = $require(import.meta.url)("typescript");',
  );

export function tool<Module>(entryPoint: string): Tool<Module> {
  const [{ text }] = buildSync({
    entryPoints: [entryPoint],
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    write: false,
  }).outputFiles;
  const version = digest([text, versionOf("typescript")]);
  const file = path.resolve(FOLDER, `${version}.mjs`);
  let module: Promise<Module> | undefined;
  return {
    version,
    load() {
      if (!module) write(file, requiringTypeScript(text));
      return (module ??= import(pathToFileURL(file).href));
    },
  };
}
