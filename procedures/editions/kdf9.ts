import factory from "#built/library.kdf9";
import { kdf9 } from "../machines/kdf9.js";
import { link, type Library } from "./link.js";

export const library: Library = link(factory, kdf9);
