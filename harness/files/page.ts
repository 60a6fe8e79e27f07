import { type Line, isComment, linesOf } from "./lines.js";
import { isPlaceholder } from "./numerals.js";
import { LIMITS, type Reading, quote } from "./reading.js";
import { isName } from "./table/labels.js";

/** A form shows itself within so many lines. */
const HEAD: number = 40;

/** Words, with perhaps a whole number or two among them: "Matrix of order 3". */
function isTitle(text: string): boolean {
  const words: string[] = text.trim().split(/\s+/, 100);
  const names: number = words.filter((word) => isName(word.replace(/^[$<]/, ""))).length;
  const numbers: number = words.filter((word) => /^[-+(]?\.?\d/.test(word)).length;
  return names > 0 && names >= numbers && !words.some(isPlaceholder);
}

/** A text as the forms' readers see it. */
export class Page {
  /** The first lines that are neither blank nor comments. */
  readonly head: Line[] = [];

  constructor(
    readonly text: string,
    private readonly reading: Reading,
  ) {
    for (const line of linesOf(text)) {
      if (!isComment(line.text) && this.head.push(line) === HEAD) break;
    }
  }

  /** The first line that bears a form's `mark`, if only titles (of that `kind`) stand above it. */
  opening(mark: RegExp | ((line: Line, k: number) => boolean), kind?: RegExp): Line | undefined {
    for (const [k, line] of this.head.entries()) {
      if (mark instanceof RegExp ? mark.test(line.text) : mark(line, k)) return line;
      if (!isTitle(line.text) || kind?.test(line.text) === false) break;
    }
    return undefined;
  }

  /** Notes the titles and comments that a reader passes over by starting at `first`. */
  startAt(first: Line): void {
    for (const { text, number } of linesOf(this.text.slice(0, first.offset))) {
      if (isComment(text)) this.reading.noteComments();
      else this.reading.note(number, `passed over the title ${quote(text)}`);
    }
  }

  textFrom(first: Line): string {
    this.startAt(first);
    return this.text.slice(first.offset);
  }

  /** The lines from `first` on, without comments. */
  linesFrom(first: Line): Line[] {
    const lines: Line[] = [];
    for (const line of linesOf(this.text, first)) {
      if (isComment(line.text)) this.reading.noteComments();
      else if (lines.push(line) > 2 * LIMITS.side)
        this.reading.checkSize(line.number, lines.length, 1);
    }
    return lines;
  }
}
