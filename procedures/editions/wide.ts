/**
 * To the source, every real is a number. The build ships other declarations in the place of these:
 * scripts/build/declarations.ts.
 */

/** The names of the machines whose numbers do not fit a double. */
export type WideName = never;

/** The procedures on such a machine. */
export type WideLibrary = typeof import("../index.js");
