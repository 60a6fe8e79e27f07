import * as built from "#built/library.native";
import type { Library } from "./link.js";

/** This copy is a plain module, so that a bundler can take one procedure from it. */
export const library = { ...built } as unknown as Library;
