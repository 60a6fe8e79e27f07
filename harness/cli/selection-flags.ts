import type { Level, Selection } from "../conformance/types.js";

export interface SelectionFlags {
  only?: string[];
  seed?: number;
  level?: Level;
  single?: boolean;
}

export function selectionOf({ only, seed, level, single }: SelectionFlags): Selection {
  return { only, seed, level, precision: single ? "single" : "double" };
}
