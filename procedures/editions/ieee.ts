import factory from "#built/library.native";
import { ieee } from "../machines/ieee.js";
import { link, type Library } from "./link.js";

export const library: Library = link(factory, ieee);
