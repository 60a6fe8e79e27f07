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
