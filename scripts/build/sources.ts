import { existsSync } from "node:fs";
import type { Outline } from "../compiler/outline.js";
import { cached, digest, tool } from "./cache.js";
import { read } from "./files.js";

const outliner = tool<typeof import("../compiler/outline.js")>("scripts/compiler/outline.ts");

export interface File extends Outline {
  name: string;
  text: string;
}

/** Some files and all that they import, as they are at one moment. */
export class Sources {
  private constructor(readonly files: ReadonlyMap<string, File>) {}

  static async from(entries: readonly string[]): Promise<Sources> {
    const files = new Map<string, File>();
    // The set grows as it is walked. A file that is missing is left for the compiler to report.
    const names = new Set(entries);
    for (const name of names) {
      if (!existsSync(name)) continue;
      const text = read(name);
      const outline = await cached([outliner.version, name, text], async () => {
        const { imports, signature } = (await outliner.load()).outlineOf(name, text);
        return { imports, signature: digest([signature]) };
      });
      files.set(name, { name, text, ...outline });
      for (const other of outline.imports) names.add(other);
    }
    return new Sources(files);
  }

  /** The files within some folders. */
  within(folders: readonly string[]): File[] {
    return [...this.files.values()].filter(({ name }) => folders.some((f) => name.startsWith(f)));
  }

  /** A file, and all that it imports at any remove. */
  behind(name: string): File[] {
    const names = new Set([name]);
    for (const next of names) this.files.get(next)?.imports.forEach((other) => names.add(other));
    return [...names].flatMap((next) => this.files.get(next) ?? []);
  }

  /** All that the types in a file depend on. An edit within another's function is no part of it. */
  keyOf({ name, text }: File): string {
    return digest([name, text, this.behind(name).map(({ signature }) => signature)]);
  }

  get texts(): Record<string, string> {
    return Object.fromEntries([...this.files].map(([name, { text }]) => [name, text]));
  }
}
