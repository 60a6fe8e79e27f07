/** What the build derives from each procedure's source: scripts/compiler/bare.ts. */

export type Span = [start: number, length: number, kind: "keyword" | "comment" | "string"];

/** A stretch of a unified difference. Lines are counted from 1; the old text is the bare listing. */
export interface Hunk {
  oldStart: number;
  oldLines: number;
  newStart: number;
  newLines: number;
  /** Each begins with a space, with `-` if only the listing has it, or with `+`. */
  lines: string[];
}

export interface BareListing {
  id: string;
  /** The source file. The imports in `text` start from there. */
  file: string;
  /** The translation and its helpers, with no option, guard or heading. */
  text: string;
  /** What to colour in `text`. */
  spans: Span[];
  /** What each option changes, the bodies of its repairs included. Absent if it changes nothing. */
  differences: { asRun?: Hunk[]; amended?: Hunk[] };
}

/** A place in a listing that is assigned to. */
export interface Target {
  /** Its statement's place in `statements`. */
  statement: number;
  name: string;
  type: "real" | "integer" | "boolean";
  /** Set for `let p: real = 0`, where the book may have a declaration alone. */
  isInitialZero?: boolean;
}

/** What an instrumented listing says of itself: scripts/compiler/instrument.ts. */
export interface Instrumented {
  id: string;
  statements: { line: number; source: string }[];
  targets: Target[];
}
