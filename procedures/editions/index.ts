export * from "../machines/index.js";
export type { Accumulator, Machine } from "../machines/machine.js";
export { edition } from "./edition.js";
export type { Library } from "./link.js";
export type { WideLibrary } from "./wide.js";
