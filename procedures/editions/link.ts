import * as errors from "../algol/errors.js";
import * as heading from "../algol/heading.js";
import type { Machine } from "../machines/machine.js";

/** The modules that built code imports. All else that it needs is inside it. */
export interface Links {
  readonly machine: { machine: Machine };
  readonly errors: typeof errors;
  readonly heading: typeof heading;
  /** For the layers above the procedures: those, on the same machine. */
  readonly library?: object;
}

/** A layer of the source as the build leaves it: a function from its imports to its exports. */
export type Factory = (links: Links) => unknown;

export function link<Exports>(factory: Factory, machine: Machine, library?: object): Exports {
  return factory({ machine: { machine }, errors, heading, library }) as Exports;
}

/** Every procedure of the book, with the arrays and standard functions, on one machine. */
export type Library = typeof import("../index.js");
